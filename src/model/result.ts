import type { Description } from './description.js';
import type { Message, Sentence } from './message.js';
import type { Place } from './place.js';
import type { Problem, Report } from './problem.js';

export const STATUSES = ['pass', 'unassertive', 'fail', 'error', 'pending', 'skip'] as const;
export type Status = (typeof STATUSES)[number];

/** The English keyword, whichever alias or language the author used. */
export type CaseType = 'file' | 'top' | 'describe' | 'context' | 'it';

/** What is known of a case before it runs. */
export interface CaseHead {
  readonly type: CaseType;
  readonly description: Description;
  readonly at: Place;
  /** Where its code is. A run gives it only for a row or a borrower, which share theirs. */
  readonly code?: Place;
  readonly tags?: readonly string[];
}

export interface CaseResult extends CaseHead {
  status: Status;
  /** Whether any of its own code ran. */
  ran: boolean;
  assertions: number;
  /** In milliseconds. */
  duration: number;
  /** Why it is skipped or pending. */
  reason?: Sentence;
  problems: Problem[];
  reports: Report[];
  notes: Message[];
  output: string;
  /** Empty for a leaf. */
  children: CaseResult[];
}

export type FileKind = 'page' | 'document' | 'script';

/** A file's outermost group. */
export interface FileResult extends CaseResult {
  readonly path: string;
  kind: FileKind;
  /** The language that it is written in. */
  lang: string;
}

export interface Shard {
  readonly index: number;
  readonly total: number;
  /** How many files all the shards have together. */
  readonly files: number;
}

export interface RunResult {
  readonly files: readonly FileResult[];
  /** Problems that belong to no file's result. */
  readonly problems: readonly Problem[];
  readonly strict: boolean;
  readonly shard?: Shard;
  /** Why some cases were never started. */
  readonly stopped?: 'bail' | 'interrupt';
  readonly duration: number;
}
