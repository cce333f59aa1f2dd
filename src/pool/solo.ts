import { availableParallelism } from 'node:os';
import path from 'node:path';
import { statOf } from '../files/discover.js';
import { isScript, type Job } from '../model/job.js';

/**
 * A run that is over within this time would gain nothing from a second worker. On two cores it
 * takes longer to pay off, since the reporters and V8's own threads already use the second core.
 */
const SOLO_TIME = availableParallelism() > 2 ? 150 : 400;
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
  return SOLO_TIME;
}
