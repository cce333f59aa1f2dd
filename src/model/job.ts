import type { CaseId } from './event.js';

export const HOOK_ROLES = ['beforeEach', 'afterEach', 'beforeAll', 'afterAll'] as const;
export type HookRole = (typeof HOOK_ROLES)[number];

export const ROLES = ['top', 'describe', 'context', 'it', ...HOOK_ROLES] as const;
/** What a heading's keyword makes of it. */
export type Role = (typeof ROLES)[number];

/** The settings that running a file depends on. */
export interface Settings {
  /** The folder that paths are relative to. */
  readonly root: string;
  /** In milliseconds; 0 is no limit. */
  readonly timeout: number;
  readonly maxConcurrency: number;
  readonly setup: readonly string[];
  readonly aliases: Readonly<Partial<Record<Role, readonly string[]>>>;
  readonly forbidOnly: boolean;
  readonly strict: boolean;
  readonly bail: boolean;
  /** Run groups' blocks and all-hooks, but no case. */
  readonly dry: boolean;
  readonly grep: readonly string[];
  readonly tags: readonly string[];
  /** The reader's language, which `grep` searches too. */
  readonly lang: string;
  readonly messages?: string;
  readonly translations?: string;
}

/** What earlier processes did with a file before they died. */
export interface Resume {
  readonly settled: readonly CaseId[];
  /** The groups' steps that killed a process, as `id/key`. */
  readonly crashed: readonly string[];
}

/** One file to run. */
export interface Job {
  readonly path: string;
  /** Run only the cases that hold one of these lines. */
  readonly lines?: readonly number[];
  /** A page's text, to run in place of what is saved. */
  readonly text?: string;
  readonly resume?: Resume;
}

export function isScript(path: string): boolean {
  return /\.[cm]?[jt]s$/i.test(path);
}

export function isSpecName(path: string): boolean {
  return /\.spec\.md$/i.test(path);
}
