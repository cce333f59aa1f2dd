import { Leaving } from '../engine/running.js';
import { message } from '../model/message.js';
import { show, showInline } from '../problems/show.js';
import { isPromise, matches, membersOf, ordering, typeOf } from './graph/values.js';
import type { Pair } from './telescope-pair.js';

/** A class, a result of `typeof`, `"null"`, `"array"`, or Lua's `"nil"` or `"table"`. */
export type TypeName =
  | (abstract new (...parameters: never[]) => unknown)
  | ('string' | 'number' | 'bigint' | 'boolean' | 'symbol' | 'undefined' | 'object' | 'function')
  | ('null' | 'array' | 'nil' | 'table');

const TYPEOF = /^(?:string|number|bigint|boolean|symbol|undefined|object|function|null)$/;

function isNil(value: unknown): boolean {
  return value === null || value === undefined;
}

function isEmpty(value: unknown): boolean | undefined {
  const members = membersOf(value);
  return members && members.length === 0;
}

/** A misspelt type gives no verdict, or `assert_not_type` would pass for every value. */
function isOfType(value: unknown, type: unknown): boolean | undefined {
  if (typeof type === 'function')
    return type.prototype ? !isNil(value) && Object(value) instanceof type : undefined;
  if (type === 'array') return Array.isArray(value);
  if (type === 'nil') return isNil(value);
  if (type === 'table') return typeOf(value) === 'object';
  return typeof type === 'string' && TYPEOF.test(type) ? typeOf(value) === type : undefined;
}

/** A pair whose sentences name its one or two values. */
function pair(holds: Pair['holds'], key: string, oppositeKey: string): Pair {
  return {
    holds,
    explain: ([value, other], isNegated) => ({
      message: message(isNegated ? oppositeKey : key, {
        value: showInline(value),
        other: showInline(other),
      }),
    }),
  };
}

function equalPair(): Pair {
  const { holds, explain } = pair((a, b) => a === b, 'telescope.equal', 'telescope.notEqual');
  return {
    holds,
    explain(values, isNegated) {
      if (isNegated) return explain(values, true);
      const [received, expected] = values.slice(0, 2).map((value) => show(value));
      const areTwins = received === expected && typeOf(values[0]) === 'object';
      const notes = areTwins ? [message('note.useToEqual')] : undefined;
      return { ...explain(values, false), expected, received, comparable: true, notes };
    },
  };
}

function typePair(): Pair {
  return {
    holds: isOfType,
    explain: ([value, type], isNegated) => ({
      message: message(isNegated ? 'telescope.notType' : 'telescope.type', {
        value: showInline(value),
        type: typeof type === 'function' ? type.name : String(type),
      }),
    }),
  };
}

function errorPair(): Pair {
  const thrownBy = new WeakMap<object, unknown>();
  const holds = (code: unknown): ReturnType<Pair['holds']> => {
    // Calling what is no function would throw too, and so pass.
    if (typeof code !== 'function') return undefined;
    const keep = (error: unknown): true => {
      if (error instanceof Leaving) throw error;
      thrownBy.set(code, error);
      return true;
    };
    try {
      const result = (code as () => unknown)();
      return isPromise(result) && Promise.resolve(result).then(() => false, keep);
    } catch (error) {
      return keep(error);
    }
  };
  const explain: Pair['explain'] = ([code], isNegated) => {
    const error = thrownBy.get(code as object);
    const value = showInline(code);
    const text = error instanceof Error ? String(error) : showInline(error);
    return {
      message: isNegated
        ? message('telescope.notError', { value, error: text.replace(/\.$/, '') })
        : message('telescope.error', { value }),
    };
  };
  return { holds, explain };
}

/** Telescope's own pairs, by name. */
// prettier-ignore
export const builtInPairs = (): Record<string, Pair> => ({
  blank:        pair((a) => isNil(a) || a === '', 'telescope.blank',       'telescope.notBlank'),
  empty:        pair(isEmpty,                     'telescope.empty',       'telescope.notEmpty'),
  equal:        equalPair(),
  error:        errorPair(),
  false:        pair((a) => a === false,          'telescope.isFalse',     'telescope.notFalse'),
  greater_than: pair(ordering((a, b) => a > b),   'telescope.greaterThan', 'telescope.notGreaterThan'),
  gte:          pair(ordering((a, b) => a >= b),  'telescope.gte',         'telescope.notGte'),
  less_than:    pair(ordering((a, b) => a < b),   'telescope.lessThan',    'telescope.notLessThan'),
  lte:          pair(ordering((a, b) => a <= b),  'telescope.lte',         'telescope.notLte'),
  match:        pair((a, b) => matches(b, a),     'telescope.match',       'telescope.notMatch'),
  nil:          pair(isNil,                       'telescope.nil',         'telescope.notNil'),
  true:         pair((a) => a === true,           'telescope.isTrue',      'telescope.notTrue'),
  type:         typePair(),
});
