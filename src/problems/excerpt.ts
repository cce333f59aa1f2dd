import type { Excerpt } from '../model/problem.js';

const LINES_BEFORE = 2;
const LINES_AFTER = 1;
const MAX_WIDTH = 400;

export function excerptOf(lines: readonly string[], line: number): Excerpt | undefined {
  if (lines[line - 1] === undefined) return undefined;
  let first = Math.max(1, line - LINES_BEFORE);
  let last = Math.min(lines.length, line + LINES_AFTER);
  while (first < line && !lines[first - 1]?.trim()) first += 1;
  while (last > line && !lines[last - 1]?.trim()) last -= 1;
  return {
    firstLine: first,
    lines: lines
      .slice(first - 1, last)
      .map((text) => (text.length > MAX_WIDTH ? `${text.slice(0, MAX_WIDTH)}…` : text)),
  };
}
