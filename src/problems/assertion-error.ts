import { stripVTControlCharacters } from 'node:util';
import { message } from '../model/message.js';
import type { Problem } from '../model/problem.js';
import { show } from './show.js';

interface AssertionLike extends Error {
  readonly code?: unknown;
  readonly operator?: unknown;
  readonly generatedMessage?: unknown;
  readonly expected?: unknown;
  readonly actual?: unknown;
  readonly matcherResult?: unknown;
}

type Sides = 'compare' | 'negate' | 'both' | 'received' | 'none';

/** For each operator of `node:assert`: our sentence, and which values it shows. */
const OPERATORS: Readonly<Record<string, readonly [string, Sides]>> = {
  '==': ['check.equal', 'compare'],
  strictEqual: ['check.equal', 'compare'],
  deepEqual: ['check.equal', 'compare'],
  deepStrictEqual: ['check.equal', 'compare'],
  partialDeepStrictEqual: ['check.subset', 'both'],
  '!=': ['check.notEqual', 'negate'],
  notStrictEqual: ['check.notEqual', 'negate'],
  notDeepEqual: ['check.notEqual', 'negate'],
  notDeepStrictEqual: ['check.notEqual', 'negate'],
  match: ['check.match', 'both'],
  doesNotMatch: ['check.notMatch', 'negate'],
  throws: ['check.throw', 'both'],
  doesNotThrow: ['check.notThrow', 'received'],
  rejects: ['check.reject', 'both'],
  doesNotReject: ['check.resolve', 'received'],
  ifError: ['check.notThrow', 'received'],
  ok: ['check.truthy', 'received'],
  fail: ['check.failed', 'none'],
};

/** Node words these itself, yet does not mark the message as generated. */
const NODE_WORDING =
  /^(?:Missing expected (?:exception|rejection)|Got unwanted|ifError got unwanted)[^:]*(?::|\.)/;

/** Reads the errors of `node:assert`, Chai and their kin. Undefined for any other error. */
export function describeAssertionError(error: AssertionLike): Problem | undefined {
  if (!/Assertion(?:Failed)?Error$/.test(error.name) && !error.matcherResult) return undefined;
  const text = stripVTControlCharacters(error.message);
  const { expected, actual } = error;
  if (error.code !== 'ERR_ASSERTION') {
    const sides = expected === undefined && actual === undefined ? 'none' : 'compare';
    return { kind: 'fail', message: text, ...valuesOf(error, sides) };
  }
  const isOk = error.operator === '==' && expected === true && !actual;
  const operator = isOk ? 'ok' : String(error.operator);
  const [key, sides] = OPERATORS[operator] ?? ['check.failed', 'both'];
  const isNodes = error.generatedMessage === true || NODE_WORDING.test(text);
  const nothingThrown = key === 'check.throw' && actual === undefined;
  return {
    kind: 'fail',
    check: /^\w+$/.test(operator) ? `assert.${operator}` : 'assert',
    message: isNodes ? message(nothingThrown ? 'check.throwAny' : key) : text,
    ...valuesOf(error, sides),
    ...(/^(?:throws|rejects)$/.test(operator) && {
      expected: expected === undefined ? undefined : show(expected),
      received: actual === undefined ? undefined : show(actual),
    }),
  };
}

function valuesOf({ expected, actual }: AssertionLike, sides: Sides): Partial<Problem> {
  if (sides === 'none') return {};
  if (sides === 'received') return { received: show(actual) };
  return {
    expected: show(expected),
    received: show(actual),
    ...(sides === 'compare' && { comparable: true }),
    ...(sides === 'negate' && { negated: true }),
  };
}
