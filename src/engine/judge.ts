import { message } from '../model/message.js';
import { type Problem, withNotes } from '../model/problem.js';
import { type ErrorPattern, matchesError, namesMessage, showPattern } from './expected-errors.js';
import type { Failure, Running } from './running.js';

const HOOK_NOTES: Partial<Record<Failure['phase'], string>> = {
  beforeEach: 'note.inBeforeEach',
  afterEach: 'note.inAfterEach',
  beforeAll: 'note.inBeforeAll',
  afterAll: 'note.inAfterAll',
};

/** The problems of a leaf that has run, once expected errors and `.failing` have had their say. */
export function judgeLeaf(running: Running, isFailing: boolean): Problem[] {
  const { leaving, nearestRequired: required } = running;
  if (running.failures.length === 0 && !required && !isFailing) return [];
  const failures = withoutListed(running, running.failures, true);
  const problems = failures.map((failure) => problemOf(running, failure));
  const canBeExcused = (failure: Failure): boolean =>
    failure.phase === 'body' && failure.nature !== 'fatal';

  if (required && !leaving) {
    running.assertions += 1;
    const expected = required.patterns.map(showPattern).join(' | ');
    if (!running.failures.some((failure) => isListed(required.patterns, failure, true))) {
      const note = message('note.notListed', { expected });
      const tolerated = running.failures.find(({ endedStep }) => endedStep);
      if (failures.length > 0) {
        failures.forEach((failure, index) => {
          if (canBeExcused(failure))
            problems[index] = withNotes(problemOf(running, failure), [note]);
        });
      } else if (isFailing) return [];
      else if (tolerated) return [withNotes({ ...tolerated.problem, kind: 'fail' }, [note])];
      else return [{ kind: 'fail', message: message('check.throwAny'), expected, at: required.at }];
    }
  }
  if (!isFailing || leaving) return problems;
  if (failures.length === 0) {
    return [{ kind: 'fail', message: message('problem.failingPassed'), at: running.node.head.at }];
  }
  running.assertions ||= 1;
  return problems.filter((_, index) => !failures[index] || !canBeExcused(failures[index]));
}

/** The problems that a group's own code has had since the last call. */
export function judgeGroup(running: Running): Problem[] {
  const fresh = running.failures.filter(({ isSettled }) => !isSettled);
  for (const failure of fresh) failure.isSettled = true;
  return withoutListed(running, fresh, false).map((failure) => problemOf(running, failure));
}

function withoutListed(running: Running, failures: Failure[], isLeaf: boolean): Failure[] {
  if (failures.length === 0) return failures;
  const allowed = running.lineage.flatMap((each) => each.allowed);
  const kept = failures.filter((failure) => !isListed(allowed, failure, isLeaf));
  // Meeting a listed error is a check in itself.
  if (kept.length < failures.length) running.assertions ||= 1;
  return kept;
}

/** A list covers what a leaf's own code throws, and, by its message, a croak that was caught. */
function isListed(patterns: readonly ErrorPattern[], failure: Failure, isLeaf: boolean): boolean {
  const { nature, phase, problem, error } = failure;
  const isCaughtCroak = problem.spy !== undefined && !failure.endedStep;
  if (nature || !(isCaughtCroak || (isLeaf && phase === 'body'))) return false;
  return patterns.some(
    (pattern) => (!isCaughtCroak || namesMessage(pattern)) && matchesSafely(pattern, error),
  );
}

function matchesSafely(pattern: ErrorPattern, error: unknown): boolean {
  try {
    return matchesError(pattern, error);
  } catch {
    return false;
  }
}

function problemOf(running: Running, failure: Failure): Problem {
  const hook = HOOK_NOTES[failure.phase];
  const advice = running.node.advise?.(failure);
  const problem = advice ? { ...failure.problem, notes: advice } : failure.problem;
  return withNotes(problem, hook ? [message(hook)] : []);
}
