import { stripVTControlCharacters } from 'node:util';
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
  return new Fault(message('arrow.output'), {
    kind: 'fail',
    nature: 'check',
    at: fence.at,
    expected: normalize(fence.code),
    received,
    comparable: true,
    fix: isFixable ? fixFor(fence, received) : undefined,
  });
}

function fixFor({ at, code, sheet }: Fenced, printed: string): Fix | undefined {
  const lastLine = at.line + code.split('\n').length;
  const [, prefix, marker = ''] =
    /^([\s>]*)(`{3,}|~{3,})/.exec(sheet.lines[lastLine - 1] ?? '') ?? [];
  const lines = printed === '' ? [] : printed.split('\n');
  const opener =
    /^`+|^~+/.exec(sheet.lines[at.line - 1]?.slice(at.column - 1) ?? '')?.[0] ?? marker;
  // Such output would end the fence, or make the file unreadable as text.
  const isUnsafe = lines.some(
    (line) => line.trimStart().startsWith(opener) || /[\0\p{Cs}]/u.test(line),
  );
  if (prefix === undefined || isUnsafe) return undefined;
  const indent = prefix.slice(0, at.column - 1).padEnd(at.column - 1);
  return {
    start: { ...at, line: at.line + 1, column: 1 },
    end: { ...at, line: lastLine, column: 1 },
    text: lines.map((line) => `${(indent + line).trimEnd()}\n`).join(''),
  };
}
