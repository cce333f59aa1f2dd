import { createRequire, isBuiltin } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { types } from 'node:util';
import { existsSync } from '../platform/disk.js';
import { runsAsCommonJs } from './dialect.js';
import { explain } from './explain.js';
import { formatOf, isPlainModule } from './format.js';
import { canBeRequired, hasNativeImports, isAsynchronous } from './graph.js';
import { SCRIPT_MARK } from './hooks.js';
import {
  canRequireAsModule,
  hasImportHooks,
  HOOKS_ARE_SYNCHRONOUS,
  importFrom,
  installImportHooks,
  noteImported,
  resolveImport,
} from './import-hooks.js';
import { type Namespace, withFallback } from './interop.js';
import { viewOf } from './link.js';
import { importMetaOf } from './meta.js';
import { installRequireHooks, testFiles } from './require-hooks.js';
import {
  findFrom,
  findModule,
  isFile,
  isInstalled,
  isPath,
  manifestOf,
  ownEntry,
} from './resolve.js';
import { isTypeScript } from './typescript.js';

export type { Namespace };

export interface Loaded {
  readonly namespace: Namespace;
  /** `module.exports` for CommonJS, and the namespace for an ES module. */
  readonly value: unknown;
}

let scriptLoads = 0;
/** The modules that were put into Node's cache of ES modules by way of `require`. */
const primed = new Set<string>();

/** Loads modules as the file at an absolute path would. An error in loading is never excused. */
export class Loader {
  readonly require: NodeJS.Require;
  readonly #require: NodeJS.Require;

