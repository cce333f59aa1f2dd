import { readDescription, type Reading, toDescription } from '../description/read.js';
import type { Case, Modifiers } from '../engine/case.js';
import type { Callback } from '../engine/invoke.js';
import { type Message, message } from '../model/message.js';
import type { Place } from '../model/place.js';
import type { CaseType } from '../model/result.js';
import { mayChangeSubject } from '../modules/subject.js';
import { showInline } from '../problems/show.js';
import { type Collection, extractorsOf } from './collection.js';
import { defineGroup } from './group.js';
import { spanHolds } from './spans.js';
import { stepOf } from './steps.js';

/** One call of `test`, `describe` or their kin. */
export interface Definition {
  readonly name: string;
  readonly type: Exclude<CaseType, 'file'>;
  readonly modifiers: Modifiers & { readonly extract?: boolean };
  readonly title: string;
  readonly callback: unknown;
  readonly timeout?: unknown;
  readonly at: Place;
  /** Its function has a row's values already. */
  readonly isRow?: boolean;
  readonly misuse?: Message;
}

export function titleOf(title: unknown): string | undefined {
  if (typeof title === 'function') return title.name || undefined;
  return typeof title === 'string' || typeof title === 'number' ? String(title) : undefined;
}

export function defineCase(into: Collection, definition: Definition): void {
  const node = caseOf(into, definition);
  if (node) into.items.push(node);
}

function caseOf(parent: Collection, definition: Definition): Case | undefined {
  const { type, modifiers, title, callback, timeout, at, isRow } = definition;
  const { run } = parent.running;
  const reading = readDescription(title, {
    lang: run.lang,
    extractors: extractorsOf(parent),
    markup: modifiers.extract ? {} : undefined,
  });
  const node: Case = {
    head: { type, description: toDescription(reading), at },
    modifiers,
    isGroup: false,
    items: [],
    holdsLine: (line) => spanHolds(run, at, line),
  };
  const misuse = definition.misuse ?? misuseOf(definition, reading);
  if (misuse) {
    // No `.skip` or `.todo` may hide it.
    const fault = { kind: 'error', message: misuse, at } as const;
    return { ...node, modifiers: { only: modifiers.only }, fault };
  }
  if (callback === undefined) return { ...node, pending: message('reason.noFunction') };

  const values = modifiers.extract && !isRow ? reading.slots.map(({ value }) => value) : [];
  if (type === 'it') return { ...node, items: [stepOf(callback as Callback, values, at, timeout)] };
  const setsSubject = type === 'describe' && modifiers.extract && mayChangeSubject(reading);
  const define = (): unknown => Reflect.apply(callback as Callback, undefined, values);
  return defineGroup(parent, node, define, setsSubject ? reading : undefined);
}

function misuseOf(
  { name, type, modifiers, callback }: Definition,
  { fault }: Reading,
): Message | undefined {
  if (fault?.message.key === 'value.castFailed') return fault.message;
  if (callback === undefined) return undefined;
  if (modifiers.todo && type === 'it') return message('misuse.todoWithFunction', { name });
  if (typeof callback === 'function') return undefined;
  return message('misuse.wantsFunction', { name, value: showInline(callback) });
}
