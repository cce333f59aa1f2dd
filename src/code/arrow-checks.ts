import { currentCase } from '../engine/context.js';
import { type Failure, Leaving, type Running } from '../engine/running.js';
import { isThenable } from '../engine/step.js';
import { message } from '../model/message.js';
import type { Place } from '../model/place.js';
import { type Fix, withNotes } from '../model/problem.js';
import { type Details, detailsOf, Fault } from '../problems/fault.js';
import { show } from '../problems/show.js';
import {
  compare,
  type Evaluate,
  isNamedBy,
  printOf,
  type Seen,
  showsError,
} from './arrow-compare.js';
import { fixFor } from './arrow-fix.js';
import type { Claim, ValueArrow } from './arrows.js';
import type { Sheet } from './block.js';

/** What `--update` has to know of the block's run. */
export interface Circumstances {
  readonly running: Running;
  /** The block runs for several cases, so no one of them may rewrite it. */
  readonly isShared: boolean;
  readonly values?: () => readonly unknown[];
}

/** The names through which a case's heading and contents reach its code. */
const FACTS = /^(?:\$.+|args|row|blocks|tables)$/;

/**
 * Judges the claims of one run of a block, whose rewritten code calls these methods. A wrong claim
 * fails the case that is running, but does not end it.
 */
export class ArrowChecks {
  /** What the block has printed so far. */
  readonly printed: string[] = [];
  readonly #unreached: Set<Claim>;
  /** For each comment's place, the cases that it has failed. It fails each only once. */
  readonly #failed = new Map<Place, Set<Running>>();
  /** The arrows that have been reached, each with the fix that would suit every visit. */
  readonly #fixes = new Map<ValueArrow, Fix | undefined>();
  readonly #offers = new Map<ValueArrow, { failure: Failure; running: Running }[]>();

  constructor(
    private readonly claims: readonly Claim[],
    private readonly sheet: Sheet,
    private readonly circumstances: Circumstances,
  ) {
    this.#unreached = new Set(claims.filter(({ isOrphaned }) => !isOrphaned));
  }

  get areAllReached(): boolean {
    return this.#unreached.size === 0;
  }

  /** Taken before a statement runs, to tell afterwards what it printed. */
  get mark(): number {
    return this.printed.length;
  }

  /** A statement that gives nothing but prints something is judged by what it prints. */
  value(id: number, evaluate: Evaluate, mark: number, value: unknown): unknown {
    const arrows = this.#reachArrows(id);
    if (mark < this.mark && meansPrint(arrows, value)) this.#judgePrint(arrows, evaluate, mark);
    else for (const arrow of arrows) this.#judge(arrow, evaluate, { value });
    return value;
  }

  printedSince(id: number, evaluate: Evaluate, mark: number): void {
    const { at } = this.claims[id] as Claim;
    const arrows = this.#reachArrows(id);
    if (mark < this.mark) this.#judgePrint(arrows, evaluate, mark);
    else this.#fail('arrow.orphaned', at);
  }

  /** Stands in for `console.log`, to judge its arguments. */
  logger(id: number, evaluate: Evaluate, log: (...values: unknown[]) => unknown): typeof log {
    return (...values) => {
      const [value] = values;
      const seen = values.length === 1 ? { value } : { value: printOf(...values), isPrinted: true };
      const arrows = this.#reachArrows(id);
      if (arrows.length > 1 && typeof seen.value === 'string' && seen.value.includes('\n')) {
        this.#judgeLines(arrows, evaluate, seen.value);
      } else for (const arrow of arrows) this.#judge(arrow, evaluate, seen);
      return log.apply(console, values);
    };
  }

  /** The statement before `// => SomeError` threw. */
  raised(id: number, error: unknown): void {
    if (error instanceof Leaving || detailsOf(error)?.nature === 'fatal') throw error;
    for (const { wanted, at } of this.#reachArrows(id)) {
      if (showsError(wanted, error)) continue;
      this.#fail('check.throw', at, { expected: wanted.text, received: show(error) });
    }
  }

  returned(id: number): void {
    const claim = this.#reach(id);
    const expected = (claim.kind === 'throws' && claim.pattern) || undefined;
    this.#fail('check.throwAny', claim.at, { expected });
  }

  threw(id: number, evaluate: Evaluate, error: unknown): void {
    const claim = this.#reach(id);
    const pattern = claim.kind === 'throws' ? claim.pattern : '';
    if (error instanceof Leaving) throw error;
    if (pattern && isNamedBy(pattern, evaluate, error)) return;
    // A module that does not load is not what a bare `// throws` means.
    if (detailsOf(error)?.nature === 'fatal') throw error;
    if (pattern) this.#fail('check.throw', claim.at, { expected: pattern, received: show(error) });
  }

  /** Fails the claims that follow no code. */
  start(): void {
    for (const { isOrphaned, at } of this.claims) if (isOrphaned) this.#fail('arrow.orphaned', at);
  }

