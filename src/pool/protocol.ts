import type { Job, Settings } from '../model/job.js';

// A worker writes its events to a file rather than a pipe: the write never blocks, and what was
// written survives a kill. Its standard output and error are one more file, the spool.
/** Orders come in, and a byte goes out when the worker has booted or done a file. */
export const CONTROL_FD = 3;
export const JOURNAL_FD = 4;
/** The spool again, opened for reading. */
export const SPOOL_FD = 5;

export interface Order {
  readonly job: Job;
  readonly settings: Settings;
  readonly tracksImports: boolean;
}