  constructor(readonly file: string) {
    installRequireHooks();
    testFiles.add(file);
    this.#require = createRequire(file);
    const require = (specifier: string): unknown => {
      try {
        return this.#require(this.#inOwnPackage(specifier) ?? specifier);
      } catch (error) {
        throw explain(error, specifier, this.find(String(specifier)));
      }
    };
    this.require = Object.assign(require, this.#require);
  }

  /** Its `import.meta`. */
  get meta(): object {
    return importMetaOf(this.file);
  }

  /** The file that a path, or the name of the file's own package, leads to. */
  find(specifier: string): string | undefined {
    if (specifier.startsWith('file:')) {
      return /[?#]/.test(specifier) ? undefined : findModule(fileURLToPath(specifier));
    }
    return isPath(specifier) ? findFrom(this.file, specifier) : this.#inOwnPackage(specifier);
  }

  isPackage(specifier: string): boolean {
    const name = /^(?:@[\w.~-]+\/)?\w[\w.~-]*(?=\/[\w./-]+$|$)/.exec(specifier)?.[0];
    if (name === undefined) return false;
    if (ownEntry(specifier) ?? manifestOf(this.file)?.name === name) return true;
    const folders = this.#require.resolve.paths(`${name}/`) ?? [];
    return folders.some((folder) => existsSync(path.join(folder, name)));
  }

  async load(specifier: string, options?: object): Promise<Loaded> {
    const own = ownEntry(specifier);
    const file = this.find(specifier);
    try {
      if (own) return fromModule(await importFrom(this.file, pathToFileURL(own).href));
      if (isBuiltin(specifier)) return fromCommonJs(this.#require(specifier));
      return file ? await this.#loadFile(file) : await this.#loadOther(specifier, options);
    } catch (error) {
      throw explain(error, specifier, file);
    }
  }

  /** Runs the file itself, anew, as a script. */
  async loadSelf(): Promise<Loaded> {
    const file = findModule(this.file) ?? this.file;
    testFiles.add(file);
    Reflect.deleteProperty(this.#require.cache, file);
    scriptLoads += 1;
    try {
      if (runsAsCommonJs()) return fromCommonJs(this.#require(file));
      if (!isPlainModule(file) || !hasNativeImports(file, true)) installImportHooks();
      return await this.#import(file, `?${SCRIPT_MARK}=${scriptLoads}`);
    } catch (error) {
      throw explain(error, file, file);
    }
  }

  async #loadFile(file: string): Promise<Loaded> {
    if (this.#wantsRequire(file)) return fromCommonJs(this.#require(file));
    if (!this.#spareHooks(file)) installImportHooks();
    return this.#import(file);
  }

  #wantsRequire(file: string): boolean {
    const format = formatOf(file);
    if (format === 'commonjs' || format === 'json') return true;
    if (isPlainModule(file)) return false;
    const cached = this.#require.cache[file];
    if (cached) return !types.isModuleNamespaceObject(cached.exports);
    return runsAsCommonJs() && canBeRequired(file);
  }

  /**
   * Gives true if a module can be imported without starting the hooks' thread. One that only needs
   * transpiling itself is required first: that files it under its URL, where every import finds it.
   */
  #spareHooks(file: string): boolean {
    if (HOOKS_ARE_SYNCHRONOUS || hasImportHooks() || !hasNativeImports(file)) return false;
    if (isPlainModule(file) || primed.has(file)) return true;
    if (!canRequireAsModule(file) || isAsynchronous(file)) return false;
    try {
      this.#require(file);
    } catch (error) {
      // A module that threw is filed with its error, and one that did not compile is not filed.
      if (!(error instanceof SyntaxError)) primed.add(file);
      throw error;
    }
    primed.add(file);
    return true;
  }

  async #import(file: string, query = ''): Promise<Loaded> {
    noteImported(file);
    return fromModule(await importFrom(this.file, pathToFileURL(file).href + query));
  }

  async #loadOther(specifier: string, options?: object): Promise<Loaded> {
    const file = this.#tryResolve(specifier);
    if (this.#needsHooks(specifier, file)) installImportHooks();
    let namespace: Namespace;
    try {
      namespace = await importFrom(this.file, specifier, options);
    } catch (error) {
      // Such as `lodash/fp`, or a package's JSON: fine for `require` and for every bundler.
      const code = String((error as { code?: unknown } | undefined)?.code);
      if (!file || !/NOT_FOUND|DIR_IMPORT|NOT_EXPORTED|_MISSING/.test(code)) throw error;
      return fromCommonJs(this.#require(specifier));
    }
    const cached = file === undefined ? undefined : this.#require.cache[file];
    if (!cached || cached.exports !== namespace.default) return fromModule(namespace);
    // A package may wrap its CommonJS build in an ES module that has further names.
    const { namespace: view, value } = fromCommonJs(cached.exports);
    return { namespace: withFallback(view, namespace), value };
  }

  /** `required` is where the name leads for `require`. A workspace's package may lead to sources. */
  #needsHooks(specifier: string, required?: string): boolean {
    if (/^(?:#|file:)/.test(specifier) || isPath(specifier)) return true;
    if (required && isTypeScript(required)) return true;
    if (required && isInstalled(required)) return false;
    const url = resolveImport(this.file, specifier);
    const file = url?.startsWith('file:') && fileURLToPath(url);
    return !!file && isFile(file) && (isTypeScript(file) || formatOf(file) === 'loose');
  }

  #tryResolve(specifier: string): string | undefined {
    try {
      return this.#require.resolve(specifier);
    } catch {
      return undefined;
    }
  }

  /** With `exports`, Node resolves a package's own name itself. */
  #inOwnPackage(specifier: string): string | undefined {
    if (isPath(specifier) || specifier.startsWith('node:') || ownEntry(specifier)) return undefined;
    const { name, exports, folder = '' } = manifestOf(this.file) ?? {};
    if (typeof name !== 'string' || exports !== undefined) return undefined;
    const isOwn = specifier === name || specifier.startsWith(`${name}/`);
    return isOwn ? findModule(path.join(folder, specifier.slice(name.length))) : undefined;
  }
}

function fromModule(namespace: Namespace): Loaded {
  return { namespace, value: namespace };
}

function fromCommonJs(value: unknown): Loaded {
  return { namespace: viewOf(value), value };
}
