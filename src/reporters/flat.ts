// Results as one flat list, for the library and the `outline` reporter.
import { formatPlace } from '../model/place.js';
import type { Problem } from '../model/problem.js';
import type { CaseResult, FileResult, Status } from '../model/result.js';
import { isLeaf, visit } from '../results/verdict.js';
import { problemLines, reportLines } from './explain.js';
import type { Reader } from './reader.js';

export type Labels = Readonly<Record<Status, string>>;

const LABELS: Labels = {
  pass: 'P',
  unassertive: 'U',
  fail: 'F',
  error: 'E',
  pending: '?',
  skip: 'S',
};

/** The result of a case, or of a group or file that has a problem of its own. */
export interface Result {
  readonly name: string;
  /** The names of its groups, outermost first. */
  readonly ancestors: readonly string[];
  readonly file: string;
  /** `file:line:column` */
  readonly at: string;
  readonly status: Status;
  readonly label: string;
  /** What went wrong, or why it is skipped or pending. */
  readonly message: string;
  readonly assertions: number;
  /** The spies' reports, and the runner's notes. */
  readonly reports: readonly string[];
  readonly output: string;
  /** False for a group or a file. */
  readonly isCase: boolean;
}

export interface Wording {
  readonly reader: Reader;
  readonly labels?: Partial<Labels>;
  /** Goes before the message of a failed assertion. */
  readonly prefix?: string;
}

export function toResult(
  file: FileResult,
  result: CaseResult,
  ancestors: readonly CaseResult[],
  wording: Wording,
): Result {
  const { reader, labels, prefix = '' } = wording;
  const { status, problems, reason, assertions, output } = result;
  const texts = problems.map(
    (problem) =>
      (problem.kind === 'fail' && !problem.spy ? prefix : '') +
      problemLines(problem, { reader, file }).join('\n'),
  );
  return {
    name: reader.describe(file, result),
    ancestors: ancestors.slice(1).map((each) => reader.describe(file, each)),
    file: file.path,
    at: formatPlace(result.at),
    status,
    label: labels?.[status] ?? LABELS[status],
    message: texts.join('\n\n') || (reason === undefined ? '' : reader.tell(file, reason)),
    assertions,
    reports: [
      ...result.notes.map(reader.say),
      ...result.reports.map((report) => reportLines(report, { reader, file }).join('\n')),
    ],
    output,
    isCase: isLeaf(result),
  };
}

/** `withChatter` adds the groups that have no problem, but a report or output. */
export function flatten(file: FileResult, wording: Wording, withChatter = false): Result[] {
  const results: Result[] = [];
  visit(file, (result, ancestors) => {
    const hasChatter = result.reports.length + result.notes.length + result.output.length > 0;
    if (isLeaf(result) || result.problems.length > 0 || (withChatter && hasChatter)) {
      results.push(toResult(file, result, ancestors, wording));
    }
  });
  return results;
}

/** A problem of the whole run, as a result. */
export function runResult(problem: Problem, { reader, labels }: Wording): Result {
  return {
    name: reader.message(undefined, problem),
    ancestors: [],
    file: problem.at?.file ?? '',
    at: problem.at ? formatPlace(problem.at) : '',
    status: problem.kind,
    label: labels?.[problem.kind] ?? LABELS[problem.kind],
    message: problemLines(problem, { reader }).join('\n'),
    assertions: 0,
    reports: [],
    output: '',
    isCase: false,
  };
}
