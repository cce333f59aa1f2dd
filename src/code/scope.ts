import { IS_SCOPE } from '../modules/subject.js';

export interface Binding {
  readonly get: () => unknown;
  readonly set?: (value: unknown) => void;
}

export type Names = Map<string, Binding>;
export type Lookup = (name: string) => Binding | undefined;

/** The names behind a scope. They may be given later, but before its block runs. */
export interface Target {
  lookUp?: Lookup;
  /** `with` asks whether a name is there, and then for its value. One search serves both. */
  name?: string;
  binding?: Binding;
}

const HANDLER: ProxyHandler<Target> = {
  has(target, name) {
    if (typeof name !== 'string') return false;
    target.binding = target.lookUp?.(name);
    target.name = name;
    return target.binding !== undefined;
  },
  get(target, name) {
    if (typeof name !== 'string') return name === IS_SCOPE || undefined;
    return (name === target.name ? target.binding : target.lookUp?.(name))?.get();
  },
  set({ lookUp }, name, value) {
    const set = typeof name === 'string' ? lookUp?.(name)?.set : undefined;
    if (set) set(value);
    // This throws the TypeError that a constant deserves. A plain refusal would speak of a proxy.
    else Object.assign(Object.freeze({ [name]: undefined }), { [name]: value as unknown });
    return true;
  },
};

/** The object that a block runs `with`: it has the names that other blocks declared. */
export function createScope(target: Target): object {
  return new Proxy(target, HANDLER);
}

export function constant(value: unknown): Binding {
  return { get: () => value };
}
