import { stripVTControlCharacters } from 'node:util';
import { MAX_OUTPUT } from '../model/limits.js';
import { message } from '../model/message.js';
import type { Fix } from '../model/problem.js';
import { Fault } from '../problems/fault.js';
import type { Fenced } from './block.js';

/** Editors strip space at the ends of lines and add a last line break, so neither counts. */
function normalize(text: string): string {
  const lines = stripVTControlCharacters(text).split(/\r\n?|\n/);
  return lines
    .map((line) => line.trimEnd())
    .join('\n')
    .trimEnd();
}

export function isPrinted(fence: Fenced, printed: string): boolean {
  return normalize(fence.code) === normalize(printed);
}

export function outputFault(fence: Fenced, printed: string, isFixable: boolean): Fault {
  const received = normalize(printed);
  const isWhole = Buffer.byteLength(printed) < MAX_OUTPUT;
  return new Fault(message('arrow.output'), {
    kind: 'fail',
    nature: 'check',
    at: fence.at,
    expected: normalize(fence.code),
    received,
    comparable: true,
    fix: isFixable && isWhole ? fixFor(fence, received) : undefined,
  });
}

/** Replaces the lines of the fence that differ, and leaves those before and after as they are. */
function fixFor({ at, code, sheet }: Fenced, printed: string): Fix | undefined {
  const old = code.split('\n').slice(0, -1);
  const lines = printed === '' ? [] : printed.split('\n');
  const opening = sheet.lines[at.line - 1] ?? '';
  const marker = /^`+|^~+/.exec(opening.slice(at.column - 1))?.[0] ?? '';
  const isClosed = sheet.lines[at.line + old.length]?.trimEnd().endsWith(marker);
  // Such output would end the fence, or make the file unreadable as text.
  const isUnsafe = (line: string): boolean =>
    line.trimStart().startsWith(marker) || /[\0\p{Cs}]/u.test(line);
  if (!isClosed || lines.some(isUnsafe)) return undefined;

  const room = Math.min(old.length, lines.length);
  let [head, tail] = [0, 0];
  while (head < room && old[head]?.trimEnd() === lines[head]) head += 1;
  while (head + tail < room && old.at(-1 - tail)?.trimEnd() === lines.at(-1 - tail)) tail += 1;
  const indent = indentUnder(opening.slice(0, at.column - 1));
  const changed = lines.slice(head, lines.length - tail);
  return {
    start: { ...at, line: at.line + 1 + head, column: 1 },
    end: { ...at, line: at.line + 1 + old.length - tail, column: 1 },
    text: changed.map((line) => `${(indent + line).trimEnd()}\n`).join(''),
  };
}

/** What continues the quotes and list items that a line starts with. */
function indentUnder(start: string): string {
  // Without a space of its own, a quote's mark would take the first one of the output.
  return start.replace(/>(?![\s>])/g, '> ').replace(/[^\s>]/g, ' ');
}
