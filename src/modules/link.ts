import { type Namespace, namespaceOf } from './interop.js';
import { importMetaOf } from './meta.js';

type Import = (specifier: string, options?: object) => Promise<Namespace>;

/** The modules that were rewritten as CommonJS and export something. They need no interop. */
const rewritten = new WeakSet<object>();

/** What a module that was rewritten as CommonJS calls in place of its module syntax. */
export class Link {
  #meta?: object;

  constructor(
    private readonly module: NodeJS.Module,
    private readonly load: Import,
  ) {}

  get meta(): object {
    return (this.#meta ??= importMetaOf(this.module.filename));
  }

  require(specifier: string): Namespace {
    return viewOf(this.module.require(specifier));
  }

  async import(specifier: unknown, options?: object): Promise<Namespace> {
    return this.load(String(specifier), options);
  }

  /** Comes before the module's own imports, so that a cycle finds its functions. */
  expose(getters: Readonly<Record<string, () => unknown>>): void {
    for (const [name, get] of Object.entries(getters)) this.#define(name, get);
  }

  exposeAll(source: Namespace): void {
    for (const name of Object.keys(source)) {
      const isOwn = name === 'default' || Object.hasOwn(this.module.exports as object, name);
      if (!isOwn && name !== '__esModule') this.#define(name, () => source[name]);
    }
  }

  /** Turns exports that can no longer change into plain properties, which print as values. */
  settle(names: readonly string[]): void {
    const exports = this.module.exports as Record<string, unknown>;
    for (const name of names) if (Object.hasOwn(exports, name)) fix(exports, name, exports[name]);
  }

  #define(name: string, get: () => unknown): void {
    const exports = this.module.exports as object;
    if (!rewritten.has(exports)) Object.defineProperty(exports, '__esModule', { value: true });
    rewritten.add(exports);
    const set = (value: unknown): void => fix(exports, name, value);
    Object.defineProperty(exports, name, { get, set, enumerable: true, configurable: true });
  }
}

/** A required module, as `import * as` gives it. */
export function viewOf(value: unknown): Namespace {
  return rewritten.has(value as object) ? (value as Namespace) : namespaceOf(value);
}

function fix(exports: object, name: string, value: unknown): void {
  const descriptor = { value, writable: true, enumerable: true, configurable: true };
  Object.defineProperty(exports, name, descriptor);
}
