import { existsSync, readFileSync } from 'node:fs';
import Module, { createRequire, isBuiltin } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { message } from '../model/message.js';
import { annotate, Fault } from '../problems/fault.js';
import { SCRIPT_MARK } from './hooks.js';
import {
  type CommonJsModule,
  installImportHooks,
  installRequireHooks,
  testFiles,
} from './install.js';
import { findModule, formatOf, isPath, manifestOf, ownEntry } from './resolve.js';
import { findSyntaxError, isTypeScript } from './typescript.js';

export type Namespace = Readonly<Record<string, unknown>>;

export interface Loaded {
  readonly namespace: Namespace;
  /** `module.exports` for CommonJS, and the namespace for an ES module. */
  readonly value: unknown;
}

type Import = (specifier: string, options?: object) => Promise<Namespace>;

let scriptLoads = 0;

/** Loads modules as the file at an absolute path would. An error in loading is never excused. */
export class Loader {
  readonly require: NodeJS.Require;
  readonly #require: NodeJS.Require;
  #import?: Import;

  constructor(readonly file: string) {
    installRequireHooks();
    testFiles.add(file);
    this.#require = createRequire(file);
    const require = (specifier: string): unknown => {
      try {
        return this.#require(this.#inOwnPackage(specifier) ?? specifier);
      } catch (error) {
        throw explain(error, specifier);
      }
    };
    this.require = Object.assign(require, this.#require);
  }

  /** Its `import.meta`. */
  get meta(): object {
    const url = pathToFileURL(this.file);
    const resolve = (specifier: string): string => {
      if (isPath(specifier)) return new URL(specifier, url).href;
      if (isBuiltin(specifier)) return specifier.replace(/^(?:node:)?/, 'node:');
      return pathToFileURL(this.#require.resolve(specifier)).href;
    };
    return { url: url.href, filename: this.file, dirname: path.dirname(this.file), resolve };
  }

  /** The file that a path, or the name of the file's own package, leads to. */
  find(specifier: string): string | undefined {
    if (specifier.startsWith('file:')) {
      return /[?#]/.test(specifier) ? undefined : findModule(fileURLToPath(specifier));
    }
    return isPath(specifier)
      ? findModule(path.resolve(path.dirname(this.file), specifier))
      : this.#inOwnPackage(specifier);
  }

  isPackage(specifier: string): boolean {
    const name = /^(?:@[\w.~-]+\/)?\w[\w.~-]*(?=\/[\w./-]+$|$)/.exec(specifier)?.[0];
    if (name === undefined) return false;
    if (ownEntry(specifier) ?? manifestOf(this.file)?.name === name) return true;
    const folders = this.#require.resolve.paths(`${name}/`) ?? [];
    return folders.some((folder) => existsSync(path.join(folder, name)));
  }

  async load(specifier: string, options?: object): Promise<Loaded> {
    const file = ownEntry(specifier) ?? this.find(specifier);
    try {
      if (isBuiltin(specifier)) return fromCommonJs(this.#require(specifier));
      return file ? await this.#loadFile(file, '') : await this.#loadOther(specifier, options);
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
      return await this.#loadFile(file, `?${SCRIPT_MARK}=${scriptLoads}`);
    } catch (error) {
      throw explain(error, file, file);
    }
  }

  async #loadFile(file: string, query: string): Promise<Loaded> {
    const format = formatOf(file);
    if (needsImportHooks(file)) installImportHooks();
    if (format === 'commonjs' || format === 'json') return fromCommonJs(this.#require(file));
    const namespace = await this.#importer()(pathToFileURL(file).href + query);
    return { namespace, value: namespace };
  }

  async #loadOther(specifier: string, options?: object): Promise<Loaded> {
    const file = this.#tryResolve(specifier);
    if (specifier.startsWith('#') || isPath(specifier) || (file && isTypeScript(file))) {
      installImportHooks();
    }
    let namespace: Namespace;
    try {
      namespace = await this.#importer()(specifier, options);
    } catch (error) {
      // Such as `lodash/fp`, or a package's JSON: fine for `require` and for every bundler.
      const code = String((error as { code?: unknown } | undefined)?.code);
      if (!file || !/NOT_FOUND|DIR_IMPORT|NOT_EXPORTED|_MISSING/.test(code)) throw error;
      return fromCommonJs(this.#require(specifier));
    }
    const cached = file === undefined ? undefined : this.#require.cache[file];
    const isCommonJs = cached !== undefined && cached.exports === namespace.default;
    return isCommonJs ? fromCommonJs(cached.exports) : { namespace, value: namespace };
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

  /** `import()` resolves from the module that holds it, so one is made in the file's place. */
  #importer(): Import {
    if (!this.#import) {
      const module = new Module(this.file) as CommonJsModule;
      module._compile('module.exports = (...parts) => import(parts[0], parts[1]);', this.file);
      this.#import = module.exports as Import;
    }
    return this.#import;
  }
}

/** A JavaScript module that imports nothing but Node's own modules has no use for the hooks. */
function needsImportHooks(file: string): boolean {
  const format = formatOf(file);
  if (format === 'json' || file === ownEntry('specpage')) return false;
  if (format === 'loose' || (format === 'module' && isTypeScript(file))) return true;
  const source = readFileSync(file, 'utf8');
  if (format === 'commonjs') return /\bimport\s*\(/.test(source);
  return /\b(?:import|from)\s*(?:\(|["'](?!node:(?!assert)))/.test(source);
}

function fromCommonJs(value: unknown): Loaded {
  const fields = Object(value) as Namespace;
  const main = fields.__esModule && 'default' in fields ? fields.default : value;
  const names = (): string[] => [...new Set([...Object.keys(fields), 'default'])];
  const get = (name: string | symbol): unknown =>
    name === 'default' ? main : name === 'then' ? undefined : Reflect.get(fields, name);
  const namespace = new Proxy<Namespace>(
    {},
    {
      get: (_, name) => get(name),
      has: (_, name) => name === 'default' || name in fields,
      ownKeys: names,
      getOwnPropertyDescriptor: (_, name) =>
        name === 'default' || Object.hasOwn(fields, name)
          ? { value: get(name), enumerable: true, configurable: true }
          : undefined,
    },
  );
  return { namespace, value };
}

function explain(error: unknown, specifier: string, file?: string): unknown {
  const { code, message: text, stack } = Object(error) as Record<string, unknown>;
  const missing = /^(?:ERR_)?MODULE_NOT_FOUND$/.test(String(code)) && /'(.+?)'/.exec(String(text));
  if (missing) {
    const isDirect = !file && missing[1]?.endsWith(specifier.replace(/^[./]+/, ''));
    const name = isDirect ? specifier : (missing[1] ?? specifier);
    return annotate(error, new Fault(message('module.missing', { name })).details);
  }
  const isUnplaced = error instanceof SyntaxError && String(stack).startsWith('SyntaxError');
  const placed = isUnplaced && file && /\.m?js$/.test(file) && formatOf(file) === 'module';
  const thrown = (placed && findSyntaxError(readFileSync(file, 'utf8'), file)) || error;
  return annotate(thrown, { nature: 'fatal' });
}
