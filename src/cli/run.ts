import { existsSync } from 'node:fs';
import path from 'node:path';
import { didYouMean } from '../config/check.js';
import { noSuchPath } from '../config/paths.js';
import { closest } from '../description/closest.js';
import { isFolder } from '../files/discover.js';
import { message } from '../model/message.js';
import { isWithin } from '../platform/paths.js';
import { Reporting } from '../suite/reporting.js';
import { findSuite, type Observers, runSuite, type Suite } from '../suite/suite.js';
import { type Call, COMMANDS } from './command.js';
import { err, out } from './console.js';
import { releaseSignals } from './stop.js';

export async function run(call: Call): Promise<number> {
  const { paths, options, root, reader, signal } = call;
  refuseMistypedCommand(call);
  if (options.watch) return (await import('./watch.js')).watch(call);
  const suite = findSuite(paths, options, root);
  warnOfEmptyFolders(call, suite);
  const reporting = new Reporting(options, reader, root, out);
  // Loads the reader's words while the first worker boots, rather than after the last has ended.
  setImmediate(() => reader.say(message('count.cases', { count: 1 })));
  const result = await runSuite(suite, {
    signal,
    onFile: reporting.file,
    // In this process, a timer of ours would be mistaken for one that a case left.
    onProgress: out.columns === undefined || options.inProcess ? undefined : reporting.progress,
    openLocalLane: options.inProcess ? await takeOverProcess() : undefined,
  });
  return reporting.end(result).ok ? 0 : 1;
}

/** A first word that is no command is a path, so a slip in a command's name ends up here. */
function refuseMistypedCommand({ paths: [word = ''], root }: Call): void {
  if (!/^[a-z]{4,}$/i.test(word) || existsSync(path.resolve(root, word))) return;
  const isFlag = ['help', 'version', 'watch'].includes(word);
  const meant = isFlag
    ? `--${word}`
    : closest(word, Object.keys(COMMANDS), word.length > 5 ? 2 : 1);
  throw noSuchPath(root, word, didYouMean(meant));
}

/** Beside other paths, a folder of scripts or documents would else seem to have passed. */
function warnOfEmptyFolders({ paths, root, reader }: Call, { jobs, shard }: Suite): void {
  for (const folder of shard ? [] : paths.filter((entry) => isFolder(root, entry))) {
    const absolute = path.resolve(root, folder);
    if (jobs.some((job) => isWithin(absolute, path.resolve(root, job.path)))) continue;
    const text = reader.say(message('cli.emptyFolder', { path: folder }));
    err.write(`${reader.say(message('label.warning', { text }))}\n`);
  }
}

/** The process is ours alone, so it stays guarded to its end, as a worker does. */
async function takeOverProcess(): Promise<Observers['openLocalLane']> {
  releaseSignals();
  const { LocalLane } = await import('../pool/local-lane.js');
  (await import('../engine/guard.js')).guardProcess();
  (await import('../api/globals.js')).installGlobals();
  return (options) => new LocalLane(options);
}
