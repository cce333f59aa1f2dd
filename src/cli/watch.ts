import { readConfig } from '../config/read.js';
import { combine } from '../config/settings.js';
import { message } from '../model/message.js';
import { relativePath } from '../platform/paths.js';
import { Fault } from '../problems/fault.js';
import { fails } from '../results/verdict.js';
import { Reporting } from '../suite/reporting.js';
import { findSuite, runSuite } from '../suite/suite.js';
import { Watcher } from '../suite/watch.js';
import type { Call } from './command.js';
import { err, out, printProblem, readerFor } from './console.js';

/** Runs the suite, and then what each change affects, until Ctrl-C. Every file gets a new process. */
export async function watch({
  paths,
  flags,
  options: first,
  root,
  reader: firstReader,
  signal,
}: Call): Promise<number> {
  findSuite(paths, first, root);
  const watcher = new Watcher(root);
  const failing = new Set<string>();
  let ownFiles: string[] = [];
  await watcher.ready;

  async function round(changed: readonly string[]): Promise<void> {
    const options = combine(readConfig(root), flags);
    const suite = findSuite(paths, options, root);
    const jobs = watcher.affected(
      suite,
      changed.filter((file) => !ownFiles.includes(file)),
    );
    for (const file of failing)
      if (!suite.jobs.some(({ path }) => path === file)) failing.delete(file);
    if (jobs.length === 0 && changed.length > 0) return;
    ownFiles = (options.reporter ?? []).map((choice) =>
      relativePath(root, choice.replace(/^[^=]*=?/, '')),
    );
    const reader = readerFor(options, root);
    const reporting = new Reporting(options, reader, root, out);
    const result = await runSuite(
      { ...suite, jobs },
      {
        signal,
        tracksImports: true,
        onFile: reporting.file,
        onProgress: reporting.progress,
        onOutcome(outcome, job) {
          watcher.record(outcome, job);
          if (outcome.result && fails(outcome.result, suite.settings.strict)) failing.add(job.path);
          else failing.delete(job.path);
        },
      },
    );
    reporting.end(result);
    const others = [...failing].filter((file) => !jobs.some(({ path }) => path === file)).length;
    if (others > 0) err.write(`\n${reader.say(message('run.stillFailing', { count: others }))}`);
    if (!signal.aborted) err.write(`\n${reader.say(message('run.watching'))}\n\n`);
  }

  for (let changed: string[] = []; !signal.aborted; changed = await watcher.changes(signal)) {
    try {
      await round(changed);
    } catch (error) {
      // A configuration that is half written, or a named file that is being replaced.
      if (!(error instanceof Fault)) throw error;
      printProblem(error.problem, firstReader);
    }
  }
  await watcher.close();
  return 1;
}
