import { message } from '../model/message.js';
import { wholeNumber } from './json.js';
import { isJoinedAt, isWordAt } from './letters.js';
import type { NoValue, Reader, Scan, Value } from './scan.js';
import { asciiDigits, separatorsOf } from './separators.js';

const START = /([-−－][\u061C\u200E\u200F]?)?(?=\.?\p{Nd})/uy;
/** A short cut for most numbers: a few digits between spaces, in any language. */
const PLAIN = /(?:0|[1-9]\d{0,14})(?= [a-z]|$)/iy;
const HEX = /0x[\da-f]+/iy;
const DIGITS = /\p{Nd}+/uy;
const EXPONENT = /e[-+−]?\d+/iy;
const THREE_DIGITS = /\p{Nd}{3}(?!\p{Nd})/uy;
/** A time, a date or a part number: digits that a colon, several dashes or a zero tie together. */
const COMPOUND = /:\p{Nd}|-\p{Nd}+-\p{Nd}|-0\d/uy;
const GROUPED = /^[1-9]\d{0,2}(?:,\d{3})+$|^[1-9]\d?(?:,\d\d)+,\d{3}$/;
/** Arabic and Hebrew join "and", "the" and their prepositions to the number that follows. */
const PREFIX = /(?:[\u0621-\u064A]|[\u05D0-\u05EA]-?)$/;
const SPACE = /\p{Zs}/u;

function matchAt(pattern: RegExp, text: string, index: number): string | undefined {
  pattern.lastIndex = index;
  return pattern.test(text) ? text.slice(index, pattern.lastIndex) : undefined;
}

export const readNumber: Reader = (scan, start) => {
  const { text } = scan;
  const plain = text[start - 1] === ' ' ? matchAt(PLAIN, text, start) : undefined;
  if (plain)
    return { end: (scan.numberEnd = start + plain.length), value: Number(plain), number: plain };
  const sign = matchAt(START, text, start);
  if (sign === undefined) return undefined;
  const first = start + sign.length;
  // A dash that follows something is a hyphen, a range or a subtraction; a point, a full stop.
  const follows = start === scan.numberEnd || /[-−)\]}%°"'”’»`.]/.test(text.charAt(start - 1));
  const isRangeEnd = start - 1 === scan.numberEnd;
  const isAttached = (follows && !(isRangeEnd && sign)) || isWordAt(text, start - 1);
  if ((sign || text[first] === '.') && isAttached) return undefined;
  const isInWord = !sign && !isRangeEnd && isJoinedAt(text, start - 1, -1);
  if (isInWord && !PREFIX.test(text.slice(Math.max(0, start - 2), start)))
    return restOfWord(text, first);

  const hex = matchAt(HEX, text, first);
  const found = hex
    ? { end: first + hex.length, value: negate(wholeNumber(hex), sign) }
    : readDecimal(scan, first, sign);
  if (!('value' in found)) return found;

  let unitEnd = found.end;
  while (isWordAt(text, unitEnd) && !matchAt(DIGITS, text, unitEnd)) unitEnd += 1;
  const goesOn = isWordAt(text, unitEnd) || (text[unitEnd] === '_' && isJoinedAt(text, unitEnd, 1));
  if (goesOn || (hex && unitEnd > found.end)) return restOfWord(text, found.end - 1);
  scan.numberEnd = unitEnd;
  return found;
};

function negate(value: number | bigint, sign: string): number | bigint {
  return sign ? -value : value;
}

/** Passes over a word with digits in it, such as `v1.2`, `3f2a` or `2024-01-15T10:30`. */
function restOfWord(text: string, start: number): NoValue {
  let end = start + 1;
  while (isWordAt(text, end) || (/[-.:_]/.test(text.charAt(end)) && isWordAt(text, end + 1))) {
    end += 1;
  }
  return { end };
}

function readDecimal(scan: Scan, start: number, sign: string): Value | NoValue {
  const { text, lang } = scan;
  const { end, digits, marks } = readDigits(scan, start);
  if (matchAt(COMPOUND, text, end)) return restOfWord(text, end - 1);
  const number = marks.length === 0 ? digits[0] : interpret(digits, marks, lang);
  if (number === undefined || /^0\d/.test(number)) {
    if (!marks.includes(',')) return restOfWord(text, end - 1);
    const written = text.slice(start - sign.length, end);
    const list = written.replaceAll(',', ', ');
    const { decimal } = separatorsOf(lang);
    const fault =
      marks.length === 1 && decimal !== ','
        ? message('value.decimalComma', { written, list, number: written.replace(',', decimal) })
        : message('value.commas', { written, list, number: sample(lang) });
    return { end, fault };
  }

  const exponent = matchAt(EXPONENT, text, end) ?? '';
  const plain = number.replaceAll(',', '') + exponent.replace('−', '-');
  return {
    end: end + exponent.length,
    value: negate(/^\d+$/.test(plain) ? wholeNumber(plain) : Number(plain), sign),
    number: (sign ? '-' : '') + number + exponent.replace('−', '-'),
  };
}

function sample(lang: string): string {
  const { group, decimal } = separatorsOf(lang);
  return `1${group}234${decimal}5`;
}

/** Runs of digits, in ASCII, and the marks between them. */
function readDigits(
  { text, lang, inCall }: Scan,
  start: number,
): { end: number; digits: string[]; marks: string[] } {
  const digits: string[] = [];
  const marks: string[] = [];
  let end = start;
  for (;;) {
    const run = matchAt(DIGITS, text, end) ?? '';
    digits.push(asciiDigits(run));
    end += run.length;
    const mark = text.charAt(end);
    if (!matchAt(DIGITS, text, end + 1)) break;
    if (/[.٫٬．]/.test(mark) || (mark === ',' && !inCall)) marks.push(mark === '．' ? '.' : mark);
    else if (isGroupMark(mark, lang) && matchAt(THREE_DIGITS, text, end + 1)) {
      // A space only joins what can be the groups of one number.
      if (!/^[1-9]\d{0,2}$/.test(digits[0] ?? '') || /[.,]/.test(marks.at(-1) ?? '')) break;
      marks.push('٬');
    } else break;
    end += 1;
  }
  return { end, digits, marks };
}

function isGroupMark(mark: string, lang: string): boolean {
  const { group } = separatorsOf(lang);
  return SPACE.test(group) ? SPACE.test(mark) : /['’]/.test(group) && /['’]/.test(mark);
}

/** The number in the form of `Written.number`, if the marks make one in this language. */
function interpret(digits: string[], marks: string[], lang: string): string | undefined {
  const { group, decimal } = separatorsOf(lang);
  // Austria and Portugal group with spaces, but also with their language's point.
  const common = decimal === ',' ? separatorsOf(lang.replace(/-.*/, '')).group : group;
  const groups = [group, '٬', common === '.' ? common : group];
  const grouped = (count: number): string | undefined => {
    const whole = digits.slice(0, count + 1).join(',');
    const areGroups = marks.slice(0, count).every((mark) => groups.includes(mark));
    return count === 0 || (areGroups && GROUPED.test(whole)) ? whole : undefined;
  };
  const whole = grouped(marks.length);
  if (whole !== undefined) return whole;
  const last = marks.at(-1);
  const isDecimal = last === decimal || last === '٫' || (last === '.' && marks.at(-2) !== '.');
  const before = isDecimal ? grouped(marks.length - 1) : undefined;
  return before === undefined ? undefined : `${before}.${digits.at(-1) ?? ''}`;
}
