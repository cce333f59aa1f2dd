import { message } from '../../model/message.js';
import { type ConditionStep, Refusal, type Step } from './steps.js';

/** Why a graph does not hold. */
export interface Miss {
  readonly step?: Step;
  /** The value that failed, and for a condition the one that it was compared with. */
  readonly values: readonly unknown[];
  /** Set if the step threw. */
  readonly thrown?: { readonly error: unknown };
}

/** Passes the values through the steps. Returns nothing if the graph holds. */
export function evaluate(steps: readonly Step[], given: readonly unknown[]): Miss | undefined {
  let values = given;
  // What the conditions since the last process found. They all test the same values, so that
  // `.gt(0).lt(10)` reads as English; the next process gets their joint verdicts.
  let misses: (Miss | undefined)[] | undefined;
  for (const step of steps) {
    try {
      if ('rule' in step) {
        const found = test(step, values);
        misses = misses ? pairUp(misses, found, (earlier, later) => earlier ?? later) : found;
      } else {
        values = step.process(misses ? misses.map((miss) => !miss) : [...values]);
        misses = undefined;
      }
    } catch (error) {
      return { step, values: error instanceof Refusal ? error.values : [], thrown: { error } };
    }
  }
  if (misses) return misses.find(Boolean);
  const falsy = values.findIndex((value) => !value);
  return falsy < 0 ? undefined : { step: steps.at(-1), values: [values[falsy]] };
}

function test(step: ConditionStep, values: readonly unknown[]): (Miss | undefined)[] {
  const { name, rule, expected, limit } = step;
  if (values.length === 0 || expected.length === 0)
    throw new Refusal(message('graph.noValues', { name }));
  return pairUp(values, expected, (...pair) => {
    const holds = rule.holds(pair[0] as never, pair[1] as never, limit);
    if (holds === undefined) throw new Refusal(message('check.unusable', { name }), pair);
    return holds ? undefined : { step, values: pair };
  });
}

/** The shorter list repeats. */
function pairUp<Item, Result>(
  left: readonly Item[],
  right: readonly Item[],
  join: (left: Item, right: Item) => Result,
): Result[] {
  const results: Result[] = [];
  for (let index = 0; index < Math.max(left.length, right.length); index += 1) {
    results.push(join(left[index % left.length] as Item, right[index % right.length] as Item));
  }
  return results;
}
