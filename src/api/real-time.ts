// Jest fakes the timers of a sandbox. Here they are the process's own, on which Node's streams,
// sockets and `fetch` depend, so Node's calls must pass the fakes by.
import timers from 'node:timers';
import timerPromises from 'node:timers/promises';
import { preserve } from '../engine/guard.js';

type Schedule = (...values: unknown[]) => unknown;

const SCHEDULERS = [
  [process, 'nextTick'],
  [globalThis, 'queueMicrotask'],
  [globalThis, 'setImmediate'],
  [globalThis, 'setInterval'],
  [globalThis, 'setTimeout'],
] as const;

/** Has `install` fake the timers, for users' code alone. */
export function sparingNode(install: () => void): void {
  const reals = SCHEDULERS.map(
    ([owner, name]) => [owner, name, Reflect.get(owner, name) as Schedule] as const,
  );
  const restores = [timers, timerPromises].map((module) => preserve(module, Object.keys(module)));
  install();
  for (const restore of restores) restore();
  for (const [owner, name, real] of reals) {
    const fake = Reflect.get(owner, name) as Schedule;
    const apply = (_: unknown, self: unknown, values: unknown[]): unknown =>
      Reflect.apply(isCalledByNode(apply) ? real : fake, self, values);
    if (fake !== real) Reflect.set(owner, name, new Proxy(fake, { apply }));
  }
}

function isCalledByNode(callee: (...values: never[]) => unknown): boolean {
  const restore = preserve(Error, ['prepareStackTrace', 'stackTraceLimit']);
  const holder: { stack?: string } = {};
  Error.stackTraceLimit = 1;
  Error.prepareStackTrace = (_, [caller]) => caller?.getFileName();
  Error.captureStackTrace(holder, callee);
  const file = holder.stack;
  restore();
  return file?.startsWith('node:') === true;
}
