import { readDescription, type Reading, toDescription } from '../description/read.js';
import { type Case, copyHooks, type Item, type Modifiers, type Step } from '../engine/case.js';
import { type Callback, invoke, invokeWithDone } from '../engine/invoke.js';
import { isThenable } from '../engine/step.js';
import type { HookRole } from '../model/job.js';
import { type Message, message } from '../model/message.js';
import type { Place } from '../model/place.js';
import type { Problem } from '../model/problem.js';
import type { CaseType } from '../model/result.js';
import { Loader } from '../modules/loader.js';
import { mayChangeSubject, type Subject, subjectChange } from '../modules/subject.js';
import { Fault } from '../problems/fault.js';
import { showInline } from '../problems/show.js';
import {
  callerOf,
  collectInto,
  type Collection,
  currentCollection,
  extractorsOf,
  subjectAbove,
  subjectOf,
} from './collection.js';
import { spanHolds } from './spans.js';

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
  const { type, modifiers, title, callback, at, isRow } = definition;
  const { run } = into.running;
  const markup = modifiers.extract ? {} : undefined;
  const reading = readDescription(title, {
    lang: run.lang,
    extractors: extractorsOf(into),
    markup,
  });
  const values = modifiers.extract && !isRow ? reading.slots.map(({ value }) => value) : [];
  const misuse = definition.misuse ?? misuseOf(definition, reading);
  const node: Case = {
    head: { type, description: toDescription(reading), at },
    modifiers: misuse ? { only: modifiers.only } : modifiers,
    isGroup: false,
    items: [],
    holdsLine: (line) => spanHolds(run, at, line),
  };
  if (misuse) into.items.push({ ...node, fault: { kind: 'error', message: misuse, at } });
  else if (callback === undefined)
    into.items.push({ ...node, pending: message('reason.noFunction') });
  else if (type === 'it') {
    into.items.push({
      ...node,
      items: [stepOf(callback as Callback, values, at, definition.timeout)],
    });
  } else {
    const setsSubject = type === 'describe' && modifiers.extract && mayChangeSubject(reading);
    const group = defineGroup(
      into,
      node,
      () => Reflect.apply(callback as Callback, undefined, values),
      setsSubject ? reading : undefined,
    );
    if (group) into.items.push(group);
  }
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

/** Undefined for a group that defines nothing, which Jest does not report either. */
function defineGroup(
  parent: Collection,
  node: Case,
  define: () => unknown,
  naming?: Reading,
): Case | undefined {
  const { running } = parent;
  const { root } = running.run.settings;
  const loader = naming && new Loader(running.run.absolute);
  const items: Item[] = [];
  const hooks = copyHooks();
  let subject: (() => Subject | undefined) | undefined;
  if (naming && loader) {
    subject = () => {
      const change = subjectChange(naming, subjectOf(parent), loader, root);
      return change && 'load' in change ? { value: loader.require(change.load) } : change;
    };
    items.push({
      at: node.head.at,
      loading: true,
      async run(group) {
        const change = subjectChange(naming, subjectAbove(group), loader, root);
        group.subject = change && 'load' in change ? await loader.load(change.load) : change;
      },
    });
  }

  let fault: Problem | undefined;
  try {
    const result = collectInto({ running, items, hooks, extractors: [], parent, subject }, define);
    if (isThenable(result)) {
      result.then(undefined, () => undefined);
      throw new Fault(message('misuse.asyncGroup'), { at: node.head.at });
    }
  } catch (error) {
    fault = running.read(error).problem;
  }
  const isGroup = items.some((item) => 'head' in item);
  if (!isGroup && !fault) return undefined;
  // A mistake in defining cases is told even where those cases would be skipped.
  if (fault && node.modifiers.skip) return { ...node, modifiers: {}, fault };
  return { ...node, isGroup, items: isGroup ? items : [], hooks, fault };
}

export function defineHook(
  name: string,
  role: HookRole,
  callback: unknown,
  timeout: unknown,
): void {
  const { hooks, running } = currentCollection(name);
  if (typeof callback !== 'function') {
    throw new Fault(message('misuse.wantsFunction', { name, value: showInline(callback) }));
  }
  hooks[role].push(stepOf(callback as Callback, [], callerOf(running), timeout));
}

function stepOf(callback: Callback, values: readonly unknown[], at: Place, timeout: unknown): Step {
  return {
    at,
    timeout: typeof timeout === 'number' && timeout > 0 ? timeout : undefined,
    lenient: true,
    run(running) {
      const self = (running.self ??= {});
      if (callback.length <= values.length) return invoke(callback, self, values);
      return invokeWithDone(callback, self, values, (error) => running.caught(error, 'stray'));
    },
  };
}
