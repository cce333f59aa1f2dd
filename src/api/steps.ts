import type { Step } from '../engine/case.js';
import { type Callback, invoke, invokeWithDone } from '../engine/invoke.js';
import type { Running } from '../engine/running.js';
import { type HookRole, isScript } from '../model/job.js';
import { message } from '../model/message.js';
import type { Place } from '../model/place.js';
import { Fault } from '../problems/fault.js';
import { showInline } from '../problems/show.js';
import { callerOf, currentCollection } from './collection.js';

/** A step that calls a function with the values, and with `done` if it takes one more. */
export function stepOf(
  callback: Callback,
  values: readonly unknown[],
  at: Place,
  timeout: unknown,
): Step {
  return {
    at,
    timeout: typeof timeout === 'number' && timeout > 0 ? timeout : undefined,
    lenient: true,
    run(running) {
      const self = (running.self ??= {});
      if (callback.length <= values.length) return invoke(callback, self, values);
      return invokeWithDone(callback, self, values, (error) => running.caught(error, 'stray'));
    },
  };
}

export function defineHook(
  name: string,
  role: HookRole,
  callback: unknown,
  timeout: unknown,
): void {
  const { hooks, running } = currentCollection(name);
  if (typeof callback !== 'function') {
    throw new Fault(message('misuse.wantsFunction', { name, value: showInline(callback) }));
  }
  const step = stepOf(callback as Callback, [], callerOf(running), timeout);
  const run: Step['run'] = (each, owner) => (runsBare(each) ? undefined : step.run(each, owner));
  hooks[role].push({ ...step, run });
}

/** Jest runs no each-hook around `test.concurrent`, and its suites count on that. */
function runsBare({ node, run }: Running): boolean {
  return node.modifiers.concurrent === true && !node.isGroup && isScript(run.path);
}
