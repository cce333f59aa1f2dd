// ES modules that the hooks make up, through which `import` reaches what only `require` can give.
import path from 'node:path';
import { readSource } from '../platform/disk.js';
import { formatOf } from './format.js';
import { parseCode, type SyntaxNode, walk } from './syntax.js';
import { isTypeScript, transpile } from './typescript.js';

const { stringify: quote } = JSON;

/** The URL of a module that exports a file's `require`, `__dirname` and `__filename`. */
export function scopeUrl(importer: string): string {
  return `specpage:scope?${new URLSearchParams({ importer }).toString()}`;
}

/**
 * The URL of a module that requires the target, and exports the names that the importer asks for.
 * Undefined if the importer names none in a statement, and so must make do with those it is given.
 */
export function facadeUrl(importer: string, specifier: string, target: string): string | undefined {
  const source = readSource(importer);
  const { staticImports, staticExports } = parseCode(source, isTypeScript(importer)).module;
  const imports = staticImports.filter(({ moduleRequest }) => moduleRequest.value === specifier);
  const entries = [
    ...imports.flatMap((each) => each.entries),
    ...staticExports
      .flatMap((each) => each.entries)
      .filter(({ moduleRequest }) => moduleRequest?.value === specifier),
  ];
  const isNative = !isTypeScript(target) && !target.endsWith('.json');
  const takesAll = entries.some(({ importName }) => /^(?:Namespace|All)/.test(importName.kind));
  if (entries.length === 0 || (takesAll && isNative)) return undefined;
  const names = [
    ...entries.flatMap(({ importName: { name } }) => name ?? []),
    ...(takesAll && isTypeScript(target) ? exportsOf(target).names : []),
  ];
  // Only code written for Babel expects `exports.default` to be the default export.
  const interop = isNative && formatOf(importer) === 'module' ? 'node' : 'babel';
  const query = new URLSearchParams({
    interop,
    importer,
    target,
    names: quote([...new Set(names)]),
  });
  return `specpage:commonjs?${query.toString()}`;
}

/** The code at a URL that `scopeUrl` or `facadeUrl` gave. */
export function facadeAt(url: string): string {
  const { pathname, searchParams } = new URL(url);
  const { importer = '', target = '', names = '[]', interop } = Object.fromEntries(searchParams);
  if (pathname === 'scope') {
    return `${requireOf(importer)} export { require };
      export const __filename = ${quote(importer)};
      export const __dirname = ${quote(path.dirname(importer))};`;
  }
  return requireOf(importer) + passOn(target, JSON.parse(names) as string[], interop === 'babel');
}

/** The code to import in place of TypeScript that is CommonJS, which Node cannot look into. */
export function standInFor(file: string): string {
  const { names, reexports } = exportsOf(file);
  // Under the file's own name, coverage tools would take these lines for the file's.
  return `${requireOf(file)} ${reexports.join('\n')} ${passOn(file, names, true)}
    //# sourceURL=specpage:stand-in`;
}

function requireOf(file: string): string {
  return `import { createRequire } from 'node:module';
    const require = createRequire(${quote(file)});`;
}

/** Code that requires the target, and exports these of its names and its default. */
function passOn(target: string, names: readonly string[], unwrapsDefault: boolean): string {
  const named = names
    .filter((name) => name !== 'default')
    .map(
      (name, index) =>
        `const name${index} = loaded?.[${quote(name)}]; export { name${index} as ${quote(name)} };`,
    );
  return `const loaded = require(${quote(target)});
    export default ${unwrapsDefault} && loaded?.__esModule && 'default' in loaded ? loaded.default : loaded;
    ${named.join('\n')}`;
}

/** The names that a file exports itself, and the statements by which it passes on those of others. */
function exportsOf(file: string): { names: string[]; reexports: string[] } {
  const { program, module } = parseCode(transpile(readSource(file), file).code, false);
  const names = new Set(assignedExports(program));
  const reexports: string[] = [];
  const entries = module.staticExports.flatMap((each) => each.entries);
  for (const { moduleRequest, importName, exportName } of entries) {
    const kind: string = importName.kind;
    if (kind === 'AllButDefault') reexports.push(`export * from ${quote(moduleRequest?.value)};`);
    else names.add(exportName.name ?? 'default');
  }
  return { names: [...names], reexports };
}

/** The names in `exports.a = …` and `module.exports = { a }`, as Node finds them in JavaScript. */
function assignedExports(program: object): string[] {
  const nameOf = (node: unknown): unknown => (node as SyntaxNode | undefined)?.name;
  const isExports = (node: unknown): boolean => {
    const { object, property } = (node ?? {}) as Partial<SyntaxNode>;
    return (
      nameOf(node) === 'exports' || (nameOf(object) === 'module' && nameOf(property) === 'exports')
    );
  };
  const names: unknown[] = [];
  walk(program, ({ type, left, right }) => {
    if (type !== 'AssignmentExpression') return;
    const { object, property } = left as SyntaxNode;
    const { properties = [] } = right as { properties?: SyntaxNode[] };
    if (isExports(object)) names.push(nameOf(property));
    else if (isExports(left)) {
      // A getter may load what nobody has asked for.
      names.push(...properties.flatMap(({ kind, key }) => (kind === 'init' ? nameOf(key) : [])));
    }
  });
  return names.filter((name) => typeof name === 'string');
}
