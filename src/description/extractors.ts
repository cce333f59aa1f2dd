import type { Value } from './scan.js';

/** Finds one more kind of value in descriptions. */
export interface Extractor {
  readonly name: string;
  readonly pattern: RegExp;
  /** Gets the matched text and the pattern's groups. Without it, the value is the text. */
  readonly cast?: (text: string, ...groups: string[]) => unknown;
}

/** An extractor whose `cast` threw. */
export interface FailedCast {
  readonly end: number;
  readonly failed: Extractor;
  readonly error: unknown;
}

/** Returns a reader for one pass over a text. At the same place, a later extractor wins. */
export function registeredReader(
  text: string,
  extractors: readonly Extractor[],
): (start: number) => Value | FailedCast | undefined {
  const searches = extractors.toReversed().map((extractor) => ({
    extractor,
    pattern: new RegExp(extractor.pattern, `${extractor.pattern.flags.replace(/[gy]/g, '')}g`),
    // Each pattern's next match is kept, so that the text is searched once.
    next: undefined as RegExpExecArray | null | undefined,
  }));
  return (start) => {
    for (const search of searches) {
      if (search.next === undefined || (search.next && search.next.index < start)) {
        search.pattern.lastIndex = start;
        search.next = search.pattern.exec(text);
      }
      if (search.next?.index !== start || search.next[0] === '') continue;
      const [match, ...groups] = search.next;
      const { extractor } = search;
      const end = start + match.length;
      try {
        return { end, value: extractor.cast ? extractor.cast(match, ...groups) : match };
      } catch (error) {
        return { end, failed: extractor, error };
      }
    }
    return undefined;
  };
}
