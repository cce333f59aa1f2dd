import { message } from '../model/message.js';
import { jestUtils } from '../platform/libraries.js';
import type { Details } from '../problems/fault.js';
import { show } from '../problems/show.js';

/** A call of a matcher that failed. */
export interface Miss {
  readonly received: unknown;
  readonly values: readonly unknown[];
  readonly isNegated: boolean;
}

type Sides = Pick<Details, 'expected' | 'received' | 'comparable' | 'detail' | 'notes'>;

/** The sentence for a failed call, the one for a failed `.not`, and the values to show. */
type Wording = readonly [string, string, (miss: Miss) => Sides];

interface Mock {
  readonly mock: { calls: unknown[][]; results: { type: string; value: unknown }[] };
}

const both = ({ received, values }: Miss): Sides => ({
  expected: show(values[0]),
  received: show(received),
});
const onlyReceived = ({ received }: Miss): Sides => ({ received: show(received) });
const compared = (expected: unknown, received: unknown): Sides => ({
  expected: show(expected),
  received: show(received),
  comparable: true,
});
const equality = ({ received, values }: Miss): Sides => compared(values[0], received);
const equalTo =
  (expected: unknown) =>
  ({ received }: Miss): Sides =>
    compared(expected, received);
const calls = ({ received }: Miss): unknown[][] => (received as Mock).mock.calls;
const returns = ({ received }: Miss): unknown[] =>
  (received as Mock).mock.results.map(({ type, value }) => (type === 'return' ? value : undefined));

function identity(miss: Miss): Sides {
  const sides = equality(miss);
  const looksSame = !miss.isNegated && sides.expected === sides.received;
  return looksSame ? { ...sides, notes: [message('note.useToEqual')] } : sides;
}

function subset({ received, values: [wanted] }: Miss): Sides {
  return compared(wanted, jestUtils().getObjectSubset(received, wanted));
}

function property({ received, values }: Miss): Sides {
  const path = values[0] as string | string[];
  const { value, endPropIsDefined, hasEndProp } = jestUtils().getPath(
    received as Record<string, unknown>,
    path,
  );
  const name = [path].flat().join('.');
  if (values.length < 2) return { expected: show(name), received: show(received) };
  return compared(
    { [name]: values[1] },
    (endPropIsDefined ?? hasEndProp) ? { [name]: value } : received,
  );
}

function className({ received, values: [type] }: Miss): Sides {
  return { expected: (type as () => void).name, received: show(received) };
}

/** `received` is what was thrown, in a list, or an empty list. */
function thrown({ received, values: [wanted] }: Miss): Sides {
  const errors = received as unknown[];
  return {
    expected:
      wanted === undefined ? undefined : typeof wanted === 'function' ? wanted.name : show(wanted),
    received: errors.length > 0 ? show(errors[0]) : undefined,
  };
}

function oneOf(wanted: unknown, found: readonly unknown[]): Sides {
  return found.length === 1
    ? compared(wanted, found[0])
    : { expected: show(wanted), received: show(found) };
}

const nth = ({ values }: Miss): number => Number(values[0]) - 1;

