import { installGlobals } from '../api/globals.js';
import type { Case } from '../engine/case.js';
import type { FileRun, RunOptions } from '../engine/file-run.js';
import { runTree } from '../engine/run.js';
import { rootCase } from './root.js';
import { selectorFor } from './select.js';

/** Runs a page or a script in this process. `options.select` narrows what the settings select. */
export async function runFile(options: RunOptions, root?: Case): Promise<FileRun> {
  const { job, settings, select: extra } = options;
  const own = selectorFor(job, settings);
  const select =
    own && extra ? (...of: Parameters<typeof own>) => own(...of) && extra(...of) : (own ?? extra);
  const release = installGlobals();
  try {
    return await runTree(root ?? rootCase(job.path, settings), { ...options, select });
  } finally {
    release();
  }
}
