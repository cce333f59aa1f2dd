import { isDeepStrictEqual } from 'node:util';
import {
  isNumeric,
  matches,
  membersOf,
  numberIn,
  type Ordered,
  ordering,
  type Pattern,
  regExpOf,
  scaleOf,
} from './values.js';

export interface Rule<Expected = never> {
  /** The verdict, or undefined if values of these types cannot be compared. */
  readonly holds: (value: never, expected: Expected, limit: number) => boolean | undefined;
  /** What `typeCheck` lets through as an expected value. Without it, anything. */
  readonly accepts?: (expected: unknown) => unknown;
  /** The first argument is a limit, and the expected values follow it. */
  readonly hasLimit?: boolean;
  /** A diff of the two values explains a failure. */
  readonly comparable?: boolean;
}

export interface Condition<Expected = never, Nickname extends string = string> {
  readonly rule: Rule<Expected>;
  readonly nicknames: readonly Nickname[];
}

function row<Expected, Nickname extends string>(
  rule: Rule<Expected>,
  ...nicknames: Nickname[]
): Condition<Expected, Nickname> {
  return { rule, nicknames };
}

function equality(holds: (value: unknown, expected: unknown) => boolean): Rule<unknown> {
  return { holds, comparable: true };
}

function order(holds: (value: Ordered, bound: Ordered) => boolean): Rule<Ordered> {
  return { holds: ordering(holds), accepts: scaleOf };
}

function matching(isUnicode: boolean): Rule<Pattern> {
  return {
    holds: (text, pattern) => matches(text, pattern, isUnicode),
    accepts: (pattern) => regExpOf(pattern, isUnicode),
  };
}

function spells(text: unknown, number: unknown): boolean {
  if (typeof text !== 'string' || !isNumeric(number)) return false;
  return text === String(number) || numberIn(text) === number;
}

const within: Rule<number> = {
  hasLimit: true,
  accepts: (center) => typeof center === 'number',
  holds(value: unknown, center, limit) {
    if (typeof value !== 'number' || typeof center !== 'number') return undefined;
    // In binary, 1.1 - 1 is a hair more than 0.1. The slack covers that rounding and no more.
    const size = Math.max(Math.abs(value), Math.abs(center));
    const slack = Math.min(size * Number.EPSILON, limit * 1e-6);
    return value === center || Math.abs(value - center) <= limit + slack;
  },
};

const contained: Rule<object | string> = {
  accepts: (container) => typeof container === 'string' || Object(container) === container,
  holds(value: unknown, container) {
    if (typeof container !== 'string')
      return membersOf(container)?.some((member) => isDeepStrictEqual(value, member));
    return typeof value === 'string' ? container.includes(value) : undefined;
  },
};

const equal = equality((a, b) => a === b);
const same = equality((a, b) => a === b || spells(a, b) || spells(b, a));
const equallyTrue: Rule<unknown> = { holds: (a: unknown, b) => !a === !b };
const less = order((a, b) => a < b);
const greater = order((a, b) => a > b);
const atMost = order((a, b) => a <= b);
const atLeast = order((a, b) => a >= b);

// prettier-ignore
export const CONDITIONS = {
  toBeWithin:       row(within,                      'within', 'isWithin', 'ifWithin'),
  toBeEqual:        row(equal,                       'equal', 'isEqual', 'ifEqual'),
  toBeBoolEqual:    row(equallyTrue,                 'boolequal', 'isBoolEqual', 'ifBoolEqual'),
  toBeStrictEqual:  row(equality(Object.is),         'strictequal', 'isStrictEqual', 'ifStrictEqual'),
  toBeSame:         row(same,                        'same', 'isSame', 'ifSame'),
  toBeDeepEqual:    row(equality(isDeepStrictEqual), 'deepequal', 'isDeepEqual', 'ifDeepEqual'),
  toBeContained:    row(contained,                   'contained', 'isContained', 'ifContained'),
  toBeMatch:        row(matching(false),             'match', 'isMatch', 'ifMatch'),
  toBeUMatch:       row(matching(true),              'umatch', 'isUMatch', 'ifUMatch'),
  toBeLessThan:     row(less,    'less', 'lt', 'toBeLess', 'toBeLT', 'isLess', 'isLT', 'ifLess', 'ifLt'),
  toBeGreatThan:    row(greater, 'great', 'gt', 'toBeGreat', 'toBeGT', 'isGreat', 'isGT', 'ifGreat', 'ifGt'),
  toBeLessOrEqual:  row(atMost,  'lessOrEqual', 'le', 'toBeLE', 'isLessOrEqual', 'isLE', 'ifLesserOrEqual', 'ifLE'),
  toBeGreatOrEqual: row(atLeast, 'greatOrEqual', 'ge', 'toBeGE', 'isGreatOrEqual', 'isGE', 'ifGreatOrEqual', 'ifGE'),
};
