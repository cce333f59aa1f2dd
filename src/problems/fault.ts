import { sayInEnglish } from '../messages/voice.js';
import type { Message } from '../model/message.js';
import type { Problem } from '../model/problem.js';

/** What specpage knows about a thrown error beyond its message and stack. */
export interface Details extends Partial<Problem> {
  /**
   * What may excuse it. A `check` is a failed assertion of the case's own: `.failing` accepts it,
   * `mayThrow` does not. Nothing accepts a `fatal` one: a syntax error, a load error, a misuse.
   */
  readonly nature?: 'check' | 'fatal';
}

// Registered, so that an error from another copy of specpage is understood too.
const DETAILS = Symbol.for('specpage.details');

/** Attaches details to an error without changing what its catcher sees. */
export function annotate<Thrown>(error: Thrown, details: Details): Thrown {
  if (Object(error) === error) {
    const value = { ...detailsOf(error), ...details };
    Reflect.defineProperty(error as object, DETAILS, { value, configurable: true });
  }
  return error;
}

export function detailsOf(error: unknown): Details | undefined {
  return Object(error) === error ? (error as { [DETAILS]?: Details })[DETAILS] : undefined;
}

/** An error of ours: English for a program that catches it, keyed for the report. */
export class Fault extends Error {
  constructor(sentence: Message, details: Details = {}) {
    super(sayInEnglish(sentence));
    annotate(this, { kind: 'error', nature: 'fatal', message: sentence, ...details });
  }

  get details(): Details {
    return { ...detailsOf(this) };
  }

  /** For faults that arise outside any case, where no stack is wanted. */
  get problem(): Problem {
    return { ...this.details, nature: undefined } as Problem;
  }
}

/** A problem with how a file is written. */
export function malformed(sentence: Message, at: Problem['at'], detail?: string): Problem {
  return { kind: 'error', message: sentence, at, malformed: true, detail };
}

/** The message of a system error, or of whatever was thrown. */
export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
