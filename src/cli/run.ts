import { Reporting } from '../suite/reporting.js';
import { findSuite, type Observers, runSuite } from '../suite/suite.js';
import type { Call } from './command.js';
import { out } from './console.js';

export async function run(call: Call): Promise<number> {
  const { paths, options, root, reader, signal } = call;
  if (options.watch) return (await import('./watch.js')).watch(call);
  const suite = findSuite(paths, options, root);
  const reporting = new Reporting(options, reader, root, out);
  const result = await runSuite(suite, {
    signal,
    onFile: reporting.file,
    // In this process, a timer of ours would be mistaken for one that a case left.
    onProgress: out.columns === undefined || options.inProcess ? undefined : reporting.progress,
    openLocalLane: options.inProcess ? await takeOverProcess() : undefined,
  });
  return reporting.end(result).ok ? 0 : 1;
}

/** The process is ours alone, so it stays guarded to its end, as a worker does. */
async function takeOverProcess(): Promise<Observers['openLocalLane']> {
  const { LocalLane } = await import('../pool/local-lane.js');
  (await import('../engine/guard.js')).guardProcess();
  (await import('../api/globals.js')).installGlobals();
  return (options) => new LocalLane(options);
}
