import { readReporter } from '../config/check.js';
import { readConfig } from '../config/read.js';
import { combine } from '../config/settings.js';
import { message } from '../model/message.js';
import { relativePath } from '../platform/paths.js';
import { Fault, reasonOf } from '../problems/fault.js';
import { fails } from '../results/verdict.js';
import { culpritOf } from '../suite/culprit.js';
import { Reporting } from '../suite/reporting.js';
import { findSuite, runSuite } from '../suite/suite.js';
import { Watcher } from '../suite/watch.js';
import type { Call } from './command.js';
import { err, out, printProblem, readerFor } from './console.js';

/** Runs the suite, and then what each change affects, until Ctrl-C. Every file gets a new process. */
export async function watch(call: Call): Promise<number> {
  // A call that is wrong from the start ends as any wrong call does.
  findSuite(call.paths, call.options, call.root);
  await new Session(call).run();
  return 1;
}

class Session {
  readonly #watcher: Watcher;
  readonly #failing = new Set<string>();
  /** The changes that no round has acted on yet. */
  #pending: string[] = [];
  #reportFiles: string[] = [];
  #isWaiting = false;
  #hasWarned = false;

  constructor(private readonly call: Call) {
    this.#watcher = new Watcher(call.root, (error) => this.#warn(error));
  }

  async run(): Promise<void> {
    const { signal, reader } = this.call;
    await this.#watcher.ready;
    while (!signal.aborted) {
      try {
        await this.#round();
      } catch (error) {
        // A configuration that is half written, or a named file that is being replaced.
        if (!(error instanceof Fault)) throw error;
        printProblem(error.problem, reader);
        this.#isWaiting = false;
      }
      await this.#watcher.ready;
      if (!this.#isWaiting && !signal.aborted)
        err.write(`\n${reader.say(message('run.watching'))}\n\n`);
      this.#isWaiting = true;
      const changed = await this.#watcher.changes(signal);
      this.#pending = this.#pending.concat(
        changed.filter((file) => !this.#reportFiles.includes(file)),
      );
    }
    await this.#watcher.close();
  }

  async #round(): Promise<void> {
    const { paths, flags, root, signal } = this.call;
    const options = combine(readConfig(root), flags);
    const suite = findSuite(paths, options, root);
    const reader = readerFor(options, root);
    const jobs = this.#watcher.affected(suite, this.#pending.splice(0));
    if (jobs.length === 0 && this.#isWaiting) return;

    this.#isWaiting = false;
    this.#reportFiles = (options.reporter ?? [])
      .flatMap((choice) => readReporter(choice).file ?? [])
      .map((file) => relativePath(root, file));
    for (const job of jobs) this.#failing.delete(job.path);
    const others = suite.jobs.filter((job) => this.#failing.has(job.path)).length;
    const reporting = new Reporting(options, reader, root, out);
    const result = await runSuite(
      { ...suite, jobs },
      {
        signal,
        tracksImports: true,
        onFile: reporting.file,
        onProgress: reporting.progress,
        onOutcome: (outcome, job) => {
          this.#watcher.record(outcome, job);
          if (outcome.result && fails(outcome.result, suite.settings.strict))
            this.#failing.add(job.path);
        },
      },
    );
    const ran = new Set(jobs.map((job) => job.path));
    for (const problem of result.problems) {
      const culprit = culpritOf(problem, ran);
      for (const file of culprit ? [culprit] : ran) this.#failing.add(file);
    }
    reporting.end(result);
    if (others > 0) err.write(`\n${reader.say(message('run.stillFailing', { count: others }))}`);
  }

  /** Once, since a system that is out of watches says so for every further file. */
  #warn(error: unknown): void {
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    const text = reasonOf(error);
    err.write(`${this.call.reader.say(message('label.warning', { text }))}\n`);
  }
}
