import Module from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { whileLoading } from '../platform/libraries.js';
import { DIST } from '../platform/package.js';
import * as hooks from './hooks.js';
import { graphOf, hasNativeImports } from './graph.js';
import type { Namespace } from './interop.js';

export interface CommonJsModule extends NodeJS.Module {
  _compile(code: string, file: string, format?: 'module' | 'commonjs'): unknown;
}

const { registerHooks } = Module as { registerHooks?: (hooks: object) => { deregister(): void } };

/** From Node 22.15 on, the hooks cost nothing and serve `require` of an ES module too. */
export const HOOKS_ARE_SYNCHRONOUS = registerHooks !== undefined;

/** The users' modules that were handed to Node as ES modules, along with what they import. */
const entries = new Set<string>();

let isInstalled = false;
let registration: { deregister(): void } | undefined;

/** Before Node 22.15 this starts a thread, at a cost of 75 ms, so it waits until it is needed. */
export function installImportHooks(): void {
  process.setSourceMapsEnabled(true);
  if (isInstalled) return;
  isInstalled = true;
  whileLoading(() => {
    if (registerHooks) registration = registerHooks({ resolve: hooks.resolve, load: hooks.load });
    else Module.register(pathToFileURL(path.join(DIST, 'hooks.js')));
  });
}

export function hasImportHooks(): boolean {
  return isInstalled;
}

/** Gives true if it did. Hooks that run in a thread cannot be taken out. */
export function removeImportHooks(): boolean {
  if (!registration) return false;
  registration.deregister();
  registration = undefined;
  isInstalled = false;
  return true;
}

export function noteImported(file: string): void {
  entries.add(file);
}

function wasImported(file: string): boolean {
  return entries.has(file) || [...entries].some((entry) => graphOf(entry).includes(file));
}

/** Whether `require` can have it as the one ES module that an `import` gets too. */
export function canRequireAsModule(file: string): boolean {
  if (!(process.features as { require_module?: boolean }).require_module) return false;
  return HOOKS_ARE_SYNCHRONOUS || hasNativeImports(file) || wasImported(file);
}

/** `import()` resolves from the module that holds it, so one is made in the file's place. */
export function importFrom(file: string, specifier: string, options?: object): Promise<Namespace> {
  const module = new Module(file) as CommonJsModule;
  module._compile('module.exports = (...parts) => import(parts[0], parts[1]);', file, 'commonjs');
  return (module.exports as (...parts: unknown[]) => Promise<Namespace>)(specifier, options);
}

/** The URL that an `import` in the file would get. Only a real ES module can ask Node for that. */
export function resolveImport(file: string, specifier: string): string | undefined {
  const neighbour = path.join(path.dirname(file), 'specpage-resolver');
  const module = new Module(neighbour) as CommonJsModule;
  const code = 'export const { resolve } = import.meta;\n//# sourceURL=specpage:resolver';
  try {
    module._compile(code, neighbour, 'module');
    return (module.exports as { resolve(specifier: string): string }).resolve(specifier);
  } catch {
    return undefined;
  }
}
