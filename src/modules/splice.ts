import { positionFinder } from './syntax.js';
import type { Transpiled } from './typescript.js';

/** Replaces the text from `start` to `end`. `text` holds no line break. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** From this column on, a line has grown by so many characters. */
type Shift = readonly [column: number, growth: number];

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** Edits transpiled code and keeps its source map true. Splices at one place apply in order. */
export function splice({ code, map }: Transpiled, splices: readonly Splice[]): Transpiled {
  const positionOf = positionFinder(code);
  const shifts = new Map<number, Shift[]>();
  const ordered = splices.toSorted((a, b) => a.start - b.start || a.end - b.end);
  let result = '';
  let done = 0;
  for (const { start, end, text } of ordered) {
    const removed = code.slice(start, end).split('\n');
    // The text goes on the last of the lines that it replaces, which all keep their numbers.
    result += code.slice(done, start) + '\n'.repeat(removed.length - 1) + text;
    done = end;
    const [line, column] = positionOf(end);
    const known = shifts.get(line) ?? [];
    known.push([column, text.length - (removed.at(-1)?.length ?? 0)]);
    shifts.set(line, known);
  }
  const lines = map.mappings.split(';').map((segments, line) => {
    const known = shifts.get(line);
    return known && segments ? shiftSegments(segments, known) : segments;
  });
  return { code: result + code.slice(done), map: { ...map, mappings: lines.join(';') } };
}

/** A segment starts with its distance from the one before, as a base-64 VLQ. Only that changes. */
function shiftSegments(segments: string, shifts: readonly Shift[]): string {
  let [column, shifted, growth, passed] = [0, 0, 0, 0];
  return segments.replace(/(?<=^|,)[g-z\d+/]*[A-Za-f]/g, (digits) => {
    column += decode(digits);
    for (let shift; (shift = shifts[passed]) && shift[0] <= column; passed += 1) growth += shift[1];
    const distance = Math.max(0, column + growth - shifted);
    shifted += distance;
    return encode(distance);
  });
}

function decode(digits: string): number {
  const value = [...digits].reduceRight((sum, digit) => sum * 32 + (DIGITS.indexOf(digit) & 31), 0);
  return value & 1 ? -(value >> 1) : value >> 1;
}

function encode(distance: number): string {
  let digits = '';
  let rest = distance * 2;
  for (; rest >= 32; rest >>= 5) digits += DIGITS.charAt(32 + (rest & 31));
  return digits + DIGITS.charAt(rest);
}
