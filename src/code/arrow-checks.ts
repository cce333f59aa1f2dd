import { format, stripVTControlCharacters } from 'node:util';
import { currentCase } from '../engine/context.js';
import { isErrorPattern, matchesError } from '../engine/expected-errors.js';
import { type Failure, Leaving, type Running } from '../engine/running.js';
import { isThenable } from '../engine/step.js';
import { type Message, message } from '../model/message.js';
import type { Fix } from '../model/problem.js';
import { jestUtils } from '../platform/libraries.js';
import { type Details, detailsOf, Fault } from '../problems/fault.js';
import { show } from '../problems/show.js';
import type { ArrowText } from './arrow-text.js';
import type { Arrow, ValueArrow } from './arrows.js';
import type { Sheet } from './block.js';
import { literalOf } from './literal.js';

type Evaluate = (code: string) => unknown;

/** Judges the arrows of one run of a block. A wrong one fails the case but does not end it. */
export class ArrowChecks {
  readonly #reached = new Set<Arrow>();
  readonly #failed = new Set<Arrow>();
  readonly #fixable = new Map<Arrow, { failure: Failure; literal?: string }>();

  constructor(
    private readonly arrows: readonly Arrow[],
    private readonly running: Running,
    private readonly sheet: Sheet,
    /** The block runs for several cases, so no one of them may rewrite it. */
    private readonly isShared: boolean,
  ) {}

  get areAllReached(): boolean {
    return this.arrows.every((arrow) => this.#reached.has(arrow) || isOrphaned(arrow));
  }

  value(id: number, evaluate: Evaluate, value: unknown): unknown {
    this.logged(id, evaluate, [value]);
    return value;
  }

  logged(id: number, evaluate: Evaluate, values: unknown[]): unknown[] {
    const isFirst = !this.#reached.has(this.arrows[id] as Arrow);
    const arrow = this.#reach(id) as ValueArrow;
    const mismatch = compare(arrow.wanted, evaluate, values);
    const value = values.length === 1 ? values[0] : format(...values);
    this.#withdrawFix(arrow, value);
    if (!mismatch) return values;
    const fix = isFirst && !this.isShared ? this.#fixFor(arrow, evaluate, value) : undefined;
    const notes = isThenable(value) ? [message('arrow.promise')] : undefined;
    this.#fail(
      arrow,
      message('arrow.mismatch'),
      { ...mismatch, comparable: true, notes, fix },
      value,
    );
    return values;
  }

  returned(id: number): void {
    const arrow = this.#reach(id);
    const expected = (arrow.kind === 'throws' && arrow.pattern) || undefined;
    this.#fail(arrow, message('check.throwAny'), { expected });
  }

  threw(id: number, evaluate: Evaluate, error: unknown): void {
    if (error instanceof Leaving || detailsOf(error)?.nature) throw error;
    const arrow = this.#reach(id);
    if (arrow.kind !== 'throws' || isNamed(error, arrow.pattern, evaluate)) return;
    this.#fail(arrow, message('check.throw'), { expected: arrow.pattern, received: show(error) });
  }

  /** Fails the arrows that were never reached. */
  finish(): void {
    for (const arrow of this.arrows) {
      if (this.#reached.has(arrow)) continue;
      const sentence = message(isOrphaned(arrow) ? 'arrow.orphaned' : 'arrow.unreached');
      const fault = new Fault(sentence, { kind: 'fail', nature: 'check', at: arrow.at });
      if (this.running.hasEnded) this.running.tell(fault.problem);
      else this.running.blame(fault);
    }
  }

  #reach(id: number): Arrow {
    const arrow = this.arrows[id] as Arrow;
    this.#reached.add(arrow);
    (currentCase() ?? this.running).assertions += 1;
    return arrow;
  }

  #fail(arrow: Arrow, sentence: Message, details: Details, value?: unknown): void {
    const running = currentCase() ?? this.running;
    if (this.#failed.has(arrow) && running === this.running) return;
    this.#failed.add(arrow);
    const fault = new Fault(sentence, { kind: 'fail', nature: 'check', at: arrow.at, ...details });
    const failure = running.blame(fault);
    if (details.fix) this.#fixable.set(arrow, { failure, literal: literalOf(value) });
  }

  /** An arrow in a loop has no right value if the loop gives it several. */
  #withdrawFix(arrow: Arrow, value: unknown): void {
    const first = this.#fixable.get(arrow);
    if (first && first.literal !== literalOf(value)) {
      first.failure.problem = { ...first.failure.problem, fix: undefined };
    }
  }

  #fixFor(
    { range: [start, end] }: ValueArrow,
    evaluate: Evaluate,
    value: unknown,
  ): Fix | undefined {
    const oneLine = literalOf(value);
    if (oneLine === undefined || !isEqual(attempt(evaluate, oneLine)?.value, value))
      return undefined;
    const lastLine = this.sheet.lines[end.line - 1] ?? '';
    const lineStart =
      end.line > start.line ? `${lastLine.slice(0, lastLine.indexOf('//'))}// ` : undefined;
    const isTight = start.column === end.column && /[>→]$/.test(lastLine.slice(0, end.column - 1));
    return { start, end, text: (isTight ? ' ' : '') + (literalOf(value, lineStart) ?? oneLine) };
  }
}

function isOrphaned(arrow: Arrow): boolean {
  return arrow.kind === 'value' && arrow.isOrphaned;
}

function attempt(evaluate: Evaluate, code: string): { value: unknown } | undefined {
  try {
    return { value: evaluate(`(${code}\n)`) };
  } catch {
    return undefined;
  }
}

function isEqual(a: unknown, b: unknown): boolean {
  if (Object(a) !== a || Object(b) !== b) return Object.is(a, b);
  const { equals, iterableEquality } = jestUtils();
  return equals(a, b, [iterableEquality], true);
}

function compare(
  { expression, isLiteral, text, lines }: ArrowText,
  evaluate: Evaluate,
  values: unknown[],
): Pick<Details, 'expected' | 'received'> | undefined {
  const wanted = expression === undefined ? undefined : attempt(evaluate, expression);
  const isSingle = values.length === 1;
  if (wanted && isSingle && isEqual(values[0], wanted.value)) return undefined;
  const printed = stripVTControlCharacters(format(...values));
  if (!isSingle && wanted?.value === printed) return undefined;
  if (!wanted || !isLiteral || !isSingle) {
    const printedLines = printed.trim().split('\n').length;
    const readings = [text, lines[0] ?? '', lines.slice(0, printedLines).join('\n')];
    if (!lines[0]?.trim()) readings.push(lines.slice(1, printedLines + 1).join('\n'));
    const wantedTexts = readings.map(squeeze).filter((each) => each !== '' || text === '');
    if (wantedTexts.includes(squeeze(printed))) return undefined;
  }
  return wanted && isSingle && typeof wanted.value !== 'function'
    ? { expected: show(wanted.value), received: show(values[0]) }
    : { expected: text, received: printed };
}

/** A comment may break and indent a printed value as its author likes. */
function squeeze(text: string): string {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .join(' ');
}

function isNamed(error: unknown, code: string, evaluate: Evaluate): boolean {
  if (code === '') return true;
  const pattern = attempt(evaluate, code)?.value;
  if (isErrorPattern(pattern)) return matchesError(pattern, error);
  // The document names a class that it never imported.
  const { name, constructor } = Object(error) as Partial<Error>;
  return [name, constructor?.name].includes(code.slice(code.lastIndexOf('.') + 1));
}
