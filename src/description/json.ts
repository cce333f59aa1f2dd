import { MAX_NESTING } from '../model/limits.js';
import { message } from '../model/message.js';
import { unescape } from './letters.js';
import type { Reader, Value } from './scan.js';

const OUTSIDE_STRINGS = /[\s\d,:.+\-Eaeflnrstu]/;
const STARTS_JSON = /^\s*(?:[[{"\d-]|true|false|null)/;

function parseJson(text: string): Pick<Value, 'value' | 'isData'> | undefined {
  if (!STARTS_JSON.test(text)) return undefined;
  try {
    const value: unknown = JSON.parse(text);
    return { value, isData: typeof value === 'object' };
  } catch {
    return undefined;
  }
}

/** A whole number, as a BigInt where a number could not hold it. */
export function wholeNumber(digits: string): number | bigint {
  const value = Number(digits);
  if (Number.isSafeInteger(value)) return value;
  const exact = digits.startsWith('-') ? -BigInt(digits.slice(1)) : BigInt(digits);
  return exact === 2n ** 53n || exact === -(2n ** 53n) ? value : exact;
}

export const readJson: Reader = ({ text }, start) => {
  if (text[start] !== '{' && text[start] !== '[') return undefined;
  const end = findEnd(text, start);
  if (end === undefined) return undefined;
  if (end === Infinity)
    return { end: text.length, fault: message('file.tooDeep', { limit: MAX_NESTING }) };
  const source = text.slice(start, end);
  // A formatter may have put Markdown's escapes into the strings.
  const parsed = parseJson(source) ?? parseJson(source.replace(/\\[^"\\]|\\./g, unescapeMarkup));
  return parsed && { end, ...parsed };
};

function unescapeMarkup(escape: string): string {
  return /["\\/]$/.test(escape) ? escape : unescape(escape);
}

/** Where the brackets close, if all between them could be JSON. Infinity if they nest too deep. */
function findEnd(text: string, start: number): number | undefined {
  let depth = 0;
  let inString = false;
  for (let index = start; index < text.length; index += 1) {
    const character = text.charAt(index);
    if (character === '"') inString = !inString;
    else if (inString) index += Number(character === '\\');
    else if (character === '{' || character === '[') depth += 1;
    else if (character === '}' || character === ']') depth -= 1;
    else if (!OUTSIDE_STRINGS.test(character)) return undefined;
    if (depth === 0) return index + 1;
    if (depth > MAX_NESTING) return Infinity;
  }
  return undefined;
}

export const readCodeSpan: Reader = ({ text, missing }, start) => {
  if (text[start] !== '`') return undefined;
  const runs = /`+/g;
  runs.lastIndex = start;
  const fence = runs.exec(text)?.[0] ?? '`';
  while (!missing.has(fence)) {
    const run = runs.exec(text);
    if (!run) missing.add(fence);
    else if (run[0] === fence) {
      const inner = text.slice(start + fence.length, run.index);
      const isPadded = inner.startsWith(' ') && inner.endsWith(' ') && /[^ ]/.test(inner);
      const code = isPadded ? inner.slice(1, -1) : inner;
      const parsed = /^-?[1-9]\d*$/.test(code) ? { value: wholeNumber(code) } : parseJson(code);
      return { end: runs.lastIndex, value: code, code, ...parsed };
    }
  }
  return { end: start + fence.length };
};
