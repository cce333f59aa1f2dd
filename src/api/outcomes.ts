import type { Extractor } from '../description/extractors.js';
import { requireCase } from '../engine/context.js';
import { ANY_ERROR, type ErrorPattern, isErrorPattern } from '../engine/expected-errors.js';
import { Leaving, type Running } from '../engine/running.js';
import { message } from '../model/message.js';
import { Fault } from '../problems/fault.js';
import { showInline } from '../problems/show.js';
import { callerOf, currentCollection, openCollection } from './collection.js';

/** Applies to the running case; inside a `describe`'s function, to that group when it runs. */
function onCase(name: string, apply: (running: Running) => void): void {
  const collection = openCollection();
  if (collection)
    collection.items.push({ at: callerOf(collection.running), loading: true, run: apply });
  else apply(requireCase(name));
}

function patternsOf(name: string, errors: readonly unknown[]): readonly ErrorPattern[] {
  const wrong = errors.findIndex((each) => !isErrorPattern(each));
  if (wrong >= 0)
    throw new Fault(message('misuse.wantsError', { name, value: showInline(errors[wrong]) }));
  return errors.length > 0 ? (errors as ErrorPattern[]) : [ANY_ERROR];
}

/** Lists errors that are ok for this case or, in a group's block, for the cases beneath. */
export function mayThrow(...errors: ErrorPattern[]): void {
  const patterns = patternsOf('mayThrow', errors.flat());
  onCase('mayThrow', (running) => running.allowed.push(...patterns));
}

/** Like `mayThrow`, and a case that ends without one of the errors fails. */
export function mustThrow(...errors: ErrorPattern[]): void {
  const patterns = patternsOf('mustThrow', errors.flat());
  const at = callerOf(requireCase('mustThrow'));
  onCase('mustThrow', (running) => {
    running.allowed.push(...patterns);
    running.required = { patterns: [...(running.required?.patterns ?? []), ...patterns], at };
  });
}

function leave(name: string, status: 'skip' | 'pending', reason: unknown): void {
  const text = typeof reason === 'string' || reason === undefined ? reason : showInline(reason);
  onCase(name, (running) => {
    running.leaving ??= { status, reason: text };
    // It may be called from a callback, which the throw alone would not end the case from.
    running.interrupt();
    throw new Leaving();
  });
}

/** Ends the running case as skipped. */
export function skip(reason?: string): void {
  leave('skip', 'skip', reason);
}

/** Ends the running case as pending. */
export function todo(reason?: string): void {
  leave('todo', 'pending', reason);
}

/** Registers a kind of value for the descriptions beneath this group, or, in a set-up module, all. */
export function extractor(definition: Extractor): void {
  const { name, pattern, cast } = Object(definition) as Partial<Record<keyof Extractor, unknown>>;
  const isValid = pattern instanceof RegExp && (cast === undefined || typeof cast === 'function');
  if (!isValid) throw new Fault(message('misuse.extractor'));
  const named = { ...definition, name: typeof name === 'string' ? name : String(pattern) };
  currentCollection('extractor').extractors.push(named);
}
