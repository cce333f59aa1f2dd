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

/** One run of a step. */
export interface Turn {
  readonly step: Step;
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
export function runStep(turn: Turn): boolean | Promise<boolean> {
  const { step, running, owner, phase, key = '' } = turn;
  const limit = limitOf(running, step);
  running.phase = phase;
  running.at = step.at;
  running.limit = limit;
  running.isInterrupted = false;
  running.run.emit({ type: 'step', id: running.id, key, limit, at: step.at });

  const deadline = limit ? workingTime() + limit : Infinity;
  let returned: unknown;
  try {
    returned = runAs(running, () => step.run(running, owner));
    if (!isThenable(returned)) return finish(turn, deadline);
  } catch (error) {
    return fail(turn, error);
  }
  return awaitStep(turn, returned, deadline);
}

/** A clock that stands still while our own libraries load. */
function workingTime(): number {
  return now() - loadingTime();
}

function awaitStep(turn: Turn, result: PromiseLike<unknown>, deadline: number): Promise<boolean> {
  const { running } = turn;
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
      if (workingTime() >= deadline) end(() => timeOut(turn));
      else timer = setTimeout(watch, deadline - workingTime());
    };
    if (running.limit) timer = setTimeout(watch, Math.max(1, deadline - workingTime()));
    running.wake = () => end(() => false);
    Promise.resolve(result).then(
      () => end(() => finish(turn, deadline)),
      (error: unknown) => end(() => fail(turn, error)),
    );
  });
}

function finish(turn: Turn, deadline: number): boolean {
  const { step, running, phase } = turn;
  if (running.isInterrupted) return false;
  if (!step.lenient && workingTime() > deadline) return timeOut(turn);
  return !running.leaving || isAfter(phase);
}

function fail({ step, running }: Turn, error: unknown): false {
  running.caught(step.loading ? annotate(error, { nature: 'fatal' }) : error);
  return false;
}

function timeOut(turn: Turn): false {
  const { run, limit } = turn.running;
  run.isSpoiled = true;
  const sentence = message('problem.timeout', { limit: String(limit) });
  return fail(turn, new Fault(sentence, { at: turn.step.at }));
}

function isAfter(phase: Phase): boolean {
  return phase === 'afterEach' || phase === 'afterAll';
}

/** Runs an after-hook. If the set-up was cut short, the names it lacks are no news. */
export async function runAfterHook(turn: Turn, isSetUp: boolean): Promise<void> {
  const { failures } = turn.running;
  const known = failures.length;
  await runStep(turn);
  if (!isSetUp && failures[known]?.error instanceof ReferenceError) failures.splice(known, 1);
}
