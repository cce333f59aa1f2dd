import type { Problem } from '../../model/problem.js';
import type { RunResult } from '../../model/result.js';
import { culpritOf } from '../../suite/culprit.js';
import { type Observers, runSuite, type Suite } from '../../suite/suite.js';
import { isMarkdown } from './addresses.js';
import { type Page, pageOf, textIfReadable } from './page.js';

/** A run, with the texts that its results speak of. */
export interface Recording {
  readonly run: RunResult;
  readonly pages: readonly Page[];
  /** When it ended. */
  readonly time: Date;
}

/** Runs the very texts that will be shown, so that an edit meanwhile cannot shift a verdict. */
export async function record(suite: Suite, observers: Observers): Promise<Recording> {
  const { settings } = suite;
  const texts = new Map(
    suite.jobs.map(({ path, text }) => [path, text ?? textIfReadable(settings.root, path)]),
  );
  const jobs = suite.jobs.map((job) =>
    isMarkdown(job.path) ? { ...job, text: texts.get(job.path) } : job,
  );
  const options = { ...suite.options, update: false };
  const run = await runSuite({ ...suite, jobs, options }, observers);

  const late = new Map<string | undefined, Problem[]>(run.files.map(({ path }) => [path, []]));
  for (const problem of run.problems) late.get(culpritOf(problem, late))?.push(problem);
  const pages = run.files.map((file) =>
    pageOf(file.path, texts.get(file.path), settings, file, late.get(file.path)),
  );
  return { run, pages, time: new Date() };
}