export const MATCHERS: Readonly<Record<string, Wording>> = {
  toBe: ['check.equal', 'check.notEqual', identity],
  toEqual: ['check.equal', 'check.notEqual', equality],
  toStrictEqual: ['check.equal', 'check.notEqual', equality],
  toBeNull: ['check.equal', 'check.notEqual', equalTo(null)],
  toBeNaN: ['check.equal', 'check.notEqual', equalTo(NaN)],
  toBeUndefined: ['check.undefined', 'check.defined', onlyReceived],
  toBeDefined: ['check.defined', 'check.undefined', onlyReceived],
  toBeTruthy: ['check.truthy', 'check.falsy', onlyReceived],
  toBeFalsy: ['check.falsy', 'check.truthy', onlyReceived],
  toBeCloseTo: ['check.close', 'check.notClose', both],
  toBeGreaterThan: ['check.greater', 'check.atMost', both],
  toBeGreaterThanOrEqual: ['check.atLeast', 'check.less', both],
  toBeLessThan: ['check.less', 'check.atLeast', both],
  toBeLessThanOrEqual: ['check.atMost', 'check.greater', both],
  toBeInstanceOf: ['check.instance', 'check.notInstance', className],
  toContain: ['check.contain', 'check.notContain', both],
  toContainEqual: ['check.contain', 'check.notContain', both],
  toHaveLength: [
    'check.length',
    'check.notLength',
    ({ received, values }) => ({
      expected: show(values[0]),
      received: show((received as unknown[]).length),
      detail: show(received),
    }),
  ],
  toHaveProperty: ['check.property', 'check.notProperty', property],
  toMatch: ['check.match', 'check.notMatch', both],
  toMatchObject: ['check.subset', 'check.notSubset', subset],
  toThrow: ['check.throw', 'check.notThrow', thrown],
  toHaveBeenCalled: [
    'check.called',
    'check.notCalled',
    (miss) => (miss.isNegated ? { received: show(calls(miss)) } : {}),
  ],
  toHaveBeenCalledTimes: [
    'check.calledTimes',
    'check.notCalledTimes',
    (miss) => compared(miss.values[0], calls(miss).length),
  ],
  toHaveBeenCalledWith: [
    'check.calledWith',
    'check.notCalledWith',
    (miss) => oneOf(miss.values, calls(miss)),
  ],
  toHaveBeenLastCalledWith: [
    'check.calledWith',
    'check.notCalledWith',
    (miss) => compared(miss.values, calls(miss).at(-1)),
  ],
  toHaveBeenNthCalledWith: [
    'check.calledWith',
    'check.notCalledWith',
    (miss) => compared(miss.values.slice(1), calls(miss)[nth(miss)]),
  ],
  toHaveReturned: [
    'check.returned',
    'check.notReturned',
    (miss) => (miss.isNegated ? { received: show(returns(miss)) } : {}),
  ],
  toHaveReturnedTimes: [
    'check.returnedTimes',
    'check.notReturnedTimes',
    ({ received, values }) =>
      compared(
        values[0],
        (received as Mock).mock.results.filter(({ type }) => type === 'return').length,
      ),
  ],
  toHaveReturnedWith: [
    'check.returnedWith',
    'check.notReturnedWith',
    (miss) => oneOf(miss.values[0], returns(miss)),
  ],
  toHaveLastReturnedWith: [
    'check.returnedWith',
    'check.notReturnedWith',
    (miss) => compared(miss.values[0], returns(miss).at(-1)),
  ],
  toHaveNthReturnedWith: [
    'check.returnedWith',
    'check.notReturnedWith',
    (miss) => compared(miss.values[1], returns(miss)[nth(miss)]),
  ],
};

/** The names that Jest dropped in version 30, and that older suites still use. */
export const OLD_NAMES: Readonly<Record<string, string>> = {
  toThrowError: 'toThrow',
  toBeCalled: 'toHaveBeenCalled',
  toBeCalledTimes: 'toHaveBeenCalledTimes',
  toBeCalledWith: 'toHaveBeenCalledWith',
  lastCalledWith: 'toHaveBeenLastCalledWith',
  nthCalledWith: 'toHaveBeenNthCalledWith',
  toReturn: 'toHaveReturned',
  toReturnTimes: 'toHaveReturnedTimes',
  toReturnWith: 'toHaveReturnedWith',
  lastReturnedWith: 'toHaveLastReturnedWith',
  nthReturnedWith: 'toHaveNthReturnedWith',
};

/** A failed call of one of Jest's own matchers, in no language. */
export function describeMiss([key, negatedKey, sidesOf]: Wording, miss: Miss): Details {
  const { isNegated, received } = miss;
  const threwNothing = key === 'check.throw' && (received as unknown[]).length === 0;
  const sentence = message(isNegated ? negatedKey : threwNothing ? 'check.throwAny' : key);
  const sides = sidesOf(miss);
  if (!isNegated) return { ...sides, message: sentence };
  // An ordering's negation is a sentence of its own about the same bound.
  return {
    ...sides,
    message: sentence,
    comparable: false,
    negated: negatedKey.startsWith('check.not'),
  };
}
