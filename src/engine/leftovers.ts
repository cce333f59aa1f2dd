import { createHook } from 'node:async_hooks';
import { message } from '../model/message.js';
import { nextTurn, now, sleep } from '../platform/natives.js';
import { origin } from './context.js';
import type { FileRun } from './file-run.js';
import type { Running } from './running.js';

const GRACE = 100;
const POLL = 2;

/** Node has no public way to ask whether a timer has fired or was cleared, or how it was set. */
interface Timer extends NodeJS.Timeout {
  readonly _destroyed: boolean;
  readonly _idleTimeout: number;
  readonly _repeat: number | null;
}

let hasSeenResource = false;

/** Whether any case in this process has made a promise, a timer or the like. */
export function hasBeenAsynchronous(): boolean {
  return hasSeenResource;
}

/** How many timers, requests and handles keep the process alive. */
export function countResources(): number {
  return process.getActiveResourcesInfo().length;
}

/** Waits, for at most `limit` ms, while the process is busier than `baseline` and `goOn` agrees. */
export async function waitForResources(
  baseline: number,
  limit: number,
  goOn = (): boolean => true,
): Promise<void> {
  const deadline = now() + limit;
  await nextTurn();
  for (let isLast = false; !isLast && goOn() && countResources() > baseline;) {
    // On a busy machine the time can pass unseen, and timers that fell due must still get their turn.
    isLast = now() >= deadline;
    await sleep(POLL);
    // The timer that woke us counts until the next turn.
    await nextTurn();
  }
}

function isLooseAndShort(timer: Timer): boolean {
  return !timer._destroyed && !timer.hasRef() && !timer._repeat && timer._idleTimeout <= GRACE;
}

/** Starts to note a file's timers. The function that it returns gives them time and names them. */
export function watchLeftovers(run: FileRun): () => Promise<void> {
  const baseline = countResources();
  let timers: [Timer, Running][] = [];
  let pruneAt = 1000;
  const hook = createHook({
    init(_id, type, _trigger, resource) {
      const source = origin();
      if (source?.run !== run) return;
      hasSeenResource = true;
      if (type !== 'Timeout') return;
      if (timers.push([resource as Timer, source]) < pruneAt) return;
      timers = timers.filter(([timer]) => !timer._destroyed);
      pruneAt = timers.length * 2 + 1000;
    },
  }).enable();

  return async () => {
    // A timer that does not hold the process can fail a case all the same.
    const loose = timers.flatMap(([timer]) => (isLooseAndShort(timer) ? timer.ref() : []));
    await waitForResources(baseline, GRACE);
    for (const timer of loose) timer.unref();
    hook.disable();
    const left = new Map<Running, number>();
    for (const [timer, source] of timers) {
      if (timer._destroyed || !timer.hasRef()) continue;
      left.set(source, (left.get(source) ?? 0) + 1);
      // Where the process lives on, it must at least be able to end.
      timer.unref();
    }
    for (const [source, count] of left) source.note(message('note.timersLeft', { count }));
    run.isSpoiled ||= left.size > 0 || countResources() > baseline;
  };
}
