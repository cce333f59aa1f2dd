import type { Event } from '../model/event.js';
import type { Job, Settings } from '../model/job.js';
import type { Problem } from '../model/problem.js';
import type { FileResult, RunResult } from '../model/result.js';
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
  run(job: Job, isLast: boolean): Promise<FileOutcome>;
  /** Resolves to the problems that came after its last file. */
  close(): Promise<Problem[]>;
}

export interface Spread {
  readonly openLane: () => Lane;
  readonly lanes: number;
  /** Milliseconds to wait before opening more than one lane. A short run is over by then. */
  readonly delay: number;
  readonly settings: Settings;
  readonly signal?: AbortSignal;
  /** Called in the order of the jobs, whichever ends first. */
  readonly onFile?: (outcome: FileOutcome, job: Job) => void;
}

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
  let timer: NodeJS.Timeout | undefined;
  const hasWork = (): boolean => started < jobs.length && !hasBailed && !signal?.aborted;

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
  async function work(): Promise<Problem[]> {
    const lane = spread.openLane();
    while (hasWork()) {
      const index = started++;
      const outcome = await lane.run(jobs[index] as Job, started === jobs.length);
      hasBailed ||=
        settings.bail && outcome.result !== undefined && fails(outcome.result, settings.strict);
      outcomes[index] = outcome;
      release();
    }
    return lane.close();
  }
  function addLanes(): void {
    do {
      if (!hasWork() || lanes.length >= spread.lanes) return;
      const lane = work();
      // It is awaited below, though perhaps only after an earlier lane.
      lane.catch(() => undefined);
      lanes.push(lane);
    } while (spread.delay === 0 || lanes.length > 1);
    timer = setTimeout(addLanes, spread.delay);
  }

  addLanes();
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
