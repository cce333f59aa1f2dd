import path from 'node:path';
import type { Reading } from '../description/read.js';
import { message } from '../model/message.js';
import { Fault } from '../problems/fault.js';
import type { Loader } from './loader.js';

export interface Subject {
  readonly value: unknown;
}

/** What a description does to the subject: loads a module, narrows to a member, or nothing. */
export type SubjectChange = { readonly load: string } | Subject | undefined;

/** True on the object through which blocks see names. A plain call passes it as `this`. */
export const IS_SCOPE = Symbol('scope');

const MODULE_FILE = /\.(?:[cm]?[jt]s|json)$/i;

export function mayChangeSubject({ links, slots }: Reading): boolean {
  return links.length > 0 || slots.some(({ code }) => code !== undefined);
}

export function subjectChange(
  { links, slots }: Reading,
  current: Subject | undefined,
  loader: Loader,
  root: string,
): SubjectChange {
  for (const link of links) {
    const file = linkedModule(link, loader, root);
    if (file) return { load: file };
  }
  const code = slots.find((slot) => slot.code !== undefined)?.code?.trim();
  if (code === undefined) return undefined;
  if (code.startsWith('node:')) return { load: code };
  if (/^\.\.?\//.test(code)) return { load: loader.find(code) ?? refuse(code) };
  if (current) return memberOf(current.value, code);
  return loader.isPackage(code) ? { load: code } : undefined;
}

function refuse(name: string): never {
  throw new Fault(message('module.missingSubject', { name }));
}

function linkedModule(link: string, loader: Loader, root: string): string | undefined {
  if (/^(?:[a-z][a-z\d+.-]*:|\/\/|#|$)/i.test(link)) return undefined;
  const target = decode(link.replace(/[?#].*/s, ''));
  // On GitHub, a link that starts with a slash starts at the repository's root.
  const base = link.startsWith('/') ? root : path.dirname(loader.file);
  const file = loader.find(path.join(base, target)) ?? loader.find(path.join(base, link));
  if (file === undefined && MODULE_FILE.test(target)) refuse(link);
  return file !== undefined && MODULE_FILE.test(file) ? file : undefined;
}

function decode(link: string): string {
  try {
    return decodeURIComponent(link);
  } catch {
    return link;
  }
}

/** Reads `name`, `name()`, `.name` and `a.b`. */
function memberOf(subject: unknown, code: string): Subject | undefined {
  const names = code in Object(subject) ? [code] : code.replace(/^[.#]|\(.*\)$/g, '').split('.');
  let owner = subject;
  let value = subject;
  for (const name of names) {
    if (value === null || value === undefined || !(name in Object(value))) return undefined;
    owner = value;
    value = (value as Record<string, unknown>)[name];
  }
  return { value: typeof value === 'function' ? keepThis(value as () => unknown, owner) : value };
}

/** Unlike `bind`, this keeps a function's properties, and leaves alone one that needs no `this`. */
function keepThis(method: () => unknown, owner: unknown): unknown {
  const source = Function.prototype.toString.call(method);
  if (/^class\b/.test(source) || !/\b(?:this|super)\b|\[native code\]/.test(source)) return method;
  return new Proxy(method, {
    apply(target, self: { [IS_SCOPE]?: boolean } | undefined, values: unknown[]): unknown {
      return Reflect.apply(target, self === undefined || self[IS_SCOPE] ? owner : self, values);
    },
  });
}
