import { readText } from '../../files/text.js';
import type { Settings } from '../../model/job.js';
import type { Problem } from '../../model/problem.js';
import type { FileResult, RunResult } from '../../model/result.js';
import { Fault } from '../../problems/fault.js';
import { culpritOf } from '../../suite/culprit.js';
import { type Observers, runSuite, type Suite } from '../../suite/suite.js';
import { isMarkdown } from './addresses.js';
import type { Page } from './page.js';
import { readSheet } from './sheet.js';

/** A run, with the texts that its results speak of. */
export interface Recording {
  readonly run: RunResult;
  readonly pages: readonly Page[];
  /** When it ended. */
  readonly time: Date;
}

export function textIfReadable(root: string, path: string): string | undefined {
  try {
    return readText(root, path).text;
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}

export function pageOf(
  path: string,
  text: string | undefined,
  settings: Settings,
  result?: FileResult,
  lateProblems: readonly Problem[] = [],
): Page {
  const sheet =
    text !== undefined && isMarkdown(path) ? readSheet(text, path, settings) : undefined;
  const lang = sheet?.source.front.lang ?? result?.lang ?? 'en';
  return { path, lang, text, sheet, result, lateProblems };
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