  /** Fails the claims that were never reached. */
  finish(): void {
    const { running } = this.circumstances;
    for (const { at } of this.#unreached) {
      const fault = failedCheck('arrow.unreached', at);
      if (!running.hasEnded) running.blame(fault);
      else running.tell(withNotes(fault.problem, running.node.advise?.(running.read(fault)) ?? []));
    }
  }

  get #running(): Running {
    return currentCase() ?? this.circumstances.running;
  }

  #reach(id: number): Claim {
    const claim = this.claims[id] as Claim;
    this.#unreached.delete(claim);
    this.#running.assertions += 1;
    return claim;
  }

  #reachArrows(id: number): readonly ValueArrow[] {
    const claim = this.#reach(id);
    return claim.kind === 'value' ? claim.arrows : [];
  }

  #judgePrint(arrows: readonly ValueArrow[], evaluate: Evaluate, mark: number): void {
    this.#judgeLines(arrows, evaluate, this.printed.slice(mark).join(''));
  }

  /** Stacked arrows take a line each, and the last takes all that are left. */
  #judgeLines(arrows: readonly ValueArrow[], evaluate: Evaluate, text: string): void {
    const lines = text.replace(/\n$/, '').split('\n');
    arrows.forEach((arrow, index) => {
      const own = lines.slice(index, index < arrows.length - 1 ? index + 1 : undefined);
      if (own.length === 0) this.#fail('arrow.unreached', arrow.at);
      else this.#judge(arrow, evaluate, { value: own.join('\n'), isPrinted: true });
    });
  }

  #judge(arrow: ValueArrow, evaluate: Evaluate, seen: Seen): void {
    const mismatch = compare(arrow.wanted, evaluate, seen);
    const mayFix = mismatch && !this.#isBoundToCase(arrow, mismatch.hasValue);
    const fix = this.#agree(arrow, () =>
      mayFix ? fixFor(arrow, seen, evaluate, this.sheet) : undefined,
    );
    if (!mismatch) return;
    const { expected, received } = mismatch;
    const notes = isThenable(seen.value) ? [message('arrow.promise')] : undefined;
    const details = { expected, received, comparable: true, notes, fix };
    const failure = this.#fail('arrow.mismatch', arrow.at, details);
    if (!failure || !fix) return;
    const offers = this.#offers.get(arrow) ?? [];
    offers.push({ failure, running: this.#running });
    this.#offers.set(arrow, offers);
  }

  /** To write a result over `// => $2` would leave the heading's claim unchecked. */
  #isBoundToCase({ wanted }: ValueArrow, hasValue: boolean): boolean {
    const { isShared } = this.circumstances;
    const values = this.circumstances.values?.() ?? [];
    const isFact = (name: string): boolean =>
      FACTS.test(name) || (hasValue && values.length > 0 && !(name in globalThis));
    return isShared || (wanted.expression?.names.some(isFact) ?? false);
  }

  /** An arrow in a loop or a function can be fixed only while every visit wants the same. */
  #agree(arrow: ValueArrow, makeFix: () => Fix | undefined): Fix | undefined {
    const isFirst = !this.#fixes.has(arrow);
    const agreed = this.#fixes.get(arrow);
    if (!isFirst && !agreed) return undefined;
    const fix = makeFix();
    const holds = isFirst || fix?.text === agreed?.text;
    this.#fixes.set(arrow, holds ? fix : undefined);
    if (holds) return fix;
    for (const { failure, running } of this.#offers.get(arrow) ?? []) {
      // A problem that is in the results cannot be changed, only added to.
      if (failure.isSettled || running.hasEnded) {
        running.tell(failedCheck('arrow.varies', arrow.at).problem);
      } else withdrawFix(failure);
    }
    return undefined;
  }

  #fail(key: string, at: Place, details?: Details): Failure | undefined {
    const running = this.#running;
    const failed = this.#failed.get(at) ?? new Set();
    if (failed.has(running)) return undefined;
    this.#failed.set(at, failed.add(running));
    const failure = running.blame(failedCheck(key, at, details));
    // A case keeps only so many failures. Fixing all those must not make it pass.
    const lastKept = running.failures.at(-1);
    if (lastKept && lastKept !== failure) withdrawFix(lastKept);
    return failure;
  }
}

/** Before an arrow with a value, a promise more likely lacks its `await`. */
function meansPrint([arrow]: readonly ValueArrow[], value: unknown): boolean {
  if (value === undefined) return arrow?.wanted.text !== 'undefined';
  return (
    isThenable(value) && !arrow?.wanted.expression && !arrow?.wanted.text.startsWith('Promise')
  );
}

function failedCheck(key: string, at: Place, details?: Details): Fault {
  return new Fault(message(key), { kind: 'fail', nature: 'check', at, ...details });
}

function withdrawFix(failure: Failure): void {
  failure.problem = { ...failure.problem, fix: undefined };
}
