import { isJoinedAt } from './letters.js';
import type { Reader } from './scan.js';

const WORDS: Readonly<Record<string, unknown>> = {
  true: true,
  false: false,
  null: null,
  nil: null,
  undefined,
};
export const WORD = /true|false|null|nil|undefined/y;

export const readWord: Reader = ({ text }, start) => {
  WORD.lastIndex = start;
  const word = WORD.exec(text)?.[0];
  if (word === undefined) return undefined;
  const end = start + word.length;
  if (isJoinedAt(text, start - 1, -1) || isJoinedAt(text, end, 1)) return undefined;
  return { end, value: WORDS[word] };
};
