import type strictAssert from 'node:assert/strict';
import { nodeAssert } from '../platform/libraries.js';
import { annotate } from '../problems/fault.js';
import { countAssertion } from '../problems/tally.js';
import { awaited } from './awaited.js';

export type Assert = typeof strictAssert;
type Check = (...values: unknown[]) => unknown;

const wrapped = new Map<boolean, Assert>();

/** `node:assert`, or its strict form, with each call counted as the running case's own check. */
export function countedAssert(isStrict: boolean): Assert {
  let assert = wrapped.get(isStrict);
  if (assert) return assert;
  const original = isStrict ? nodeAssert().strict : nodeAssert();
  const members = Object.entries(original).flatMap(([name, member]: [string, unknown]) => {
    if (name === 'strict' || name === 'ok') return [];
    const isCheck = typeof member === 'function' && /^[a-z]/.test(name);
    return [[name, isCheck ? counted(member as Check) : member] as const];
  });
  assert = Object.assign(counted(ok), Object.fromEntries(members), {
    ok: counted(ok),
  }) as unknown as Assert;
  wrapped.set(isStrict, assert);
  return Object.assign(assert, { strict: countedAssert(true) });
}

/** Node's own `ok` quotes the calling code from its file, and would quote ours. */
function ok(value: unknown, text?: unknown): void {
  if (value) return;
  if (text instanceof Error) throw text;
  const message = typeof text === 'string' ? text : undefined;
  throw new (nodeAssert().AssertionError)({
    message,
    actual: value,
    expected: true,
    operator: '==',
  });
}

function counted(check: Check): Check {
  const markOwn = (error: unknown): never => {
    throw error instanceof nodeAssert().AssertionError
      ? annotate(error, { nature: 'check' })
      : error;
  };
  return (...values) => {
    countAssertion();
    try {
      const result = check(...values);
      return result instanceof Promise ? awaited(result.catch(markOwn), 'assert') : result;
    } catch (error) {
      return markOwn(error);
    }
  };
}

/** `node:assert/strict`, loaded on first use. */
export const assert: Assert = new Proxy(counted(ok), {
  get: (_, name): unknown => Reflect.get(countedAssert(true), name),
  has: (_, name) => name in countedAssert(true),
}) as Assert;
