import type { Message } from '../model/message.js';

/** The state of one left-to-right pass over a description. */
export interface Scan {
  readonly text: string;
  readonly lang: string;
  /** Whether the pass stands inside the brackets of a call, where commas separate values. */
  inCall: boolean;
  /** Where the last number ended, with its unit. */
  numberEnd: number;
  /** Closing marks that the rest of the text is known to lack, so that none is sought twice. */
  readonly missing: Set<string>;
}

export interface Value {
  readonly end: number;
  readonly value: unknown;
  readonly isData?: boolean;
  /** See `Written.number`. */
  readonly number?: string;
  /** The text inside a code span. */
  readonly code?: string;
}

/** A stretch that looks like a value but stays text. */
export interface NoValue {
  readonly end: number;
  readonly fault?: Message;
}

/** A built-in extractor: reads what starts at `start`, if it is of its kind. */
export type Reader = (scan: Scan, start: number) => Value | NoValue | undefined;
