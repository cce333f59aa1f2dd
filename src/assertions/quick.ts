// Jest's `expect` takes 70 ms to load and 60 µs a call. These decide the plain cases without it:
// true or false where Jest is sure to agree, and undefined to leave the verdict to Jest.
export type Quick = (received: unknown, values: readonly unknown[]) => boolean | undefined;

const MAX_DEPTH = 8;

function isPrimitive(value: unknown): boolean {
  return Object(value) !== value;
}

/** True only for data that is the same under every one of Jest's notions of equality. */
function isSameData(a: unknown, b: unknown, depth: number): boolean {
  if (isPrimitive(a) || isPrimitive(b)) return Object.is(a, b);
  const prototype: unknown = Object.getPrototypeOf(a);
  const isPlain = prototype === (Array.isArray(a) ? Array.prototype : Object.prototype);
  if (!isPlain || depth > MAX_DEPTH || prototype !== Object.getPrototypeOf(b)) return false;
  const [left, right] = [a, b] as [Record<string, unknown>, Record<string, unknown>];
  const [keys, otherKeys] = [Reflect.ownKeys(left), Reflect.ownKeys(right)];
  return (
    keys.length === otherKeys.length &&
    Object.keys(left).length === Object.keys(right).length &&
    Object.prototype.toString.call(a) === Object.prototype.toString.call(b) &&
    keys.every(
      (key) =>
        typeof key === 'string' &&
        Object.hasOwn(right, key) &&
        isSameData(left[key], right[key], depth + 1),
    )
  );
}

const equality: Quick = (received, [expected]) =>
  isPrimitive(received) && isPrimitive(expected)
    ? Object.is(received, expected)
    : isSameData(received, expected, 0) || undefined;

function unary(test: (received: unknown) => boolean): Quick {
  return (received, [unwanted]) => (unwanted === undefined ? test(received) : undefined);
}

function ordering(test: (received: number, bound: number) => boolean): Quick {
  return (received, [bound]) =>
    typeof received === 'number' && typeof bound === 'number' ? test(received, bound) : undefined;
}

export const QUICK: Readonly<Record<string, Quick>> = {
  toBe: (received, [expected]) => Object.is(received, expected),
  toEqual: equality,
  toStrictEqual: equality,
  toBeTruthy: unary(Boolean),
  toBeFalsy: unary((received) => !received),
  toBeNull: unary((received) => received === null),
  toBeUndefined: unary((received) => received === undefined),
  toBeDefined: unary((received) => received !== undefined),
  toBeGreaterThan: ordering((received, bound) => received > bound),
  toBeGreaterThanOrEqual: ordering((received, bound) => received >= bound),
  toBeLessThan: ordering((received, bound) => received < bound),
  toBeLessThanOrEqual: ordering((received, bound) => received <= bound),
  toHaveLength: (received, [length]) =>
    (typeof received === 'string' || Array.isArray(received)) &&
    Number.isSafeInteger(length) &&
    (length as number) >= 0
      ? received.length === length
      : undefined,
  toContain(received, [member]) {
    if (typeof received === 'string')
      return typeof member === 'string' ? received.includes(member) : undefined;
    return Array.isArray(received) && member !== undefined
      ? received.some((each) => each === member)
      : undefined;
  },
};
