import { IS_SCOPE } from '../modules/subject.js';

export interface Binding {
  readonly get: () => unknown;
  readonly set?: (value: unknown) => void;
}

export type Names = Map<string, Binding>;
export type Lookup = (name: string) => Binding | undefined;

const HANDLER: ProxyHandler<{ readonly lookUp: Lookup }> = {
  has: ({ lookUp }, name) => typeof name === 'string' && lookUp(name) !== undefined,
  get: ({ lookUp }, name) =>
    typeof name === 'string' ? lookUp(name)?.get() : name === IS_SCOPE || undefined,
  set({ lookUp }, name, value) {
    const set = typeof name === 'string' ? lookUp(name)?.set : undefined;
    if (set) set(value);
    // This throws the TypeError that a constant deserves. A plain refusal would speak of a proxy.
    else Object.assign(Object.freeze({ [name]: undefined }), { [name]: value as unknown });
    return true;
  },
};

/** The object that a block runs `with`: it has the names that other blocks declared. */
export function createScope(lookUp: Lookup): object {
  return new Proxy({ lookUp }, HANDLER);
}

export function constant(value: unknown): Binding {
  return { get: () => value };
}
