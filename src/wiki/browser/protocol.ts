// What the site and its server tell the browser code, and what it tells them. Types only.

/** A heading and what stands under it. `href` starts at the language's folder. */
export type SearchEntry = readonly [href: string, page: string, heading: string, text: string];

/** The server's state, sent on connecting and at every change. */
export interface News {
  readonly revision: number;
  readonly isRunning: boolean;
}

/** What an editor holds. `version` names the file's contents that the author started from. */
export interface Draft {
  readonly action: 'try' | 'save';
  readonly version: string;
  readonly text?: string;
  /** The translations that were changed, by their rows' keys. */
  readonly rows?: readonly (readonly [key: string, translation: string])[];
}

export interface Reply {
  /** The markup of the tried page. */
  readonly preview?: string;
  /** Where to go after a save. */
  readonly location?: string;
  /** Why nothing was done. */
  readonly refusal?: string;
  /** With a conflict: what is saved now, and its version. */
  readonly current?: { readonly text: string; readonly version: string };
}
