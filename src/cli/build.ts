import path from 'node:path';
import { message } from '../model/message.js';
import { Reader } from '../reporters/reader.js';
import { Reporting } from '../suite/reporting.js';
import { findSuite } from '../suite/suite.js';
import { filesOf } from '../wiki/files.js';
import { publish } from '../wiki/publish.js';
import { record } from '../wiki/site/record.js';
import { Site } from '../wiki/site/site.js';
import type { Call } from './command.js';
import { err, out, printProblem } from './console.js';

const DEFAULT_FOLDER = 'site';

/** Runs and reports as `run` does, and then writes the wiki. */
export async function build({ paths, options, root, signal }: Call): Promise<number> {
  const suite = findSuite(paths, options, root);
  // The site warns of broken tables, for all its languages.
  const reader = new Reader(suite.settings);
  const reporting = new Reporting(options, reader, root, out);
  const recording = await record(suite, {
    signal,
    onFile: reporting.file,
    onProgress: out.columns === undefined ? undefined : reporting.progress,
  });
  const { ok } = reporting.end(recording.run);
  // Half a run must not replace a whole site.
  if (recording.run.stopped === 'interrupt') return 1;

  const folder = options.out ?? DEFAULT_FOLDER;
  const site = new Site(recording, { ...suite, warn: (problem) => printProblem(problem, reader) });
  publish(filesOf(site), root, folder);
  err.write(`${reader.say(message('wiki.built', { file: path.join(folder, 'index.html') }))}\n`);
  return ok ? 0 : 1;
}
