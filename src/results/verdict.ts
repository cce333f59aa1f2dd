import { message } from '../model/message.js';
import type { Problem } from '../model/problem.js';
import type { CaseResult, RunResult, Status } from '../model/result.js';

export function isFailure(status: Status): boolean {
  return status === 'fail' || status === 'error';
}

/** A group has the first of these that one of its cases has. */
const PRECEDENCE = ['fail', 'error', 'pass', 'unassertive', 'pending', 'skip'] as const;

/** Sets each status from the case's problems, late ones too, and each group's from its cases. */
export function rollUp<Result extends CaseResult>(result: Result): Result {
  const { children, problems } = result;
  children.forEach(rollUp);
  if (problems[0]) result.status = problems[0].kind;
  else if (children.length > 0) {
    const isShared = (status: Status): boolean => children.some((each) => each.status === status);
    result.status = PRECEDENCE.find(isShared) ?? 'skip';
    result.reason = undefined;
  }
  return result;
}

/** Whether a case, or one beneath it, fails the run. */
export function fails(result: CaseResult, strict: boolean): boolean {
  if (isFailure(result.status)) return true;
  if (!strict) return false;
  if (result.children.length > 0) return result.children.some((child) => fails(child, true));
  return result.status === 'pending' || result.status === 'unassertive';
}

/** Visits a case and all beneath it in reading order. `ancestors` is only valid during the call. */
export function visit(
  result: CaseResult,
  visitor: (result: CaseResult, ancestors: readonly CaseResult[]) => void,
  ancestors: CaseResult[] = [],
): void {
  visitor(result, ancestors);
  ancestors.push(result);
  for (const child of result.children) visit(child, visitor, ancestors);
  ancestors.pop();
}

/** A file counts as a case only if it has left itself pending, which `--strict` must show. */
export function isLeaf({ children, type, status }: CaseResult): boolean {
  return children.length === 0 && (type !== 'file' || status === 'pending');
}

export type Counts = Record<Status, number> & {
  cases: number;
  assertions: number;
  /** Problems of files, groups and the run, which no case's status shows. */
  otherProblems: number;
  ran: number;
};

export function count(files: readonly CaseResult[], otherProblems = 0): Counts {
  const counts = {
    pass: 0,
    unassertive: 0,
    fail: 0,
    error: 0,
    pending: 0,
    skip: 0,
    cases: 0,
    assertions: 0,
    otherProblems,
    ran: 0,
  };
  for (const file of files) {
    visit(file, (result) => {
      counts.assertions += result.assertions;
      if (isLeaf(result)) {
        counts[result.status] += 1;
        counts.cases += 1;
        counts.ran += Number(result.ran);
      } else counts.otherProblems += result.problems.length;
    });
  }
  return counts;
}

/** What every reporter and the exit status agree on. */
export interface Verdict {
  readonly ok: boolean;
  readonly counts: Counts;
  /** Why the run fails although nothing in it did. */
  readonly shortfall?: Problem;
  /** All that is wrong outside the files: the run's own problems, and then the shortfall. */
  readonly problems: readonly Problem[];
}

export function verdictOf({ files, problems, strict, shard, stopped }: RunResult): Verdict {
  const counts = count(files, problems.length);
  const hasFailed = problems.length > 0 || files.some((file) => fails(file, strict));
  const isEmptyShard = shard !== undefined && shard.files > 0 && counts.cases === 0;
  let key: string | undefined;
  if (stopped === 'interrupt') key = 'run.interrupted';
  else if (!hasFailed && counts.ran === 0 && !isEmptyShard)
    key = counts.cases > 0 ? 'run.nothingRan' : 'run.nothingFound';
  const shortfall: Problem | undefined = key ? { kind: 'error', message: message(key) } : undefined;
  return {
    ok: !hasFailed && !shortfall,
    counts,
    shortfall,
    problems: shortfall ? [...problems, shortfall] : problems,
  };
}
