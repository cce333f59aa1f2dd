import { indexAfter } from '../model/sorted.js';

/** Replaces the text from `start` to `end`. `text` holds no line break. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface Edited {
  readonly code: string;
  /** The offset in the original text that an offset in `code` came from. */
  readonly originOf: (offset: number) => number;
}

export function insert(start: number, text: string): Edit {
  return { start, end: start, text };
}

/** Text to put on both sides of some code. */
export interface Wrap {
  readonly start: number;
  readonly end: number;
  readonly before: string;
  readonly after: string;
  /** It goes outside another wrap of the same code. */
  readonly isOuter: boolean;
}

/** The edits that make wraps nest as their code does. */
export function wrapEdits(wraps: readonly Wrap[]): Edit[] {
  const innerFirst = wraps.toSorted(
    (a, b) => a.end - a.start - (b.end - b.start) || Number(a.isOuter) - Number(b.isOuter),
  );
  return [
    ...innerFirst.map(({ end, after }) => insert(end, after)),
    ...innerFirst.reverse().map(({ start, before }) => insert(start, before)),
  ];
}

/** Edits that start at one place apply in the order given. Every line keeps its number. */
export function applyEdits(source: string, edits: readonly Edit[]): Edited {
  const pieces: { at: number; origin: number; isCopy: boolean }[] = [];
  let code = '';
  let done = 0;
  const copyUpTo = (end: number): void => {
    pieces.push({ at: code.length, origin: done, isCopy: true });
    code += source.slice(done, end);
  };
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (start < done) continue;
    copyUpTo(start);
    pieces.push({ at: code.length, origin: start, isCopy: false });
    code += text + source.slice(start, end).replace(/[^\n]+/g, '');
    done = end;
  }
  copyUpTo(source.length);
  return {
    code,
    originOf(offset) {
      const piece = pieces[Math.max(0, indexAfter(pieces, offset, ({ at }) => at) - 1)];
      return piece ? piece.origin + (piece.isCopy ? offset - piece.at : 0) : offset;
    },
  };
}
