import type { SourceMapPayload } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { TransformFailure } from 'esbuild';
import { esbuild, oxcTransform } from '../platform/libraries.js';
import { existsSync, readSource, withRealDisk } from '../platform/disk.js';
import { parseCode, positionFinder, type SyntaxNode, walk } from './syntax.js';

export interface Transpiled {
  readonly code: string;
  readonly map: SourceMapPayload;
}

export function isTypeScript(file: string): boolean {
  return /\.[cm]?ts$/i.test(file);
}

/** An error whose stack is one frame at the fault. That form survives the hooks' thread. */
function syntaxError(text: string, file: string, line: number, column: number): Error {
  const error = new SyntaxError(text);
  error.stack = `SyntaxError: ${text}\n    at ${file}:${line + 1}:${column + 1}`;
  return error;
}

/**
 * TypeScript as JavaScript that this Node runs. Oxc is quick; esbuild takes over for what Oxc
 * leaves undone: decorators, `using` and mutable namespace members.
 */
export function transpile(source: string, file: string): Transpiled {
  if (needsLowering(source)) return withEsbuild(source, file);
  const { code, map, errors } = withRealDisk(oxcTransform).transformSync(file, source, {
    lang: isTypeScript(file) ? 'ts' : 'js',
    sourceType: 'module',
    sourcemap: true,
  });
  if (errors.length > 0) return withEsbuild(source, file);
  return { code, map: map as SourceMapPayload };
}

function needsLowering(source: string): boolean {
  if (!/(?:^|[\s(])@\w|\b(?:using|accessor) /.test(source)) return false;
  let found = false;
  walk(parseCode(source, true).program, ({ type, kind }) => {
    const isUsing = type === 'VariableDeclaration' && String(kind).endsWith('using');
    found ||= isUsing || type === 'Decorator' || type === 'AccessorProperty';
  });
  return found;
}

function withEsbuild(source: string, file: string): Transpiled {
  try {
    const { code, map } = esbuild().transformSync(source, {
      loader: isTypeScript(file) ? 'ts' : 'js',
      sourcefile: file,
      sourcemap: 'external',
      target: 'node20',
      logLevel: 'silent',
      tsconfigRaw: { compilerOptions: { experimentalDecorators: hasOldDecorators(file) } },
    });
    return { code, map: JSON.parse(map) as SourceMapPayload };
  } catch (error) {
    const [first] = (error as Partial<TransformFailure>).errors ?? [];
    if (!first?.location) throw error;
    const { line, lineText, column } = first.location;
    const characters = Buffer.from(lineText).toString('utf8', 0, column).length;
    throw syntaxError(first.text, file, line - 1, characters);
  }
}

/** Whether the nearest tsconfig.json, or one that it extends by path, asks for the old decorators. */
function hasOldDecorators(file: string): boolean {
  const folder = path.dirname(file);
  if (folder === file || !path.isAbsolute(file)) return false;
  let config: string | undefined = path.join(folder, 'tsconfig.json');
  if (!existsSync(config)) return hasOldDecorators(folder);
  for (const seen = new Set(); config && !seen.has(config) && existsSync(config);) {
    seen.add(config);
    // Comments and trailing commas make it no JSON, but it is still a JavaScript expression.
    const fields = new Map<unknown, unknown>();
    walk(parseCode(`(${readSource(config)}\n)`, false).program, ({ type, key, value }) => {
      if (type === 'Property') fields.set((key as SyntaxNode).value, (value as SyntaxNode).value);
    });
    if (fields.has('experimentalDecorators')) return fields.get('experimentalDecorators') === true;
    const base = fields.get('extends');
    config =
      typeof base === 'string'
        ? path.resolve(path.dirname(config), base.replace(/(?:\.json)?$/, '.json'))
        : undefined;
  }
  return false;
}

/** A module's code with its source map, by which Node, c8 and debuggers find the TypeScript. */
export function withSourceMap({ code, map }: Transpiled, source: string, file: string): string {
  const payload = { ...map, sources: [pathToFileURL(file).href], sourcesContent: [source] };
  const encoded = Buffer.from(JSON.stringify(payload)).toString('base64');
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${encoded}\n`;
}

/** The first syntax error of a module, with its place, which Node's own error lacks. */
export function findSyntaxError(source: string, file: string): Error | undefined {
  const [first] = parseCode(source, isTypeScript(file)).errors;
  const offset = first?.labels.at(-1)?.start ?? 0;
  return first && syntaxError(first.message, file, ...positionFinder(source)(offset));
}
