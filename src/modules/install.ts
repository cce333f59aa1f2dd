import { readFileSync } from 'node:fs';
import Module from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { countedAssert } from '../assertions/assert.js';
import { whileLoading } from '../platform/libraries.js';
import { DIST } from '../platform/package.js';
import * as hooks from './hooks.js';
import { findModule, isAssert, isPath, ownEntry } from './resolve.js';
import { transpileModule } from './typescript.js';

export interface CommonJsModule extends NodeJS.Module {
  _compile(code: string, file: string): unknown;
}

/** The parts of Node's loaders that every TypeScript runner relies on, though no type has them. */
interface Internals {
  _extensions: Record<string, (module: CommonJsModule, file: string) => void>;
  _load: (specifier: string, parent?: NodeJS.Module | null, ...rest: unknown[]) => unknown;
  _resolveFilename: (
    specifier: string,
    parent?: NodeJS.Module | null,
    ...rest: unknown[]
  ) => string;
  registerHooks?: (hooks: object) => void;
}
const internals = Module as unknown as Internals;

/** The pages and scripts whose own use of `node:assert` is counted. */
export const testFiles = new Set<string>();

let hasRequireHooks = false;
let hasImportHooks = false;

export function installRequireHooks(): void {
  if (hasRequireHooks) return;
  hasRequireHooks = true;
  for (const extension of ['.ts', '.cts', '.mts']) {
    internals._extensions[extension] = (module, file) => {
      process.setSourceMapsEnabled(true);
      const source = readFileSync(file, 'utf8');
      const hasModuleSyntax = /\b(?:import|export)\b/.test(source);
      const code = whileLoading(() => transpileModule(source, file, hasModuleSyntax));
      module._compile(code.replace(/^export \{\};$/m, ''), file);
    };
  }

  const { _load: load, _resolveFilename: resolveFilename } = internals;
  internals._load = (specifier, parent, ...rest) =>
    isAssert(specifier) && parent && testFiles.has(parent.filename)
      ? countedAssert(specifier.endsWith('/strict'))
      : load.call(Module, specifier, parent, ...rest);
  internals._resolveFilename = (specifier, parent, ...rest) => {
    try {
      return ownEntry(specifier) ?? resolveFilename.call(Module, specifier, parent, ...rest);
    } catch (error) {
      const from = isPath(specifier) ? parent?.filename : undefined;
      const found = from && findModule(path.resolve(path.dirname(from), specifier));
      if (!found) throw error;
      return found;
    }
  };
}

/** Before Node 22.15 this starts a thread, at a cost of 75 ms, so it waits until it is needed. */
export function installImportHooks(): void {
  if (hasImportHooks) return;
  hasImportHooks = true;
  process.setSourceMapsEnabled(true);
  whileLoading(() => {
    if (internals.registerHooks)
      internals.registerHooks({ resolve: hooks.resolve, load: hooks.load });
    else Module.register(pathToFileURL(path.join(DIST, 'hooks.js')));
  });
}
