import type { Message, Sentence } from './message.js';
import type { Place } from './place.js';
import type { Problem, Report } from './problem.js';
import type { CaseHead, FileKind, Status } from './result.js';

/** A case's position in its file's tree: `0` is the file, `0.2.1` a case two levels down. */
export type CaseId = string;
export const ROOT_ID: CaseId = '0';

export interface Outcome {
  readonly status: Status;
  readonly ran: boolean;
  readonly assertions: number;
  readonly duration: number;
  readonly reason?: Sentence;
  /** It is only there for its cases, and is left out if none of them is reported. */
  readonly isShell?: boolean;
}

/** All that the engine says about a file's run. Plain data, since it crosses processes. */
export type Event =
  | { type: 'file'; kind: FileKind; lang: string }
  /** A `hidden` case runs only because a selected one builds on it. */
  | { type: 'start'; id: CaseId; head: CaseHead; isGroup?: boolean; hidden?: boolean }
  /** User code is about to run. A `limit` of 0 is no limit. */
  | { type: 'step'; id: CaseId; key: string; limit: number; at: Place }
  /** The case's code is no longer running. */
  | { type: 'rest'; id: CaseId }
  | { type: 'output'; id: CaseId; text: string }
  | { type: 'report'; id: CaseId; report: Report }
  | { type: 'note'; id: CaseId; note: Message }
  | { type: 'problem'; id: CaseId; problem: Problem }
  | ({ type: 'end'; id: CaseId } & Outcome)
  /** A problem caused by a file whose result is already final. */
  | { type: 'stray'; problem: Problem };

export type Emit = (event: Event) => void;
