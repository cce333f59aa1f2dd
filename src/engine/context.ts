import { AsyncLocalStorage } from 'node:async_hooks';
import { message } from '../model/message.js';
import { Fault } from '../problems/fault.js';
import type { FileRun } from './file-run.js';
import type { Running } from './running.js';

// Node 20 keeps the store on every promise and timer, where printing one would spill a whole case.
const storage = new AsyncLocalStorage<() => Running>();

/** Runs a case's code, and follows it through its promises, timers and callbacks. */
export function runAs<Result>(running: Running, code: () => Result): Result {
  return storage.run(() => running, code);
}

/** The case that started the calling code. */
export function origin(): Running | undefined {
  return storage.getStore()?.();
}

/** The runs under way, innermost last. There are several only if a case uses the library. */
export const activeRuns: FileRun[] = [];

/**
 * The case that the calling code works for. A server that `before all` started, or a pool that an
 * earlier page opened, works for the case that is running now.
 */
export function currentCase(): Running | undefined {
  const source = origin();
  const isLive = source !== undefined && !source.run.isFinished;
  if (isLive && (!source.node.isGroup || source.run.inFlight.has(source))) return source;
  const run = isLive ? source.run : activeRuns.at(-1);
  if (run?.inFlight.size === 1) return run.inFlight.values().next().value;
  return source ?? run?.root;
}

/** The current case, for a function that makes no sense without one. */
export function requireCase(name: string): Running {
  const running = currentCase();
  if (!running) throw new Fault(message('misuse.outsideRun', { name }));
  return running;
}
