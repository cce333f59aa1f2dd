// Questions about a module together with the users' own modules that it imports, directly or not.
import { createRequire, isBuiltin } from 'node:module';
import path from 'node:path';
import { readSource } from '../platform/disk.js';
import { formatOf, isPlainModule } from './format.js';
import { findFrom, isAssert, isInstalled, isPath, ownEntry } from './resolve.js';
import { isFunction, parseCode, type SyntaxNode, walk } from './syntax.js';
import { isTypeScript } from './typescript.js';

interface Import {
  readonly specifier: string;
  readonly offset: number;
  /** For a path: the file that it leads to, if any. */
  readonly file?: string;
}

const MAY_IMPORT = /\b(?:import|from)\s*["'/]/;
const IMPORTS_LATER = /\bimport\s*\(/;
const COMMONJS_NAME = /\b(?:require|__dirname|__filename)\b/;

const known = new Map<string, readonly Import[]>();

export function importsOf(file: string): readonly Import[] {
  let imports = known.get(file);
  if (!imports) known.set(file, (imports = readImports(file)));
  return imports;
}

function readImports(file: string): Import[] {
  if (formatOf(file) === 'json') return [];
  const source = readSource(file);
  if (!MAY_IMPORT.test(source)) return [];
  const { staticImports, staticExports } = parseCode(source, isTypeScript(file)).module;
  const requests = [
    ...staticImports.filter(({ entries }) => !entries[0] || entries.some(({ isType }) => !isType)),
    ...staticExports.flatMap(({ entries }) => entries.filter(({ isType }) => !isType)),
  ].flatMap(({ moduleRequest }) => moduleRequest ?? []);
  return requests.map(({ value, start }) => ({
    specifier: value,
    offset: start,
    file: findFrom(file, value),
  }));
}

export function graphOf(entry: string): string[] {
  const files = new Set([entry]);
  for (const each of files) {
    for (const { file } of importsOf(each)) if (file && !isInstalled(file)) files.add(file);
  }
  return [...files];
}

/** Whether Node loads all that a module imports with no help from the hooks. */
export function hasNativeImports(entry: string, isScript = false): boolean {
  return graphOf(entry).every((file) => {
    const format = formatOf(file);
    if (format === 'json') return file === entry;
    const source = readSource(file);
    if (IMPORTS_LATER.test(source)) return false;
    if (file !== entry && (format === 'loose' || isTypeScript(file))) return false;
    if (format === 'loose' && COMMONJS_NAME.test(source)) return false;
    // Saves loading the parser, for a module that takes nothing but Node's own.
    if (!isScript && !/\b(?:import|from)\s*(?:\/|["'](?!node:))/.test(source)) return true;
    return importsOf(file).every((each) => isNative(each, file, isScript));
  });
}

function isNative({ specifier, file }: Import, importer: string, isScript: boolean): boolean {
  if (isBuiltin(specifier)) return !(isScript && isAssert(specifier));
  if (!file || /[?#%]/.test(specifier)) return false;
  const needsFacade = (isScript || formatOf(importer) === 'loose') && formatOf(file) === 'commonjs';
  return !needsFacade && file === path.resolve(path.dirname(importer), specifier);
}

export function isAsynchronous(entry: string): boolean {
  return graphOf(entry).some(awaitsAtTopLevel);
}

function awaitsAtTopLevel(file: string): boolean {
  const source = readSource(file);
  if (formatOf(file) === 'json' || formatOf(file) === 'commonjs') return false;
  if (!/\bawait\b/.test(source)) return false;
  const inFunctions = new Set<SyntaxNode | undefined>();
  let awaits = false;
  walk(parseCode(source, isTypeScript(file)).program, (node, parent) => {
    if (isFunction(node) || inFunctions.has(parent)) inFunctions.add(node);
    else awaits ||= node.type === 'AwaitExpression' || node.await === true;
    awaits ||= node.kind === 'await using' && !inFunctions.has(node);
  });
  return awaits;
}

/** Whether it can run as CommonJS: nothing in it depends on being imported. */
export function canBeRequired(entry: string): boolean {
  const suitsRequire = (file: string): boolean =>
    isPlainModule(file)
      ? hasNativeImports(file)
      : !importsOf(file).some((each) => needsImport(each, file));
  return graphOf(entry).every(suitsRequire) && !isAsynchronous(entry);
}

/** True for a URL, and for a package that has no entry for `require`. */
function needsImport({ specifier, file }: Import, importer: string): boolean {
  if (file || isBuiltin(specifier) || ownEntry(specifier)) return false;
  if (isPath(specifier)) return /[?#%]/.test(specifier);
  try {
    createRequire(importer).resolve(specifier);
    return false;
  } catch (error) {
    return (error as { code?: unknown }).code !== 'MODULE_NOT_FOUND' || specifier.includes(':');
  }
}
