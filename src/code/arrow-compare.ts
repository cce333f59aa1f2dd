import { format, stripVTControlCharacters, types } from 'node:util';
import { isErrorPattern, matchesError } from '../engine/expected-errors.js';
import { jestUtils } from '../platform/libraries.js';
import { show } from '../problems/show.js';
import type { ArrowText } from './arrow-text.js';
import { SHOWS_ERROR } from './arrows.js';

/** Evaluates code among the names that the arrow's statement sees. */
export type Evaluate = (code: string) => unknown;

/** What came to an arrow. */
export interface Seen {
  readonly value: unknown;
  /** The value is a text that the code printed, so its type says nothing. */
  readonly isPrinted?: boolean;
}

export interface Mismatch {
  readonly expected: string;
  readonly received: string;
  /** The arrow's text did evaluate. */
  readonly hasValue: boolean;
}

export function compare(wanted: ArrowText, evaluate: Evaluate, seen: Seen): Mismatch | undefined {
  const { value, isPrinted } = seen;
  const { expression, text } = wanted;
  const result = expression && attempt(evaluate, expression.code);
  if (result && isEqual(value, result.value)) return undefined;
  const printed = printOf(value);
  if (result && isPrinted && printOf(result.value) === printed) return undefined;

  // The string '5' prints as the number does, and must not pass for it.
  const isData = expression?.form === 'name' && Object(result?.value) !== result?.value;
  const isTyped = result && (isData || expression.form === 'literal') && !isPrinted;
  if (!(isTyped && typeof value === 'string') && showsText(wanted, printed)) return undefined;
  if (types.isNativeError(value) && showsError(wanted, value)) return undefined;
  return result && !isPrinted && typeof result.value !== 'function'
    ? { expected: show(result.value), received: show(value), hasValue: true }
    : { expected: text, received: printed, hasValue: result !== undefined };
}

export function attempt(evaluate: Evaluate, code: string): { value: unknown } | undefined {
  try {
    return { value: evaluate(`(${code})`) };
  } catch {
    return undefined;
  }
}

/** What `console.log` prints for these arguments, without colours. */
export function printOf(...values: unknown[]): string {
  try {
    return stripVTControlCharacters(format(...values));
  } catch {
    return values.map((value) => show(value)).join(' ');
  }
}

export function isEqual(received: unknown, expected: unknown): boolean {
  if (Object(received) !== received || Object(expected) !== expected) {
    return Object.is(received, expected);
  }
  const { equals, iterableEquality, arrayBufferEquality } = jestUtils();
  const testers = [byClass, byItems, iterableEquality, arrayBufferEquality];
  return equals(received, expected, testers, true);
}

/** `{ x: 1 }` may stand for an instance of any class, but `new Dog()` for no cat. */
function byClass(received: unknown, expected: unknown): false | undefined {
  if (typeof expected !== 'object' || expected === null || Array.isArray(expected))
    return undefined;
  const prototype = Object.getPrototypeOf(expected) as object | null;
  if (prototype === null || prototype === Object.prototype) return undefined;
  return Object.prototype.isPrototypeOf.call(prototype, received as object) ? undefined : false;
}

/** No literal can show an array's other properties, such as the `index` of a match. */
function byItems(received: unknown, expected: unknown): boolean | undefined {
  if (!Array.isArray(received) || !Array.isArray(expected)) return undefined;
  const hasOthers = (list: unknown[]): boolean => /\D/.test(Object.keys(list).at(-1) ?? '');
  if (!hasOthers(received) || hasOthers(expected)) return undefined;
  return isEqual(Array.from(received), expected);
}

/** A remark, or the comment lines below, may be part of the text after all. */
function showsText({ text, lines }: ArrowText, printed: string): boolean {
  const wanted = squeeze(printed);
  const first = lines[0]?.trim() ? 0 : 1;
  const asManyLines = lines.slice(first, first + printed.trim().split('\n').length).join('\n');
  if (wanted === '') return text === '';
  return [text, lines[0] ?? '', asManyLines].some((reading) => squeeze(reading) === wanted);
}

/** A comment may break and indent a printed value as its author likes. */
function squeeze(text: string): string {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .join(' ');
}

/** Whether an arrow reads `TypeError` or `TypeError: its message` for this error. */
export function showsError({ text, lines }: ArrowText, error: unknown): boolean {
  const { message } = Object(error) as Partial<Error>;
  const forms = classNamesOf(error).flatMap((name) => [name, `${name}: ${message}`]);
  return [text, lines[0] ?? ''].some((reading) =>
    forms.includes(SHOWS_ERROR.exec(reading.trim())?.[1] ?? ''),
  );
}

/** Whether an error is the one that the code after `// throws` names. */
export function isNamedBy(pattern: string, evaluate: Evaluate, error: unknown): boolean {
  const value = attempt(evaluate, pattern)?.value;
  if (isErrorPattern(value)) return matchesError(value, error);
  // The document names a class that it never imported, or an error's code.
  const name = pattern.slice(pattern.lastIndexOf('.') + 1);
  return classNamesOf(error).includes(name) || (Object(error) as { code?: unknown }).code === name;
}

function classNamesOf(error: unknown): string[] {
  const { name, constructor } = Object(error) as Partial<Error>;
  return [name, constructor?.name].filter((each): each is string => Boolean(each));
}
