import type { Extractor } from '../description/extractors.js';
import type { Hooks, Item } from '../engine/case.js';
import { requireCase } from '../engine/context.js';
import type { Running } from '../engine/running.js';
import { message } from '../model/message.js';
import type { Place } from '../model/place.js';
import type { Subject } from '../modules/subject.js';
import { Fault } from '../problems/fault.js';
import { framesOf } from '../problems/stack.js';

/** A group that code is adding to: a `describe` whose function is running, or the running group. */
export interface Collection {
  readonly running: Running;
  readonly items: Item[];
  readonly hooks: Hooks;
  readonly extractors: Extractor[];
  readonly parent?: Collection;
  /** Loads the subject now, for code that uses it while it defines cases. */
  readonly subject?: () => Subject | undefined;
}

let open: Collection | undefined;

/** The `describe` whose function is running, if one is. */
export function openCollection(): Collection | undefined {
  return open;
}

export function collectInto(collection: Collection, define: () => unknown): unknown {
  const before = open;
  open = collection;
  try {
    return define();
  } finally {
    open = before;
  }
}

/** Where `name` adds to. Throws if cases cannot be added now. */
export function currentCollection(name: string): Collection {
  if (open) return open;
  const running = requireCase(name);
  const { isGroup, head } = running.node;
  if (!isGroup) {
    const notes = head.type === 'it' ? undefined : [message('misuse.groupAsCase')];
    throw new Fault(message('misuse.insideCase', { name }), { notes });
  }
  if (running.phase !== 'body') throw new Fault(message('misuse.insideHook', { name }));
  if (!running.run.inFlight.has(running)) throw new Fault(message('misuse.tooLate', { name }));
  return { running, items: running.added, hooks: running.ownHooks, extractors: running.extractors };
}

export function extractorsOf({ parent, running, extractors }: Collection): Extractor[] {
  return parent ? [...extractorsOf(parent), ...extractors] : running.allExtractors;
}

export function subjectOf({ parent, running, subject }: Collection): Subject | undefined {
  return subject?.() ?? (parent ? subjectOf(parent) : running.nearestSubject);
}

/** Where the user's code called us, in the running file if it is on the stack. */
export function callerOf({ run, at }: Running): Place {
  const frames = framesOf(new Error(), run.settings.root);
  const { file, line, column } = frames.find((frame) => frame.file === run.path) ?? frames[0] ?? at;
  return { file, line, column };
}
