import { isDeepStrictEqual } from 'node:util';
import { showInline } from '../problems/show.js';

/** Names an error: by class, by part of its message, by RegExp, or by some of its properties. */
export type ErrorPattern =
  (abstract new (...parameters: never[]) => unknown) | string | RegExp | object;

export function isErrorPattern(value: unknown): value is ErrorPattern {
  if (typeof value === 'function') return value.prototype !== undefined;
  return typeof value === 'string' || (typeof value === 'object' && value !== null);
}

/** Stands for `mayThrow()` and `mustThrow()` with nothing listed. */
export const ANY_ERROR: ErrorPattern = {};

export function matchesError(pattern: ErrorPattern, error: unknown): boolean {
  if (typeof pattern === 'function') return error instanceof pattern;
  const fields = Object(error) as Record<string, unknown>;
  const text = typeof error === 'string' ? error : fields.message;
  if (typeof pattern === 'string') return typeof text === 'string' && text.includes(pattern);
  if (pattern instanceof RegExp) return typeof text === 'string' && text.search(pattern) >= 0;
  const wanted: [string, unknown][] = Object.entries(pattern);
  if (pattern instanceof Error) wanted.push(['name', pattern.name], ['message', pattern.message]);
  return wanted.every(([key, value]) => {
    const actual = fields[key];
    return value instanceof RegExp && typeof actual === 'string'
      ? actual.search(value) >= 0
      : isDeepStrictEqual(actual, value);
  });
}

export function namesMessage(pattern: ErrorPattern): boolean {
  return typeof pattern === 'string' || pattern instanceof RegExp || 'message' in pattern;
}

export function showPattern(pattern: ErrorPattern): string {
  if (pattern === ANY_ERROR) return 'Error';
  if (pattern instanceof Error) return `${pattern.name}: ${pattern.message}`;
  return typeof pattern === 'function' ? pattern.name : showInline(pattern);
}
