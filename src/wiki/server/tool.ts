import type { Draft, Reply } from '../browser/protocol.js';
import type { Html } from '../html.js';
import type { View } from '../view/view.js';
import type { Workshop } from './workshop.js';

/** One request to an editor. */
export interface Task {
  readonly workshop: Workshop;
  readonly view: View;
  /** The page to work on, as the request names it. */
  readonly path: string;
  /** Aborted when the author stops waiting. */
  readonly signal: AbortSignal;
}

/** An editor. Either function may throw a Refusal or a Fault. */
export interface Tool {
  readonly open: (task: Task) => Html;
  readonly submit: (task: Task, draft: Draft) => Promise<Reply>;
}
