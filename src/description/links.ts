import type { Env } from 'markdown-it';
import { markdown } from './markdown.js';

/** A link in a description. Its text lies between the opening bracket and `textEnd`. */
export interface Link {
  readonly textEnd: number;
  readonly end: number;
  readonly target: string;
}

/** Finds the links of a text by the offset of their opening bracket. */
export function linkFinder(text: string, env: Env): (start: number) => Link | undefined {
  let closers: Map<number, number> | undefined;
  return (start) => {
    const textEnd = (closers ??= pairBrackets(text)).get(start);
    if (textEnd === undefined) return undefined;
    if (text[textEnd + 1] === '(') return readInlineLink(text, textEnd);
    const labelEnd = closers.get(textEnd + 1);
    const label = labelEnd === undefined ? '' : text.slice(textEnd + 2, labelEnd);
    const target = lookUp(label || text.slice(start + 1, textEnd), env);
    return target === undefined ? undefined : { textEnd, end: (labelEnd ?? textEnd) + 1, target };
  };
}

function pairBrackets(text: string): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: mark, index } of text.matchAll(/\\.|`[^`]*`|[[\]]/g)) {
    if (mark === '[') open.push(index);
    else if (mark === ']' && open.length > 0) closers.set(open.pop() ?? 0, index);
  }
  return closers;
}

/** CommonMark allows a label 999 characters; we hold targets and titles to a like bound. */
const MAX_LABEL = 999;
const MAX_TARGET = 2000;

function lookUp(label: string, env: Env): string | undefined {
  if (!env.references || label.length > MAX_LABEL) return undefined;
  return env.references[markdown().utils.normalizeReference(label)]?.href;
}

function readInlineLink(text: string, textEnd: number): Link | undefined {
  const { parseLinkDestination, parseLinkTitle } = markdown().helpers;
  const limit = Math.min(text.length, textEnd + MAX_TARGET);
  const afterSpace = (from: number): number => {
    let index = from;
    while (text[index] === ' ') index += 1;
    return index;
  };
  let index = afterSpace(textEnd + 2);
  const destination = parseLinkDestination(text, index, limit);
  if (destination.ok) index = afterSpace(destination.pos);
  const title = parseLinkTitle(text, index, limit);
  if (title.ok) index = afterSpace(title.pos);
  return text[index] === ')' ? { textEnd, end: index + 1, target: destination.str } : undefined;
}
