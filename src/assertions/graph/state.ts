import { message } from '../../model/message.js';
import { Fault } from '../../problems/fault.js';
import { countAssertion } from '../../problems/tally.js';
import { evaluate, type Miss } from './evaluate.js';
import { checkArguments, failure } from './faults.js';
import { foreignStep, type Step } from './steps.js';
import { switches } from './switches.js';
import type { GraphCallback, Process } from './types.js';
import { isPromise } from './values.js';

export type Verdict = 'pass' | 'fail';

/** Every graph's state, out of its users' reach. */
export const states = new WeakMap<object, State>();

export function isFunction(value: unknown): value is GraphCallback {
  return typeof value === 'function';
}

export function isFunctionList(value: unknown): boolean {
  return Array.isArray(value) && value.every(isFunction);
}

/** What a graph consists of. */
export class State {
  readonly steps: Step[] = [];
  readonly callbacks: Record<Verdict, GraphCallback[]> = { pass: [], fail: [] };
  name?: string;
  soft: boolean | undefined = switches.softFail || undefined;
  isTainted = false;

  constructor(method: string, parts: readonly unknown[]) {
    const vacant: Verdict[] = ['pass', 'fail'];
    for (const part of parts) {
      if (typeof part === 'string') this.name = part;
      else if (typeof part === 'boolean') this.soft = part;
      else if (Array.isArray(part) || states.has(part as object)) this.import(method, part);
      else {
        const verdict = isFunction(part) ? vacant.shift() : undefined;
        if (verdict) this.listen(method, verdict, part);
        else checkArguments(method, [part], () => part === undefined);
      }
    }
  }

  get isSoft(): boolean {
    return this.soft ?? switches.softFail;
  }

  taint(method: string): void {
    if (switches.strictTaint) throw new Fault(message('graph.tainted', { name: method }));
    this.isTainted = true;
  }

  import(method: string, source: unknown): void {
    const other = states.get(source as object);
    if (!other) checkArguments(method, [source], isFunctionList);
    this.taint(method);
    const steps = other?.steps ?? (source as Process[]).map((each) => foreignStep(method, each));
    this.steps.push(...steps);
  }

  listen(method: string, verdict: Verdict, callback: unknown): void {
    checkArguments(method, [callback], isFunction);
    this.taint(method);
    this.callbacks[verdict].push(callback as GraphCallback);
  }

  /** Evaluates the graph and tells its callbacks. */
  judge(values: readonly unknown[]): Miss | undefined {
    countAssertion();
    const miss = evaluate(this.steps, values);
    callAll(this.callbacks[miss ? 'fail' : 'pass'], values);
    return miss;
  }

  /** A call of the graph. `entry` is the function that the user called. */
  demand(values: readonly unknown[], entry: (...values: unknown[]) => unknown): boolean {
    if (switches.bypassEval) return true;
    const miss = this.judge(values);
    if (miss && !this.isSoft) throw failure(this.name, values, miss, entry);
    return !miss;
  }
}

/** A callback only listens, so no error of its own may change the verdict or stop the others. */
export function callAll(callbacks: readonly GraphCallback[], values: readonly unknown[]): void {
  for (const callback of callbacks) {
    try {
      const result = callback(...values);
      if (isPromise(result)) result.then(undefined, () => undefined);
    } catch {
      continue;
    }
  }
}
