import { types } from 'node:util';

export type Namespace = Readonly<Record<string, unknown>>;

/**
 * What `import * as` gives for a required module. It is a view and no copy, so a spy that is
 * planted through it is planted on the module.
 */
export function namespaceOf(value: unknown): Namespace {
  const fields = Object(value) as Namespace;
  if (types.isModuleNamespaceObject(value)) return fields;
  const main = (): unknown => (fields.__esModule && 'default' in fields ? fields.default : value);
  const describe = (name: string | symbol): PropertyDescriptor | undefined =>
    name === 'default'
      ? { value: main(), enumerable: true, writable: true }
      : Reflect.getOwnPropertyDescriptor(fields, name);
  return new Proxy<Namespace>(
    {},
    {
      get: (_, name): unknown =>
        name === 'default' ? main() : name === 'then' ? undefined : Reflect.get(fields, name),
      set: (_, name, next) => Reflect.set(fields, name, next),
      defineProperty: (_, name, descriptor) => Reflect.defineProperty(fields, name, descriptor),
      deleteProperty: (_, name) => Reflect.deleteProperty(fields, name),
      has: (_, name) => name === 'default' || name in fields,
      ownKeys: () => [...new Set([...Object.keys(fields), 'default'])],
      getOwnPropertyDescriptor(_, name) {
        const descriptor = describe(name);
        return descriptor && { ...descriptor, configurable: true };
      },
    },
  );
}

/** A view that also answers to the names that only `other` has. */
export function withFallback(view: Namespace, other: Namespace): Namespace {
  const isFurther = (name: string | symbol): boolean =>
    typeof name === 'string' &&
    name !== 'module.exports' &&
    !(name in view) &&
    other[name] !== undefined;
  if (!Object.keys(other).some(isFurther)) return view;
  return new Proxy(view, {
    get: (_, name): unknown => Reflect.get(isFurther(name) ? other : view, name),
    has: (_, name) => name in view || isFurther(name),
  });
}
