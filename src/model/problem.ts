import type { Message, Sentence } from './message.js';
import type { Place } from './place.js';

export interface Frame extends Place {
  readonly name?: string;
}

/** Source lines around a place, kept so that a saved run can be shown without its files. */
export interface Excerpt {
  readonly firstLine: number;
  readonly lines: readonly string[];
}

/** A change to a page that would make a failed expectation hold. `end` is exclusive. */
export interface Fix {
  readonly start: Place;
  readonly end: Place;
  readonly text: string;
}

export type Spy = 'carp' | 'cluck' | 'croak' | 'confess';

/** One reason why a case is `not ok`. */
export interface Problem {
  readonly kind: 'fail' | 'error';
  readonly message: Sentence;
  /** The class of a thrown error. */
  readonly name?: string;
  /** The assertion that failed, as it is called in code. */
  readonly check?: string;
  readonly expected?: string;
  readonly received?: string;
  /** The check wanted anything but `expected`. */
  readonly negated?: boolean;
  /** `expected` and `received` should have been equal, so a diff makes sense. */
  readonly comparable?: boolean;
  /** Further text that is not ours: a parser's message, an error's cause. */
  readonly detail?: string;
  /** Circumstances and remedies. */
  readonly notes?: readonly Message[];
  readonly at?: Place;
  readonly excerpt?: Excerpt;
  readonly stack?: readonly Frame[];
  /** The file cannot be read as it was meant, so every reporter shows the excerpt. */
  readonly malformed?: boolean;
  /** The case did not run, for a problem that is told in full at one of its groups. */
  readonly secondary?: boolean;
  readonly spy?: Spy;
  readonly fix?: Fix;
}

/** What a spy saw. */
export interface Report {
  readonly spy: Spy;
  readonly message: Sentence;
  readonly details: readonly string[];
  readonly at?: Place;
  readonly stack?: readonly Frame[];
}

export function withNotes(problem: Problem, notes: readonly Message[]): Problem {
  return notes.length > 0 ? { ...problem, notes: [...(problem.notes ?? []), ...notes] } : problem;
}
