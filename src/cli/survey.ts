import type { RunResult } from '../model/result.js';
import { visit } from '../results/verdict.js';
import { findSuite, runSuite } from '../suite/suite.js';
import type { Call } from './command.js';
import { printProblem } from './console.js';

/** Finds the cases without running them, and prints what kept any from being found. */
export async function survey({
  paths,
  options,
  root,
  reader,
  signal,
}: Call): Promise<{ run: RunResult; isWhole: boolean }> {
  const suite = findSuite(paths, { ...options, update: false }, root);
  const run = await runSuite(
    { ...suite, settings: { ...suite.settings, dry: true, bail: false, forbidOnly: false } },
    { signal },
  );
  const problems = [...run.problems];
  for (const file of run.files)
    visit(file, (result) =>
      problems.push(...result.problems.filter(({ secondary }) => !secondary)),
    );
  for (const problem of problems) printProblem(problem, reader);
  return { run, isWhole: problems.length === 0 && !run.stopped };
}
