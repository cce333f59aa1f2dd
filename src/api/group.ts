import type { Reading } from '../description/read.js';
import { type Case, copyHooks, type Hooks, isCase, type Item, type Step } from '../engine/case.js';
import { isThenable } from '../engine/step.js';
import { message } from '../model/message.js';
import type { Place } from '../model/place.js';
import type { Problem } from '../model/problem.js';
import { Loader } from '../modules/loader.js';
import { type Subject, subjectChange } from '../modules/subject.js';
import { Fault } from '../problems/fault.js';
import { collectInto, type Collection, subjectOf } from './collection.js';

/**
 * Calls a group's function to collect its cases and hooks. `naming` is its title, if that may name
 * a subject. Undefined for a group that defines nothing, which Jest does not report either.
 */
export function defineGroup(
  parent: Collection,
  node: Case,
  define: () => unknown,
  naming?: Reading,
): Case | undefined {
  const { running } = parent;
  const { at } = node.head;
  const subject = naming && subjectFor(naming, parent, at);
  const items: Item[] = subject ? [subject.step] : [];
  const hooks = copyHooks();
  const collection = { running, items, hooks, extractors: [], parent, subject: subject?.now };

  let fault: Problem | undefined;
  try {
    const result = collectInto(collection, define);
    if (isThenable(result)) {
      result.then(undefined, () => undefined);
      throw new Fault(message('misuse.asyncGroup'), { at });
    }
  } catch (error) {
    fault = running.read(error).problem;
  }
  const isGroup = items.some(isCase);
  if (!isGroup) fault ??= idleHook(hooks);
  if (!fault) return isGroup ? { ...node, isGroup, items, hooks } : undefined;
  // A mistake in defining cases is told even where those cases would be skipped.
  const { skip, todo, only } = node.modifiers;
  if (skip || todo || !isGroup) return { ...node, modifiers: { only }, fault };
  return { ...node, isGroup, items, hooks, fault };
}

function idleHook(hooks: Hooks): Problem | undefined {
  const [hook] = Object.values(hooks).flat();
  return hook && { kind: 'error', message: message('misuse.hookWithoutCase'), at: hook.at };
}

/** A step loads the subject when the group runs. Code that defines cases may want it `now`. */
function subjectFor(
  naming: Reading,
  parent: Collection,
  at: Place,
): { step: Step; now: () => Subject | undefined } {
  const { absolute, settings } = parent.running.run;
  const loader = new Loader(absolute);
  return {
    now() {
      const change = subjectChange(naming, subjectOf(parent), loader, settings.root);
      return change && 'load' in change ? { value: loader.require(change.load) } : change;
    },
    step: {
      at,
      loading: true,
      async run(group) {
        const change = subjectChange(naming, group.nearestSubject, loader, settings.root);
        group.subject = change && 'load' in change ? await loader.load(change.load) : change;
      },
    },
  };
}
