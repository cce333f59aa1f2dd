import Module from 'node:module';
import { fileURLToPath } from 'node:url';
import { countedAssert } from '../assertions/assert.js';
import { replace } from '../engine/guard.js';
import { isDiskMocked, readSource } from '../platform/disk.js';
import { whileLoading } from '../platform/libraries.js';
import { adaptSource } from './adapt.js';
import { LINK, toCommonJs } from './commonjs.js';
import { runsAsCommonJs } from './dialect.js';
import { withLinkedImports } from './dynamic-imports.js';
import { formatOf } from './format.js';
import { canBeRequired } from './graph.js';
import {
  canRequireAsModule,
  type CommonJsModule,
  HOOKS_ARE_SYNCHRONOUS,
  importFrom,
  installImportHooks,
} from './import-hooks.js';
import type { Namespace } from './interop.js';
import { Link, viewOf } from './link.js';
import { findFrom, findNearMiss, isAssert, isInstalled, ownEntry } from './resolve.js';
import { isTypeScript, transpile, withSourceMap } from './typescript.js';

type Extension = (module: CommonJsModule, file: string) => void;
type Hook<Result> = (name: string, parent?: NodeJS.Module | null, ...rest: unknown[]) => Result;

/** The parts of Node's loader that every TypeScript runner relies on, though no type has them. */
const internals = Module as unknown as {
  _extensions: Record<'.js' | '.json', Extension>;
  _load: Hook<unknown>;
  _resolveFilename: Hook<string>;
};

/** The pages and scripts whose own use of `node:assert` is counted. */
export const testFiles = new Set<string>();

let undo: (() => void)[] = [];

export function installRequireHooks(): void {
  if (undo.length > 0) return;
  const { _extensions: extensions, _load: load, _resolveFilename: resolveFilename } = internals;
  const { '.js': loadJavaScript, '.json': loadJson } = extensions;

  const loadCode: Extension = (module, file) => {
    const isOwn = !isInstalled(file);
    if (isTypeScript(file) || (isOwn && formatOf(file) === 'loose')) return compile(module, file);
    if (isOwn && needsImportHooks(file)) {
      installImportHooks();
      const code = runsAsCommonJs() ? whileLoading(() => withLinkedImports(file)) : undefined;
      if (code !== undefined) return compileLinked(module, file, code);
    }
    if (!isDiskMocked()) return loadJavaScript(module, file);
    // Given no format, Node tells an ES module by its syntax.
    module._compile(readSource(file), file);
  };
  const loadData: Extension = (module, file) => {
    if (isDiskMocked()) module.exports = JSON.parse(readSource(file)) as unknown;
    else loadJson(module, file);
  };
  const countAssert: Hook<unknown> = (specifier, parent, ...rest) =>
    isAssert(specifier) && parent && testFiles.has(parent.filename)
      ? countedAssert(specifier.endsWith('/strict'))
      : load.call(Module, specifier, parent, ...rest);
  const resolveLoosely: Hook<string> = (specifier, parent, ...rest) => {
    try {
      return ownEntry(specifier) ?? resolveFilename.call(Module, specifier, parent, ...rest);
    } catch (error) {
      const found = parent?.filename && findFrom(parent.filename, specifier);
      if (found) return found;
      const near = findNearMiss(specifier, error);
      if (!near) throw error;
      return fileURLToPath(near);
    }
  };
  undo = [
    ...['.js', '.ts', '.cts', '.mts'].map((each) => replace(extensions, each, loadCode)),
    replace(extensions, '.json', loadData),
    replace(Module, '_load', countAssert),
    replace(Module, '_resolveFilename', resolveLoosely),
  ];
}

export function removeRequireHooks(): void {
  for (const restore of undo.splice(0)) restore();
}

function needsImportHooks(file: string): boolean {
  if (formatOf(file) === 'module') return HOOKS_ARE_SYNCHRONOUS;
  return /\bimport\s*\(/.test(readSource(file));
}

function compile(module: CommonJsModule, file: string): void {
  process.setSourceMapsEnabled(true);
  const isModule = formatOf(file) !== 'commonjs' && !runsAsCommonJs() && canRequireAsModule(file);
  if (isModule) compileAsModule(module, file);
  else compileAsCommonJs(module, file);
}

function compileAsModule(module: CommonJsModule, file: string): void {
  if (HOOKS_ARE_SYNCHRONOUS) installImportHooks();
  module._compile(whileLoading(() => adaptSource(file)) ?? '', file, 'module');
}

function compileAsCommonJs(module: CommonJsModule, file: string): void {
  const source = readSource(file);
  const code = whileLoading(() => withSourceMap(toCommonJs(transpile(source, file)), source, file));
  compileLinked(module, file, code);
}

function compileLinked(module: CommonJsModule, file: string, code: string): void {
  const link = new Link(module, (specifier, options) => importLater(module, specifier, options));
  Object.defineProperty(module, LINK, { value: link });
  module._compile(code, file, 'commonjs');
}

/** An `import()` in a rewritten module, which must get the instance that a static import got. */
async function importLater(
  module: NodeJS.Module,
  specifier: string,
  options?: object,
): Promise<Namespace> {
  await Promise.resolve();
  const file = findFrom(module.filename, specifier);
  const isUrl = /^(?!node:)\w+:|.#|[?%]/.test(specifier);
  if (runsAsCommonJs() && (file ? canBeRequired(file) : !isUrl)) {
    try {
      return viewOf(module.require(specifier));
    } catch (error) {
      const { code } = Object(error) as { code?: unknown };
      if (!/^ERR_(?:REQUIRE|PACKAGE)_/.test(String(code))) throw error;
    }
  }
  installImportHooks();
  return importFrom(module.filename, specifier, options);
}
