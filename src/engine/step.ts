import { message } from '../model/message.js';
import { loadingTime } from '../platform/libraries.js';
import { clearTimeout, now, setTimeout } from '../platform/natives.js';
import { annotate, Fault } from '../problems/fault.js';
import type { Step } from './case.js';
import { runAs } from './context.js';
import type { Phase, Running } from './running.js';

const LEAST_LOADING_LIMIT = 5000;
/** Node's timers overflow beyond this. */
const LONGEST_LIMIT = 2 ** 31 - 1;

export interface Turn {
  readonly running: Running;
  readonly owner: Running;
  readonly phase: Phase;
  /** Names the step within its case, the same in every process. */
  readonly key?: string;
}

function limitOf({ run }: Running, { timeout = run.timeout, loading }: Step): number {
  if (timeout <= 0 || timeout > LONGEST_LIMIT) return 0;
  return loading ? Math.max(timeout, LEAST_LOADING_LIMIT) : timeout;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
}

/** Runs a step, and records what goes wrong on the case. Gives true if it ran to its end. */
export function runStep(step: Step, turn: Turn): boolean | Promise<boolean> {
  const { running, owner, phase, key = '' } = turn;
  const limit = limitOf(running, step);
  running.phase = phase;
  running.at = step.at;
  running.limit = limit;
  running.isInterrupted = false;
  running.run.emit({ type: 'step', id: running.id, key, limit, at: step.at });

  const start = now() - loadingTime();
  const remaining = (): number => (limit ? limit - (now() - loadingTime() - start) : Infinity);
  const fail = (error: unknown): false => {
    running.caught(step.loading ? annotate(error, { nature: 'fatal' }) : error);
    return false;
  };
  const timeOut = (): false => {
    running.run.isSpoiled = true;
    return fail(new Fault(message('problem.timeout', { limit: String(limit) }), { at: step.at }));
  };
  const finish = (): boolean => {
    if (running.isInterrupted) return false;
    return remaining() < 0 && !step.lenient ? timeOut() : !running.leaving || isAfter(phase);
  };

  let result: PromiseLike<unknown>;
  try {
    const returned = runAs(running, () => step.run(running, owner));
    if (!isThenable(returned)) return finish();
    result = returned;
  } catch (error) {
    return fail(error);
  }

  return new Promise((resolve) => {
    let timer: NodeJS.Timeout | undefined;
    let isWaiting = true;
    const end = (conclude: () => boolean): void => {
      if (!isWaiting) return;
      isWaiting = false;
      running.wake = undefined;
      clearTimeout(timer);
      resolve(conclude());
    };
    const watch = (): void => {
      if (remaining() <= 0) end(timeOut);
      else timer = setTimeout(watch, remaining());
    };
    if (limit) timer = setTimeout(watch, Math.max(1, remaining()));
    running.wake = () => end(() => false);
    Promise.resolve(result).then(
      () => end(finish),
      (error: unknown) => end(() => fail(error)),
    );
  });
}

function isAfter(phase: Phase): boolean {
  return phase === 'afterEach' || phase === 'afterAll';
}

/** Runs an after-hook. If the set-up was cut short, the names it lacks are no news. */
export async function runAfterHook(step: Step, turn: Turn, isSetUp: boolean): Promise<void> {
  const { failures } = turn.running;
  const known = failures.length;
  await runStep(step, turn);
  if (!isSetUp && failures[known]?.error instanceof ReferenceError) failures.splice(known, 1);
}
