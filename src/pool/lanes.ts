import type { Event } from '../model/event.js';
import type { Job, Settings } from '../model/job.js';
import type { Problem } from '../model/problem.js';
import type { FileResult, RunResult } from '../model/result.js';
import { now } from '../platform/natives.js';
import type { Collector } from '../results/collector.js';
import { fails } from '../results/verdict.js';

export interface FileOutcome {
  /** Undefined if a filter left nothing of the file. */
  readonly result?: FileResult;
  readonly strays: readonly Problem[];
  /** The users' modules that it loaded, if they were asked for and its process lived to tell. */
  readonly imports?: readonly string[];
}

export interface LaneOptions {
  readonly settings: Settings;
  readonly isolate?: boolean;
  readonly tracksImports?: boolean;
  readonly signal?: AbortSignal;
  readonly onEvent?: (event: Event, collector: Collector) => void;
}

/** A place where files run one after another. */
export interface Lane {
  /** Resolves once it could start on a file at once. */
  warmUp?(): Promise<void>;
  /** Tells it which file comes after the running one, so that it need not wait to be asked. */
  announce?(job: Job): void;
  run(job: Job, isLast: boolean): Promise<FileOutcome>;
  /** Resolves to the problems that came after its last file. */
  close(): Promise<Problem[]>;
}

export interface Spread {
  readonly openLane: () => Lane;
  readonly lanes: number;
  /** Milliseconds before further lanes open to help the first. Without it, all start together. */
  readonly delay?: number;
  readonly settings: Settings;
  readonly signal?: AbortSignal;
  /** Called in the order of the jobs, whichever ends first. */
  readonly onFile?: (outcome: FileOutcome, job: Job) => void;
}

/** For a file that takes no longer, the wait between files is a large share of the time. */
const BRISK = 50;

/** Spreads files over lanes. */
export async function runInLanes(
  jobs: readonly Job[],
  spread: Spread,
): Promise<Pick<RunResult, 'files' | 'problems' | 'stopped'>> {
  const { settings, signal } = spread;
  const outcomes: (FileOutcome | undefined)[] = [];
  const files: FileResult[] = [];
  const problems: Problem[] = [];
  const lanes: Promise<Problem[]>[] = [];
  let started = 0;
  let released = 0;
  let hasBailed = false;
  /** Tells the lanes that are still warming up that no file is left for them. */
  const waiting: (() => void)[] = [];
  const hasWork = (): boolean => started < jobs.length && !hasBailed && !signal?.aborted;
  const claim = (): number | undefined => (hasWork() ? started++ : undefined);

  function release(): void {
    for (
      let outcome, job;
      (outcome = outcomes[released]) && (job = jobs[released]);
      released += 1
    ) {
      spread.onFile?.(outcome, job);
      if (outcome.result) files.push(outcome.result);
      problems.push(...outcome.strays);
    }
  }
  async function work(isExtra: boolean): Promise<Problem[]> {
    const lane = spread.openLane();
    // A file given to a worker that is still booting would wait while another worker idles.
    if (isExtra)
      await Promise.race([lane.warmUp?.(), new Promise<void>((resolve) => waiting.push(resolve))]);
    let isBrisk = false;
    for (let index = claim(); index !== undefined;) {
      const start = now();
      const running = lane.run(jobs[index] as Job, index === jobs.length - 1);
      const ahead = isBrisk && !settings.bail ? claim() : undefined;
      if (ahead !== undefined) lane.announce?.(jobs[ahead] as Job);
      // Only now, so that the worker need not wait for the reporters.
      release();
      const outcome = (outcomes[index] = await running);
      hasBailed ||=
        settings.bail && outcome.result !== undefined && fails(outcome.result, settings.strict);
      // Behind a slow file, the next would be kept from a lane that is free.
      isBrisk = now() - start < BRISK && (spread.delay !== undefined || spread.lanes === 1);
      index = signal?.aborted ? undefined : (ahead ?? claim());
    }
    for (const giveUp of waiting.splice(0)) giveUp();
    const closing = lane.close();
    release();
    return closing;
  }
  function addLanes(count: number, areExtra: boolean): void {
    for (let left = Math.min(count, jobs.length - started); left > 0 && hasWork(); left -= 1) {
      const lane = work(areExtra);
      // It is awaited below, though perhaps only after an earlier lane.
      lane.catch(() => undefined);
      lanes.push(lane);
    }
  }

  let timer: NodeJS.Timeout | undefined;
  if (spread.delay === undefined) addLanes(spread.lanes, false);
  else {
    addLanes(1, false);
    timer = setTimeout(() => addLanes(spread.lanes - 1, true), spread.delay);
  }
  try {
    for (const lane of lanes) problems.push(...(await lane));
  } finally {
    clearTimeout(timer);
  }
  return {
    files,
    problems,
    stopped: signal?.aborted ? 'interrupt' : hasBailed ? 'bail' : undefined,
  };
}
