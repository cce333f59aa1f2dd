import type { Case } from '../engine/case.js';
import type { RunOptions } from '../engine/file-run.js';
import type { Event } from '../model/event.js';
import type { Job } from '../model/job.js';
import type { Problem } from '../model/problem.js';
import { Collector } from '../results/collector.js';
import { runFile } from '../runner/run-file.js';
import type { FileOutcome, Lane, LaneOptions } from './lanes.js';

export interface LocalOptions extends LaneOptions, Pick<RunOptions, 'select' | 'shared'> {
  /** A tree that is loaded already, to run in place of the job's file. */
  readonly root?: Case;
}

/** Runs files in this process, with no watchdog. */
export class LocalLane implements Lane {
  readonly #strays: Problem[] = [];

  constructor(private readonly options: LocalOptions) {}

  async run(job: Job): Promise<FileOutcome> {
    const { settings, select, shared, signal, onEvent, root } = this.options;
    const collector = new Collector(job.path);
    const emit = (event: Event): void => {
      if (event.type === 'stray') this.#strays.push(event.problem);
      else collector.add(event);
      onEvent?.(event, collector);
    };
    let onAbort = (): void => undefined;
    const aborted = new Promise<void>((resolve) =>
      signal?.addEventListener('abort', (onAbort = () => resolve())),
    );
    await Promise.race([runFile({ job, settings, select, shared, emit }, root), aborted]);
    signal?.removeEventListener('abort', onAbort);
    return { result: collector.finish(), strays: this.#strays.splice(0) };
  }

  close(): Promise<Problem[]> {
    return Promise.resolve(this.#strays.splice(0));
  }
}
