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
      const piece = pieces.findLast(({ at }) => at <= offset);
      return piece ? piece.origin + (piece.isCopy ? offset - piece.at : 0) : offset;
    },
  };
}
