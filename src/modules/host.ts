import { activeRuns } from '../engine/context.js';
import { installImportHooks, removeImportHooks } from './import-hooks.js';
import { installRequireHooks, removeRequireHooks } from './require-hooks.js';

let borrowers = 0;
let hostHadSourceMaps = false;
/** Cases that were loaded by an earlier call may load further modules when they run. */
let resume: (() => void) | undefined;

/** Runs a call of the library. Afterwards the calling program loads its modules as it did before. */
export async function borrowLoaders<Result>(task: () => Promise<Result>): Promise<Result> {
  if (activeRuns.length > 0 && borrowers === 0) return task();
  borrowers += 1;
  if (borrowers === 1) {
    hostHadSourceMaps = process.sourceMapsEnabled;
    resume?.();
  }
  try {
    return await task();
  } finally {
    borrowers -= 1;
    if (borrowers === 0) suspend();
  }
}

function suspend(): void {
  const hadSourceMaps = process.sourceMapsEnabled;
  const hadImportHooks = removeImportHooks();
  removeRequireHooks();
  process.setSourceMapsEnabled(hostHadSourceMaps);
  resume = () => {
    installRequireHooks();
    if (hadImportHooks) installImportHooks();
    if (hadSourceMaps) process.setSourceMapsEnabled(true);
  };
}
