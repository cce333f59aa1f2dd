import { decodeText, encodeText, lineEndOf, readBytes, splitLines } from '../files/text.js';
import { writeAtomically } from '../files/write.js';
import { isScript, type Job } from '../model/job.js';
import { type Message, message } from '../model/message.js';
import { formatPlace, type Place } from '../model/place.js';
import { type Fix, type Problem, withNotes } from '../model/problem.js';
import type { CaseResult, FileResult } from '../model/result.js';
import { Fault } from '../problems/fault.js';
import { rollUp, visit } from '../results/verdict.js';

const UPDATABLE = ['arrow.mismatch', 'arrow.output'];

function isUpdatable({ message: sentence }: Problem): boolean {
  return typeof sentence !== 'string' && UPDATABLE.includes(sentence.key);
}

/** A `mustThrow` that was not met is only a note on the arrow's problem, and must outlive it. */
function remainderOf({ notes, at }: Problem): Problem[] {
  const unmet = notes?.find(({ key }) => key === 'note.notListed');
  return unmet ? [{ kind: 'fail', message: unmet, at }] : [];
}

/** Rewrites failed arrows and `output` fences with what happened. */
export class Updater {
  /** Each page as it was before the run. */
  readonly #before = new Map<string, Buffer | undefined>();

  constructor(
    private readonly root: string,
    jobs: readonly Job[],
  ) {
    for (const { path } of jobs) if (!isScript(path)) this.#before.set(path, this.#read(path));
  }

  #read(path: string): Buffer | undefined {
    try {
      return readBytes(this.root, path);
    } catch {
      return undefined;
    }
  }

  /** Updates the page, and turns the problems that this solves into notes. */
  apply(file: FileResult): void {
    const failing: CaseResult[] = [];
    visit(file, (result) => {
      if (result.problems.length > 0) failing.push(result);
    });
    const fixes = agreedFixes(failing.flatMap(({ problems }) => problems));
    const obstacle = fixes.size > 0 ? this.#write(file.path, [...fixes.values()]) : undefined;
    for (const result of failing) {
      result.problems = result.problems.flatMap((problem) => {
        if (!isUpdatable(problem)) return problem;
        const refusal = fixes.has(keyOf(problem)) ? obstacle : message('note.notUpdated');
        if (refusal) return withNotes(problem, [refusal]);
        result.notes.push(message('note.updated', { line: String(problem.at?.line) }));
        return remainderOf(problem);
      });
      if (result.problems.length === 0) result.status = 'pass';
    }
    rollUp(file);
  }

  #write(path: string, fixes: readonly Fix[]): Message | undefined {
    const before = this.#before.get(path);
    if (!before || !this.#read(path)?.equals(before)) return message('note.changedMeanwhile');
    const { raw, encoding } = decodeText(before, path);
    try {
      writeAtomically(this.root, path, encodeText(applyFixes(raw, fixes), encoding));
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      return message('file.unwritable', { file: path });
    }
    return undefined;
  }
}

/** Names the arrow or fence that a problem is about. */
function keyOf({ at }: Problem): string {
  return at ? formatPlace(at) : '';
}

/** An arrow in a function may be reached by several cases, which must all want the same. */
function agreedFixes(problems: readonly Problem[]): Map<string, Fix> {
  const agreed = new Map<string, Fix>();
  for (const problem of problems) if (problem.fix) agreed.set(keyOf(problem), problem.fix);
  for (const problem of problems) {
    // What a block gives for want of an earlier one is no result to keep.
    const isKnockOn = problem.notes?.some(({ key }) => key === 'note.earlierBlock');
    const key = keyOf(problem);
    if (isKnockOn || agreed.get(key)?.text !== problem.fix?.text) agreed.delete(key);
  }
  return agreed;
}

function applyFixes(raw: string, fixes: readonly Fix[]): string {
  const lines = splitLines(raw);
  const starts = [0];
  for (const line of lines) starts.push((starts.at(-1) ?? 0) + line.length);
  const offsetOf = ({ line, column }: Place): number =>
    (starts[line - 1] ?? raw.length) + column - 1;
  let text = '';
  let done = 0;
  const inOrder = fixes.toSorted((a, b) => offsetOf(a.start) - offsetOf(b.start));
  for (const { start, end, text: replacement } of inOrder) {
    const lineEnd = lineEndOf(lines[start.line - 1] ?? raw);
    text += raw.slice(done, offsetOf(start)) + replacement.replaceAll('\n', lineEnd);
    done = offsetOf(end);
  }
  return text + raw.slice(done);
}
