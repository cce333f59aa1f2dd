import type { Job } from '../../model/job.js';
import type { Problem } from '../../model/problem.js';
import type { Suite } from '../../suite/suite.js';
import { type Page, pageOf, textIfReadable } from '../site/page.js';
import type { Recording } from '../site/record.js';

/** Adds up the runs of single files to what one run of them all would say. */
export class Ledger {
  readonly #pages = new Map<string, Page>();
  /** A problem that names no page stays until every file that ran with it has run again. */
  readonly #unclaimed = new Map<string, readonly Problem[]>();
  /** Why the last changes could not be run, and which they were. */
  #obstacle?: { readonly problem: Problem; readonly changed: readonly string[] };
  #time = new Date();

  enter(jobs: readonly Job[], { run, pages, time }: Recording): void {
    this.#time = time;
    const claimed = new Set(pages.flatMap(({ lateProblems }) => lateProblems));
    const unclaimed = run.problems.filter((problem) => !claimed.has(problem));
    for (const { path } of jobs) {
      this.#pages.delete(path);
      this.#unclaimed.set(path, unclaimed);
    }
    for (const page of pages) this.#pages.set(page.path, page);
  }

  postpone(changed: readonly string[], problem: Problem): void {
    this.#obstacle = { problem, changed: this.takeChanges(changed) };
  }

  /** These changes, and those that had to wait. */
  takeChanges(changed: readonly string[]): string[] {
    const all = new Set([...(this.#obstacle?.changed ?? []), ...changed]);
    this.#obstacle = undefined;
    return [...all];
  }

  recording({ jobs, settings }: Suite): Recording {
    const obstacle = this.#obstacle?.problem;
    // While nothing can run, no verdict is known to hold, and a page shows only why.
    const pages = jobs.flatMap(({ path }) =>
      obstacle
        ? pageOf(path, textIfReadable(settings.root, path), settings, undefined, [obstacle])
        : (this.#pages.get(path) ?? []),
    );
    const problems = new Set([
      ...(obstacle ? [obstacle] : []),
      ...pages.flatMap(({ lateProblems }) => lateProblems),
      ...jobs.flatMap(({ path }) => this.#unclaimed.get(path) ?? []),
    ]);
    const files = pages.flatMap(({ result }) => result ?? []);
    const run = { files, problems: [...problems], strict: settings.strict, duration: 0 };
    return { run, pages, time: this.#time };
  }
}
