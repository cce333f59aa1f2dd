import type { HookRole } from '../model/job.js';
import type { Message } from '../model/message.js';
import type { Place } from '../model/place.js';
import type { Problem } from '../model/problem.js';
import type { CaseHead } from '../model/result.js';
import type { Thrown } from '../problems/thrown.js';
import type { Running } from './running.js';

/** A piece of code that the engine runs under a time limit: a block, a function, an import. */
export interface Step {
  readonly at: Place;
  readonly timeout?: number;
  /** It loads code, which a limit meant for cases should not cut short. */
  readonly loading?: boolean;
  /** As in Jest, code that never yields may overrun its limit until the watchdog stops it. */
  readonly lenient?: boolean;
  /** `owner` is the case that holds the step. For an each-hook, `running` is the one it wraps. */
  readonly run: (running: Running, owner: Running) => unknown;
}

export type Hooks = Record<HookRole, Step[]>;

export const MODIFIERS = ['skip', 'only', 'todo', 'failing', 'concurrent'] as const;
export type Modifiers = Readonly<Partial<Record<(typeof MODIFIERS)[number], boolean>>>;

/** A node of the tree. Running it changes nothing in it, so it can be run again. */
export interface Case {
  readonly head: CaseHead;
  readonly modifiers: Modifiers;
  readonly isGroup: boolean;
  /** Its steps and, in a group, its cases, in reading order. */
  readonly items: readonly Item[];
  readonly hooks?: Readonly<Hooks>;
  /** Its steps may add cases, or change how those beneath it read. */
  readonly dynamic?: boolean;
  /** Its later siblings build on it, so it runs unreported when only they are selected. */
  readonly prerequisite?: boolean;
  /** Why it cannot run. */
  readonly fault?: Problem;
  /** Why it has no code. */
  readonly pending?: Message;
  readonly holdsLine?: (line: number) => boolean;
  /** Better notes for a failure, from whoever knows how the case was written. */
  readonly advise?: (thrown: Thrown) => readonly Message[] | undefined;
}

export type Item = Step | Case;

export function isCase(item: Item): item is Case {
  return 'head' in item;
}

export function copyHooks(hooks?: Readonly<Hooks>): Hooks {
  return {
    beforeAll: [...(hooks?.beforeAll ?? [])],
    beforeEach: [...(hooks?.beforeEach ?? [])],
    afterEach: [...(hooks?.afterEach ?? [])],
    afterAll: [...(hooks?.afterAll ?? [])],
  };
}
