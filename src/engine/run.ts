import { ROOT_ID } from '../model/event.js';
import type { Case } from './case.js';
import { activeRuns } from './context.js';
import { FileRun, type RunOptions } from './file-run.js';
import { GroupRun } from './group.js';
import { guardProcess } from './guard.js';
import { watchLeftovers } from './leftovers.js';
import { Running } from './running.js';

/** How long leftover timers and clean-ups may keep the process from answering. */
const WIND_DOWN_LIMIT = 2000;

/** Runs a file's tree. All results come as events; the returned run only tells of the process. */
export async function runTree(root: Case, options: RunOptions): Promise<FileRun> {
  const run = new FileRun(options);
  const running = new Running(run, root, ROOT_ID);
  run.root = running;
  const release = guardProcess();
  const awaitLeftovers = watchLeftovers(run);
  activeRuns.push(run);
  try {
    await new GroupRun(running, { ancestors: [], focus: 'free' }).run(async () => {
      run.emit({ type: 'step', id: ROOT_ID, key: 'end', limit: WIND_DOWN_LIMIT, at: root.head.at });
      await awaitLeftovers();
      for (const cleanup of run.cleanups.splice(0).reverse()) {
        try {
          cleanup();
        } catch {
          run.isSpoiled = true;
        }
      }
    });
  } finally {
    run.isFinished = true;
    activeRuns.splice(activeRuns.indexOf(run), 1);
    release();
  }
  return run;
}
