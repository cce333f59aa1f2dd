import { message } from '../model/message.js';
import type { Loader } from '../modules/loader.js';
import { annotate, detailsOf, Fault } from '../problems/fault.js';
import type { Compiled } from './compile.js';
import type { Binding, Names } from './scope.js';

/** How a compiled block hands over one of its variables. */
export type Accessor = readonly [name: string, get: () => unknown, set: (value: unknown) => void];

/** Loads a block's imports in their order, and gives the names that they bind. */
export async function importBindings(
  imports: Compiled['imports'],
  loader: Loader,
  typescript: boolean,
): Promise<Names> {
  const bindings: Names = new Map();
  for (const { specifier, attributes, names, at } of imports) {
    const options = Object.keys(attributes).length > 0 ? { with: attributes } : undefined;
    const { namespace } = await loader.load(specifier, options).catch((error: unknown) => {
      throw detailsOf(error)?.at ? error : annotate(error, { at });
    });
    for (const { local, imported } of names) {
      const get = (): unknown => {
        if (imported === undefined) return namespace;
        if (imported in namespace) return namespace[imported];
        throw new Fault(message('module.noExport', { name: imported, module: specifier }), { at });
      };
      // In TypeScript the name may be a type, which is missing only if it is used as a value.
      if (!typescript) get();
      bindings.set(local, { get });
    }
  }
  return bindings;
}

/**
 * Makes a block's variables known as it starts, since it may call an earlier block's function that
 * uses them. Gives the function to call when the block has ended.
 */
export function publish(
  names: Names,
  accessors: readonly Accessor[],
  vars: ReadonlySet<string>,
): () => void {
  // Until the block reaches a declaration, those functions see what the name was before.
  const earlier: Names = new Map();
  for (const [name, get, set] of accessors) {
    const before = names.get(name);
    if (before && vars.has(name)) keepValue(before, get, set);
    else if (before) earlier.set(name, before);
    const binding: Binding = {
      get: function read(): unknown {
        try {
          return get();
        } catch (error) {
          const fallback = earlier.get(name);
          if (fallback) return fallback.get();
          throw thrownAt(read, error);
        }
      },
      set: function write(value): void {
        try {
          set(value);
        } catch (error) {
          const fallback = error instanceof ReferenceError ? earlier.get(name)?.set : undefined;
          if (!fallback) throw thrownAt(write, error);
          fallback(value);
        }
      },
    };
    names.set(name, binding);
  }
  return () => earlier.clear();
}

/** As in one script, `var x` for a second time does not empty `x`. */
function keepValue(before: Binding, get: Accessor[1], set: Accessor[2]): void {
  try {
    if (get() === undefined) set(before.get());
  } catch {
    // The earlier block failed before it gave the name a value.
  }
}

/** The fault is where the name is used, not in the accessor, which no one wrote. */
function thrownAt(caller: (value: never) => unknown, error: unknown): unknown {
  Error.captureStackTrace(error as object, caller);
  return error;
}
