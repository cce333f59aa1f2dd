import type { Problem } from '../model/problem.js';
import { diff } from '../platform/libraries.js';

/** `-` is only expected, `+` only received, and `…` stands for lines that agree. */
export interface DiffLine {
  readonly mark: ' ' | '-' | '+' | '…';
  readonly text: string;
}

const CONTEXT = 3;
/** Diffing takes quadratic time in the number of changes. */
const MAX_CHANGES = 1000;

/** A diff, if the problem's values should be equal and one of them has several lines. */
export function diffOf({ expected, received, comparable }: Problem): DiffLine[] | undefined {
  if (!comparable || expected === undefined || received === undefined || expected === received)
    return undefined;
  if (!expected.includes('\n') && !received.includes('\n')) return undefined;
  const [left, right] = [expected.split('\n'), received.split('\n')];
  const changes = diff().diffArrays(left, right, { maxEditLength: MAX_CHANGES }) ?? [
    { value: left, removed: true, added: false },
    { value: right, removed: false, added: true },
  ];
  return changes.flatMap(({ value, added, removed }, index): DiffLine[] => {
    const lines = value.map((text) => ({ mark: added ? '+' : removed ? '-' : ' ', text }) as const);
    const head = index === 0 ? 0 : CONTEXT;
    const tail = index === changes.length - 1 ? 0 : CONTEXT;
    if (added || removed || lines.length <= head + tail + CONTEXT) return lines;
    return [...lines.slice(0, head), { mark: '…', text: '' }, ...lines.slice(lines.length - tail)];
  });
}
