import { currentCase, requireCase } from '../engine/context.js';
import { replace } from '../engine/guard.js';
import { sayInEnglish } from '../messages/voice.js';
import { message, type Sentence } from '../model/message.js';
import type { Spy as SpyName } from '../model/problem.js';
import { annotate, Fault } from '../problems/fault.js';
import { showInline } from '../problems/show.js';
import { framesOf } from '../problems/stack.js';

/** Adds a report to the running case. Further arguments are shown in it. */
export interface Spy<Result> {
  (message?: unknown, ...details: unknown[]): Result;
  /** Plants the spy on a method until the case ends. */
  on<Target extends object>(object: Target, method: keyof Target, message?: string): void;
}

function fire(spy: SpyName, sentence: Sentence, details: readonly string[]): void {
  const isFatal = spy === 'croak' || spy === 'confess';
  const isLong = spy === 'cluck' || spy === 'confess';
  const error = new Error(sayInEnglish(sentence));
  const running = currentCase();
  if (!running) {
    // Code under test keeps its spies when it runs elsewhere.
    if (isFatal) throw error;
    console.warn('%s', isLong ? error.stack : error.message, ...details);
    return;
  }
  const frames = framesOf(error, running.run.settings.root);
  const { file, line, column } = frames[0] ?? running.at;
  const at = { file, line, column };
  running.report({ spy, message: sentence, details, at, stack: isLong ? frames : undefined });
  if (!isFatal) return;
  const detail = details.join('\n') || undefined;
  annotate(error, {
    kind: 'fail',
    spy,
    message: sentence,
    detail,
    at,
    stack: isLong ? frames : [],
  });
  // Recorded before it is thrown, since the code under test may catch it.
  running.blame(error);
  throw error;
}

/** How to remove each planted spy whose case has ended. */
const removals = new WeakMap<object, () => void>();

/** Concurrent cases end in any order, so a spy may have to wait for the one planted over it. */
function removeSpent(object: object, method: PropertyKey): void {
  const current = Reflect.get(object, method) as object;
  const remove = removals.get(current);
  if (!remove) return;
  remove();
  if (Reflect.get(object, method) !== current) removeSpent(object, method);
}

function plant(spy: SpyName, object: object, method: PropertyKey, text?: string): void {
  const planter = requireCase(`${spy}.on`);
  const name = String(method);
  const original: unknown = Reflect.get(Object(object) as object, method);
  if (typeof original !== 'function')
    throw new Fault(message('misuse.noMethod', { name: `${spy}.on`, method: name }));
  let isPlanted = true;
  let isFiring = false;
  const notice = (values: unknown[]): void => {
    // Showing the arguments may call the method again; a concurrent case has its own spies.
    if (!isPlanted || isFiring || !currentCase()?.lineage.includes(planter)) return;
    isFiring = true;
    try {
      fire(spy, text ?? message('note.called', { name }), [
        `${name}(${values.map(showInline).join(', ')})`,
      ]);
    } finally {
      isFiring = false;
    }
  };
  const wrapper = new Proxy(original, {
    apply(target, self, values: unknown[]): unknown {
      notice(values);
      return Reflect.apply(target, self, values);
    },
    construct(target, values: unknown[], derived): object {
      notice(values);
      return Reflect.construct(target, values, derived) as object;
    },
  });
  const restore = replace(object, method, wrapper);
  if (Reflect.get(object, method) !== wrapper)
    throw new Fault(message('misuse.readOnly', { name: `${spy}.on`, method: name }));
  planter.finishers.push(() => {
    isPlanted = false;
    removals.set(wrapper, restore);
    removeSpent(object, method);
  });
}

function createSpy<Result>(spy: SpyName): Spy<Result> {
  const call = (given?: unknown, ...details: unknown[]): Result => {
    const text = given instanceof Error ? given.message : (given ?? '');
    const shown = details.map((each) => (typeof each === 'string' ? each : showInline(each)));
    return fire(spy, typeof text === 'string' ? text : showInline(text), shown) as Result;
  };
  return Object.assign(call, {
    on: (object: object, method: PropertyKey, text?: string) => plant(spy, object, method, text),
  });
}

/** Reports a message and its place. The case goes on. */
export const carp: Spy<void> = createSpy('carp');
/** Reports a message and a backtrace. The case goes on. */
export const cluck: Spy<void> = createSpy('cluck');
/** Reports a message and its place, and ends the case as `not ok`. */
export const croak: Spy<never> = createSpy('croak');
/** Reports a message and a backtrace, and ends the case as `not ok`. */
export const confess: Spy<never> = createSpy('confess');
