import { widthOf } from './terminal.js';

/** Lines narrower than this are harder to read than ones that the terminal breaks itself. */
const LEAST_WIDTH = 30;

/** Breaks a sentence at its spaces. A word that is longer than the width stays whole. */
export function wrap(sentence: string, width = Infinity): string[] {
  if (width < LEAST_WIDTH || width === Infinity) return [sentence];
  const lines: string[] = [];
  let used = Infinity;
  for (const word of sentence.split(' ')) {
    const size = widthOf(word);
    used += size + 1;
    if (used <= width) lines.push(`${lines.pop() ?? ''} ${word}`);
    else {
      lines.push(word);
      used = size;
    }
  }
  return lines;
}
