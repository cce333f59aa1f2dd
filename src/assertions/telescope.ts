// Telescope's assertions. Each comes with its opposite, and both in two spellings.
import type { Ordered, Pattern } from './graph/values.js';
import { assertionNamed } from './telescope-registry.js';
import type { TypeName } from './telescope-rules.js';

export { makeAssertion, makeAssertion as make_assertion } from './telescope-custom.js';

type Unary = (value: unknown) => void;
type Binary = (value: unknown, expected: unknown) => void;
type OnOrder = (value: Ordered, bound: Ordered) => void;
type OnText = (pattern: Pattern, text: string) => void;
type OnType = (value: unknown, type: TypeName) => void;
interface OnCode {
  (code: () => never): void;
  (code: () => PromiseLike<unknown>): Promise<void>;
  (code: () => unknown): void;
}

/** The value is `null`, `undefined` or `""`. */
export const assert_blank: Unary = assertionNamed('assert_blank');
export const assertBlank: Unary = assertionNamed('assertBlank');
export const assert_not_blank: Unary = assertionNamed('assert_not_blank');
export const assertNotBlank: Unary = assertionNamed('assertNotBlank');

/** The array, set, map or object has no members. Other values fail both ways. */
export const assert_empty: Unary = assertionNamed('assert_empty');
export const assertEmpty: Unary = assertionNamed('assertEmpty');
export const assert_not_empty: Unary = assertionNamed('assert_not_empty');
export const assertNotEmpty: Unary = assertionNamed('assertNotEmpty');

/** `value === expected` */
export const assert_equal: Binary = assertionNamed('assert_equal');
export const assertEqual: Binary = assertionNamed('assertEqual');
export const assert_not_equal: Binary = assertionNamed('assert_not_equal');
export const assertNotEqual: Binary = assertionNamed('assertNotEqual');

/** The function throws, or its promise rejects. Await the check of an asynchronous one. */
export const assert_error = assertionNamed('assert_error') as OnCode;
export const assertError = assertionNamed('assertError') as OnCode;
export const assert_not_error = assertionNamed('assert_not_error') as OnCode;
export const assertNotError = assertionNamed('assertNotError') as OnCode;

/** `value === false` */
export const assert_false: Unary = assertionNamed('assert_false');
export const assertFalse: Unary = assertionNamed('assertFalse');
export const assert_not_false: Unary = assertionNamed('assert_not_false');
export const assertNotFalse: Unary = assertionNamed('assertNotFalse');

/** `value > bound` */
export const assert_greater_than: OnOrder = assertionNamed('assert_greater_than');
export const assertGreaterThan: OnOrder = assertionNamed('assertGreaterThan');
export const assert_not_greater_than: OnOrder = assertionNamed('assert_not_greater_than');
export const assertNotGreaterThan: OnOrder = assertionNamed('assertNotGreaterThan');

/** `value >= bound` */
export const assert_gte: OnOrder = assertionNamed('assert_gte');
export const assertGte: OnOrder = assertionNamed('assertGte');
export const assert_not_gte: OnOrder = assertionNamed('assert_not_gte');
export const assertNotGte: OnOrder = assertionNamed('assertNotGte');

/** `value < bound` */
export const assert_less_than: OnOrder = assertionNamed('assert_less_than');
export const assertLessThan: OnOrder = assertionNamed('assertLessThan');
export const assert_not_less_than: OnOrder = assertionNamed('assert_not_less_than');
export const assertNotLessThan: OnOrder = assertionNamed('assertNotLessThan');

/** `value <= bound` */
export const assert_lte: OnOrder = assertionNamed('assert_lte');
export const assertLte: OnOrder = assertionNamed('assertLte');
export const assert_not_lte: OnOrder = assertionNamed('assert_not_lte');
export const assertNotLte: OnOrder = assertionNamed('assertNotLte');

/** The text, which comes second, matches the pattern. */
export const assert_match: OnText = assertionNamed('assert_match');
export const assertMatch: OnText = assertionNamed('assertMatch');
export const assert_not_match: OnText = assertionNamed('assert_not_match');
export const assertNotMatch: OnText = assertionNamed('assertNotMatch');

/** The value is `null` or `undefined`. */
export const assert_nil: Unary = assertionNamed('assert_nil');
export const assertNil: Unary = assertionNamed('assertNil');
export const assert_not_nil: Unary = assertionNamed('assert_not_nil');
export const assertNotNil: Unary = assertionNamed('assertNotNil');

/** `value === true` */
export const assert_true: Unary = assertionNamed('assert_true');
export const assertTrue: Unary = assertionNamed('assertTrue');
export const assert_not_true: Unary = assertionNamed('assert_not_true');
export const assertNotTrue: Unary = assertionNamed('assertNotTrue');

/** The value has this type, or is an instance of this class. */
export const assert_type: OnType = assertionNamed('assert_type');
export const assertType: OnType = assertionNamed('assertType');
export const assert_not_type: OnType = assertionNamed('assert_not_type');
export const assertNotType: OnType = assertionNamed('assertNotType');
