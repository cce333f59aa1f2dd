import { message } from '../../model/message.js';
import { type Details, Fault } from '../../problems/fault.js';
import { show, showInline } from '../../problems/show.js';
import type { Miss } from './evaluate.js';
import { Refusal } from './steps.js';
import { switches } from './switches.js';

/** The error for a graph that does not hold. Its stack starts at whoever called `entry`. */
export function failure(
  name: string | undefined,
  given: readonly unknown[],
  miss: Miss,
  entry: (...values: unknown[]) => unknown,
): Fault {
  const values = `(${given.map(showInline).join(', ')})`;
  const sentence = name
    ? message('graph.failed', { name, values })
    : message('graph.failedUnnamed', { values });
  // With no nature, it is the case's own check only if the test file made the call. So `mustThrow`
  // can name a graph that guards the code under test.
  const fault = new Fault(sentence, { kind: 'fail', nature: undefined, ...explain(miss) });
  if (miss.thrown && !(miss.thrown.error instanceof Refusal)) fault.cause = miss.thrown.error;
  Error.captureStackTrace(fault, entry);
  return fault;
}

function explain({ step, values, thrown }: Miss): Details {
  const rule = step && 'rule' in step ? step.rule : undefined;
  const margin = step && 'rule' in step && step.rule.hasLimit ? ` ± ${step.limit}` : '';
  const [received, expected] = values.map((value) => show(value));
  const details = { check: step?.name, received, expected: expected && expected + margin };
  if (!thrown) return { ...details, comparable: rule?.comparable };
  const { error } = thrown;
  if (error instanceof Refusal) return { ...details, notes: [error.reason] };
  return { ...details, detail: `← ${error instanceof Error ? String(error) : showInline(error)}` };
}

/** Refuses the first argument that `accepts` does not, unless `typeCheck` is off. */
export function checkArguments(
  name: string,
  given: readonly unknown[],
  accepts: (argument: unknown) => unknown,
): void {
  const wrong = switches.typeCheck ? given.findIndex((each) => !accepts(each)) : -1;
  if (wrong >= 0)
    throw new Fault(message('graph.wrongArgument', { name, value: showInline(given[wrong]) }));
}
