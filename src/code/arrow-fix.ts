import type { Fix } from '../model/problem.js';
import { compare, type Evaluate, printOf, type Seen } from './arrow-compare.js';
import { readArrowText } from './arrow-text.js';
import type { ValueArrow } from './arrows.js';
import type { Sheet } from './block.js';
import { literalOf } from './literal.js';

/** The change that makes an arrow hold, in the arrow's own style. Undefined if there is none. */
export function fixFor(
  arrow: ValueArrow,
  seen: Seen,
  evaluate: Evaluate,
  sheet: Sheet,
): Fix | undefined {
  const [start, end] = arrow.range;
  const lines = spellings(arrow, seen.value).find((each) => {
    const read = readArrowText(each);
    return read.text === each.join('\n').trim() && !compare(read, evaluate, seen);
  });
  if (!lines) return undefined;

  const lastLine = sheet.lines[end.line - 1] ?? '';
  const lineStart = `\n${lastLine.slice(0, lastLine.indexOf('//'))}// `;
  // An arrow with no value yet may touch what stands on either side of the gap.
  const isGap = arrow.wanted.text === '';
  const before = isGap && /\S/.test(lastLine.charAt(end.column - 2)) ? ' ' : '';
  const after = isGap && /\S/.test(lastLine.charAt(end.column - 1)) ? ' ' : '';
  return { start, end, text: before + lines.join(lineStart) + after };
}

/** The ways to write a value, each as its lines, best first. */
function spellings({ wanted: { text } }: ValueArrow, value: unknown): string[][] {
  const isTall = text.includes('\n');
  const quote = text.includes('"') && !text.includes("'") ? '"' : "'";
  const texts = [isTall ? literalOf(value, { quote, isTall }) : undefined];
  texts.push(literalOf(value, { quote }));
  // An instance has no literal, but an arrow that showed it as printed can go on doing so.
  const className = /^[\p{L}_$][\p{L}\d_$]* (?=\{)/u.exec(text)?.[0];
  const printed = className === undefined ? '' : printOf(value);
  if (className && className !== 'Promise ' && printed.startsWith(className)) {
    texts.push(isTall ? printed : printed.replace(/\n */g, ' '));
  }
  // These would end the comment's line, or be lost in saving the file.
  const isSafe = (each: string): boolean => !/[\0\r\u2028\u2029\p{Cs}]/u.test(each);
  return texts.flatMap((each) => (each !== undefined && isSafe(each) ? [each.split('\n')] : []));
}
