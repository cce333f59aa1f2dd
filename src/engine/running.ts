import type { Extractor } from '../description/extractors.js';
import type { CaseId } from '../model/event.js';
import { MAX_OUTPUT } from '../model/limits.js';
import { type Message, message, type Sentence } from '../model/message.js';
import type { Place } from '../model/place.js';
import { type Problem, type Report, withNotes } from '../model/problem.js';
import { readThrown, type Thrown } from '../problems/thrown.js';
import { type Case, copyHooks, type Hooks, type Item } from './case.js';
import type { ErrorPattern } from './expected-errors.js';
import type { FileRun } from './file-run.js';

export type Phase = 'body' | 'beforeEach' | 'afterEach' | 'beforeAll' | 'afterAll';

export interface Failure extends Thrown {
  problem: Problem;
  /** `stray` is an error that no code of the case was waiting for. */
  readonly phase: Phase | 'stray';
  /** False if it was only recorded, as a caught croak or a wrong arrow is. */
  endedStep: boolean;
  /** It is in the results already, or excused. */
  isSettled?: boolean;
}

/** Thrown by `skip` and `todo`, only to get out of the case's code. */
export class Leaving extends Error {}

const MAX_REPORTS = 1000;

/** A case while it runs, and afterwards for as long as its code can still do something. */
export class Running {
  /** A group's items, with the cases that its steps have added so far. */
  items: readonly Item[];
  /** What the running step has added. */
  added: Item[] = [];
  readonly failures: Failure[] = [];
  /** Run when the case's code is over. They may still fail it. */
  readonly finishers: (() => void)[] = [];
  readonly allowed: ErrorPattern[] = [];
  required?: { readonly patterns: readonly ErrorPattern[]; readonly at: Place };
  readonly extractors: Extractor[] = [];
  subject?: { readonly value: unknown };
  leaving?: { readonly status: 'skip' | 'pending'; readonly reason?: Sentence };
  /** What a script's hooks and function share as `this`. */
  self?: object;
  phase: Phase = 'body';
  /** The place of the step that ran last. */
  at: Place;
  /** Its time limit, or 0. */
  limit = 0;
  assertions = 0;
  hasRun = false;
  hasEnded = false;
  /** The step that is running has been given up. */
  isInterrupted = false;
  /** Stops the engine's wait for the running step. */
  wake?: () => void;
  /** While set, it gets what the case prints. */
  listener?: (text: string) => void;
  #hooks?: Hooks;
  #printed = 0;
  #reports = 0;

  constructor(
    readonly run: FileRun,
    readonly node: Case,
    readonly id: CaseId,
    readonly parent?: Running,
  ) {
    this.items = node.items;
    this.at = node.head.at;
  }

  get hooks(): Readonly<Hooks> | undefined {
    return this.#hooks ?? this.node.hooks;
  }

  /** The hooks, to add to. */
  get ownHooks(): Hooks {
    return (this.#hooks ??= copyHooks(this.node.hooks));
  }

  /** From the file down to this case. */
  get lineage(): Running[] {
    return this.parent ? [...this.parent.lineage, this] : [this];
  }

  /** Its own subject, or that of the nearest group above. */
  get nearestSubject(): Running['subject'] {
    return this.subject ?? this.parent?.nearestSubject;
  }

  /** What `mustThrow` asked of it, or of the nearest group above. */
  get nearestRequired(): Running['required'] {
    return this.required ?? this.parent?.nearestRequired;
  }

  /** The extractors of its groups and its own, outermost first. */
  get allExtractors(): Extractor[] {
    return this.lineage.flatMap((each) => each.extractors);
  }

  read(error: unknown): Thrown {
    return readThrown(error, this.run.settings.root, this.at);
  }

  /** Records an error that ended one of its steps. */
  caught(error: unknown, phase: Failure['phase'] = this.phase, note?: Message): void {
    if (error instanceof Leaving) return;
    // A croak or a `process.exit` is recorded first and thrown afterwards.
    const known = Object(error) === error && this.failures.find((each) => each.error === error);
    if (known) {
      known.endedStep = true;
      return;
    }
    const thrown = this.read(error);
    const problem = withNotes(thrown.problem, note ? [note] : []);
    this.#fail({ ...thrown, problem, phase, endedStep: true });
  }

  /** Records a failure without ending the running step. */
  blame(error: unknown): Failure {
    const failure = { ...this.read(error), phase: this.phase, endedStep: false };
    this.#fail(failure);
    return failure;
  }

  #fail(failure: Failure): void {
    if (this.failures.length >= MAX_REPORTS) return;
    this.failures.push(failure);
    const isOver = this.hasEnded || (this.node.isGroup && !this.run.inFlight.has(this));
    failure.isSettled = isOver;
    if (isOver) this.tell(withNotes(failure.problem, [message('note.late')]));
  }

  interrupt(): void {
    this.isInterrupted = true;
    this.wake?.();
  }

  /** Puts a problem into the results. */
  tell(problem: Problem): void {
    const { run, id, node } = this;
    run.hasFailed = true;
    if (!run.isFinished) {
      run.emit({ type: 'problem', id, problem: run.withExcerpt(problem) });
      return;
    }
    const origin = message('note.lateFrom', { file: run.path, case: node.head.description.text });
    run.emit({ type: 'stray', problem: run.withExcerpt(withNotes(problem, [origin])) });
  }

  note(note: Message): void {
    if (!this.run.isFinished) this.run.emit({ type: 'note', id: this.id, note });
  }

  report(report: Report): void {
    this.#reports += 1;
    if (this.#reports === MAX_REPORTS + 1) this.note(message('note.reportsCut'));
    if (this.#reports > MAX_REPORTS || this.run.isFinished) return;
    this.run.emit({ type: 'report', id: this.id, report });
  }

  print(text: string): void {
    const room = MAX_OUTPUT - this.#printed;
    if (text === '' || room < 0 || this.run.isFinished) return;
    this.#printed += Buffer.byteLength(text);
    const kept = this.#printed > MAX_OUTPUT ? Buffer.from(text).toString('utf8', 0, room) : text;
    this.listener?.(kept);
    this.run.emit({ type: 'output', id: this.id, text: kept });
    if (this.#printed > MAX_OUTPUT) this.note(message('note.outputCut'));
  }

  /** Takes what was written past `process.stdout` as this case's. */
  collectOutput(): void {
    this.print(this.run.options.drain?.() ?? '');
  }
}
