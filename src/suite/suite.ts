import { availableParallelism } from 'node:os';
import type { Options } from '../config/options.js';
import { discover } from '../config/paths.js';
import { settingsOf } from '../config/settings.js';
import type { Job, Settings } from '../model/job.js';
import type { FileResult, RunResult } from '../model/result.js';
import { now } from '../platform/natives.js';
import { type FileOutcome, type Lane, type LaneOptions, runInLanes } from '../pool/lanes.js';
import { soloTime } from '../pool/solo.js';
import { WorkerLane } from '../pool/worker-lane.js';
import type { Progress } from '../reporters/reporter.js';
import { fingerprint, type SavedShard } from '../results/saved.js';
import { refuseOverwriting } from './reporting.js';
import { Updater } from './update.js';

/** The files to run, and how. */
export interface Suite {
  readonly jobs: readonly Job[];
  readonly options: Options;
  readonly settings: Settings;
  readonly shard?: SavedShard;
}

export interface Observers extends Pick<LaneOptions, 'signal' | 'onEvent' | 'tracksImports'> {
  /** Called in the order of the paths. */
  readonly onFile?: (file: FileResult) => void;
  readonly onOutcome?: (outcome: FileOutcome, job: Job) => void;
  readonly onProgress?: (progress: Progress) => void;
  /** Runs the files in this process, through the lane that it opens. */
  readonly openLocalLane?: (options: LaneOptions) => Lane;
}

/** Throws a Fault for a path that names nothing, or a report that would replace one of the files. */
export function findSuite(paths: readonly string[], options: Options, root: string): Suite {
  const settings = settingsOf(options, root);
  const jobs = discover({
    root,
    paths,
    include: options.include ?? [],
    exclude: options.exclude ?? [],
  });
  refuseOverwriting(options, root, jobs);
  const { shard } = options;
  if (!shard) return { jobs, options, settings };
  // Dealt out by path alone: sizes and times differ between machines, and all must deal alike.
  const own = jobs.filter((_, index) => index % shard.total === shard.index - 1);
  const suite = fingerprint(JSON.stringify([jobs, settings.grep, settings.tags]));
  return { jobs: own, options, settings, shard: { ...shard, files: jobs.length, suite } };
}

export async function runSuite(
  { jobs, options, settings, shard }: Suite,
  observers: Observers = {},
): Promise<RunResult> {
  const { signal, tracksImports, onProgress, openLocalLane } = observers;
  const start = now();
  const updater = options.update ? new Updater(settings.root, jobs) : undefined;
  const progress = { files: 0, totalFiles: jobs.length, cases: 0 };
  const timer = onProgress && setInterval(() => onProgress(progress), 100);
  const laneOptions: LaneOptions = {
    settings,
    isolate: options.isolate,
    signal,
    tracksImports,
    onEvent(event, collector) {
      if (event.type === 'end' && !event.isShell) progress.cases += 1;
      observers.onEvent?.(event, collector);
    },
  };
  try {
    const outcome = await runInLanes(jobs, {
      openLane: () => openLocalLane?.(laneOptions) ?? new WorkerLane(laneOptions),
      // With `--bail`, no file should start that the first failure would have spared.
      lanes: openLocalLane ? 1 : (options.workers ?? (settings.bail ? 1 : availableParallelism())),
      delay: options.workers === undefined ? soloTime(jobs, settings.root) : undefined,
      settings,
      signal,
      onFile(each, job) {
        progress.files += 1;
        observers.onOutcome?.(each, job);
        if (!each.result) return;
        updater?.apply(each.result);
        observers.onFile?.(each.result);
      },
    });
    return { ...outcome, strict: settings.strict, shard, duration: now() - start };
  } finally {
    clearInterval(timer);
  }
}
