// How graphs and Telescope's assertions read values. JavaScript would coerce where these refuse:
// `null < 5` and `Number('') === 0` must not pass a check.
import { types } from 'node:util';

export type Ordered = number | bigint | string | Date;
/** A regular expression, or its source. */
export type Pattern = RegExp | string;

/** `typeof`, but `"null"` for null. */
export function typeOf(value: unknown): string {
  return value === null ? 'null' : typeof value;
}

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return Object(value) === value && typeof (value as { then?: unknown }).then === 'function';
}

/** The number that a text spells, if it spells one. */
export function numberIn(text: string): number | undefined {
  const number = text.trim() === '' ? NaN : Number(text);
  return Number.isNaN(number) ? undefined : number;
}

/** Only values on the same scale have an order. */
export function scaleOf(value: unknown): 'number' | 'text' | 'time' | undefined {
  if (isNumeric(value)) return 'number';
  if (typeof value === 'string') return 'text';
  return types.isDate(value) ? 'time' : undefined;
}

/** A comparison that gives no verdict on values that have no order between them. */
export function ordering(
  holds: (a: Ordered, b: Ordered) => boolean,
): (a: Ordered, b: Ordered) => boolean | undefined {
  return (a, b) => (scaleOf(a) && scaleOf(a) === scaleOf(b) ? holds(a, b) : undefined);
}

export function regExpOf(pattern: unknown, isUnicode = false): RegExp | undefined {
  if (typeof pattern !== 'string' && !types.isRegExp(pattern)) return undefined;
  const flags = typeof pattern === 'string' ? '' : pattern.flags;
  try {
    return new RegExp(pattern, isUnicode && !/[uv]/.test(flags) ? `${flags}u` : flags);
  } catch {
    return undefined;
  }
}

/** Gives no verdict unless it gets a text and a valid pattern. */
export function matches(text: unknown, pattern: unknown, isUnicode = false): boolean | undefined {
  return typeof text === 'string' ? regExpOf(pattern, isUnicode)?.test(text) : undefined;
}

/** What a list, set, map or plain object holds. Other values, such as a date, hold no members. */
export function membersOf(value: unknown): unknown[] | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (types.isMap(value)) return [...value.values()];
  if (Symbol.iterator in value) return [...(value as Iterable<unknown>)];
  const isRecord = Object.prototype.toString.call(value) === '[object Object]';
  return isRecord ? Object.values(value) : undefined;
}
