import path from 'node:path';
import { statOf } from '../files/discover.js';
import { isScript, type Job } from '../model/job.js';

/** About what a worker takes to start. A run that is over by then would gain nothing from more. */
const START_TIME = 150;
/** Reading and running this much takes longer than that, however quick the cases are. */
const MANY_BYTES = 200 * 1024;

/** For how many milliseconds the first worker should work alone. */
export function soloTime(jobs: readonly Job[], root: string): number {
  let bytes = 0;
  for (const job of jobs) {
    // A script needs a process of its own in any case.
    if (isScript(job.path)) return 0;
    bytes += statOf(path.resolve(root, job.path))?.size ?? 0;
    if (bytes > MANY_BYTES) return 0;
  }
  return START_TIME;
}
