import { type Message, message } from '../../model/message.js';
import type { Rule } from './conditions.js';
import type { Change } from './transforms.js';
import type { Process } from './types.js';
import { isPromise } from './values.js';

/** `name` is the method that added it, as the caller spelled it. */
export type Step = ProcessStep | ConditionStep;

export interface ProcessStep {
  readonly name: string;
  readonly process: Process;
}

export interface ConditionStep {
  readonly name: string;
  readonly rule: Rule;
  readonly expected: readonly unknown[];
  readonly limit: number;
}

/** Thrown by a step of ours that cannot go on, with the value that it stopped at if there is one. */
export class Refusal extends Error {
  constructor(
    readonly reason: Message,
    readonly values: readonly unknown[] = [],
  ) {
    super(reason.key);
  }
}

export function pickStep(name: string, positions: readonly number[]): Step {
  return { name, process: (values: unknown[]) => positions.map((each) => values[each - 1]) };
}

export function transformStep(name: string, change: Change): Step {
  const apply = (value: unknown): unknown => {
    const changed = change(value);
    if (changed === undefined) throw new Refusal(message('graph.unfit', { name }), [value]);
    return changed;
  };
  return { name, process: (values) => values.map(apply) };
}

export function callbackStep(
  name: 'map' | 'filter',
  callback: (value: unknown, position: number, ...extra: never[]) => unknown,
  extra: readonly unknown[],
): Step {
  const apply = (value: unknown, index: number): unknown =>
    refusePromise(name, callback(value, index + 1, ...(extra as never[])));
  return {
    name,
    process: (values: unknown[]) => (name === 'map' ? values.map(apply) : values.filter(apply)),
  };
}

/** A user's process, held to its contract. */
export function foreignStep(name: string, process: Process): Step {
  const checked = (values: unknown[]): unknown[] => {
    const result = refusePromise(name, process(values));
    if (!Array.isArray(result)) throw new Refusal(message('graph.noList'), [result]);
    return Array.from(result, (value) => refusePromise(name, value));
  };
  return { name, process: checked };
}

/** A promise is truthy, so it would pass whatever it came to. */
function refusePromise(name: string, result: unknown): unknown {
  if (!isPromise(result)) return result;
  result.then(undefined, () => undefined);
  throw new Refusal(message('graph.promise', { name }));
}
