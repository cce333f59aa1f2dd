import { message } from '../model/message.js';
import { Fault } from '../problems/fault.js';
import { showInline } from '../problems/show.js';
import { isPromise } from './graph/values.js';
import { formatClaim } from './telescope-format.js';
import { assertionsOf, type Pair, type Spellings } from './telescope-pair.js';
import { register } from './telescope-registry.js';

/** The functions that `makeAssertion` made. They must be awaited if the test is asynchronous. */
export type CustomAssertions<Name extends string, Values extends unknown[], Result> = Readonly<
  Record<
    Spellings<Name>,
    (
      ...values: Values
    ) => 0 extends 1 & Result ? void : Result extends PromiseLike<unknown> ? Promise<void> : void
  >
>;

function customPair(claim: string, test: (...values: never[]) => unknown): Pair {
  return {
    holds(...values) {
      const result = test(...values);
      return isPromise(result) ? Promise.resolve(result).then(Boolean) : Boolean(result);
    },
    explain(values, isNegated) {
      const opposite = claim.replaceAll(' to be ', ' not to be ');
      const text = formatClaim(isNegated ? opposite : claim, values);
      const isUnchanged = isNegated && opposite === claim;
      return { message: isUnchanged ? message('telescope.opposite', { claim: text }) : text };
    },
  };
}

/**
 * Adds an assertion and its opposite as globals, in both spellings, and returns them. A built-in
 * name is overridden.
 *
 * @param claim The text of a failure. `%s` and its kin stand for the values, and the opposite has
 * " not to be " for " to be ".
 * @example
 * makeAssertion('longer_than', '%s to be longer than %d', (text, n) => text.length > n);
 * assert_longer_than('abc', 2);
 * assertNotLongerThan('abc', 3);
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- for a test with no annotations
export function makeAssertion<Name extends string, Result, Values extends unknown[] = any[]>(
  name: Name,
  claim: string,
  test: (...values: Values) => Result,
): CustomAssertions<Name, Values, Result> {
  const isValid = [
    typeof name === 'string' && /^\p{ID_Continue}+$/u.test(name),
    typeof claim === 'string',
    typeof test === 'function',
  ];
  if (isValid.includes(false)) {
    const value = showInline([name, claim, test][isValid.indexOf(false)]);
    throw new Fault(message('telescope.wrongDefinition', { value }));
  }
  const assertions = assertionsOf(name, customPair(claim, test));
  register(assertions);
  return Object.fromEntries(assertions) as unknown as CustomAssertions<Name, Values, Result>;
}
