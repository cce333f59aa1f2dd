// Telescope's three reports.
import type { Say } from '../messages/voice.js';
import { message } from '../model/message.js';
import { isFailure } from '../results/verdict.js';
import { flatten, type Result, runResult } from './flat.js';
import type { Reporter, ReporterOptions } from './reporter.js';
import { isolate, oneLine, padEnd, printedLines } from './terminal.js';

const WIDTH = 72;
const RULE = '-'.repeat(WIDTH);

const text = (words: string): string => isolate(oneLine(words));

/** A line a case, ending in its label, under a line for each file and group. */
export function renderTests(results: readonly Result[]): string {
  const lines: string[] = [];
  let previous: readonly string[] = [];
  for (const { name, file, ancestors, label, reports, output, isCase } of results) {
    const isFile = !isCase && name === file;
    const trail = isFile || !file ? [] : [file, ...ancestors];
    const shared = trail.findIndex((each, depth) => each !== previous[depth]);
    if ((trail[0] ?? file) !== previous[0]) lines.push(RULE);
    trail.forEach((each, depth) => {
      if (shared >= 0 && depth >= shared) lines.push(`${'  '.repeat(depth)}${text(each)}:`);
    });
    const indent = '  '.repeat(trail.length);
    lines.push(`${padEnd(indent + text(name), WIDTH - label.length - 3)} [${label}]`);
    for (const line of reports.flatMap((report) => report.split('\n')))
      lines.push(`${indent}  ${isolate(line)}`);
    for (const line of printedLines(output)) lines.push(`${indent}  │ ${isolate(line)}`);
    previous = isCase ? trail : [...trail, name];
  }
  return [...lines, RULE].join('\n');
}

/** The message and stack of each failure and error. */
export function renderErrors(results: readonly Result[]): string {
  return results
    .filter(({ status }) => isFailure(status))
    .map(
      ({ name, ancestors, message: body }) =>
        `${[...ancestors, name].map(text).join(' › ')}:\n${body.replace(/^/gm, '  ')}`,
    )
    .join('\n\n');
}

export interface SummaryCounts {
  readonly tests: number;
  readonly assertions: number;
  readonly passed: number;
  readonly failed: number;
  readonly errors: number;
  readonly unassertive: number;
  readonly pending: number;
  readonly skipped: number;
}

export function renderSummary(
  results: readonly Result[],
  say: Say,
): { line: string; counts: SummaryCounts } {
  // A group is counted only for its own failure, so that a red run never shows all zeros.
  const counted = results.filter(({ isCase, status }) => isCase || isFailure(status));
  const having = (wanted: Result['status']): number =>
    counted.filter(({ status }) => status === wanted).length;
  const counts = {
    tests: results.filter(({ isCase }) => isCase).length,
    assertions: counted.reduce((sum, { assertions }) => sum + assertions, 0),
    passed: having('pass'),
    failed: having('fail'),
    errors: having('error'),
    unassertive: having('unassertive'),
    pending: having('pending'),
    skipped: having('skip'),
  };
  const phrases = [
    message('count.cases', { count: counts.tests }),
    message('count.pass', { count: counts.passed }),
    message('count.assertions', { count: counts.assertions }),
    message('count.fail', { count: counts.failed }),
    message('count.error', { count: counts.errors }),
    message('count.unassertive', { count: counts.unassertive }),
    message('count.pending', { count: counts.pending }),
    message('count.skip', { count: counts.skipped }),
  ];
  return { line: phrases.map((phrase) => isolate(say(phrase))).join(' · '), counts };
}

export function outline({ sink, reader }: ReporterOptions): Reporter {
  return {
    end(run, { counts, problems }) {
      const wording = { reader };
      const extra = problems.map((problem) => runResult(problem, wording));
      const results = [...run.files.flatMap((file) => flatten(file, wording)), ...extra];
      const parts = [
        renderTests([...run.files.flatMap((file) => flatten(file, wording, true)), ...extra]),
        renderErrors(results),
        run.strict && counts.pending + counts.unassertive > 0
          ? reader.say(message('note.strict'))
          : '',
        renderSummary(results, reader.say).line,
      ];
      sink.write(`${parts.filter(Boolean).join('\n\n')}\n`);
    },
  };
}
