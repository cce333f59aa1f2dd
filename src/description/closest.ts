/** Longer differences are compared by their start, to keep the cost bounded. */
const MAX_COMPARED = 120;

/** How many insertions, deletions, replacements and swaps of neighbours turn one into the other. */
export function editDistance(one: string, other: string): number {
  const [a, b] = withoutCommonEnds(one, other);
  const width = Math.min(b.length, MAX_COMPARED);
  let older: number[] = [];
  let previous = Array.from({ length: width + 1 }, (_, column) => column);
  for (let row = 1; row <= Math.min(a.length, MAX_COMPARED); row += 1) {
    const current = [row];
    for (let column = 1; column <= width; column += 1) {
      const isSwap = a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      current[column] = Math.min(
        (previous[column] ?? 0) + 1,
        (current[column - 1] ?? 0) + 1,
        (previous[column - 1] ?? 0) + Number(a[row - 1] !== b[column - 1]),
        isSwap ? (older[column - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    [older, previous] = [previous, current];
  }
  return previous[width] ?? 0;
}

/** A page's sentences often differ in a word or two, and the rest costs no edit. */
function withoutCommonEnds(a: string, b: string): [string, string] {
  const shorter = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < shorter && a[start] === b[start]) start += 1;
  while (start + end < shorter && a.at(-1 - end) === b.at(-1 - end)) end += 1;
  return [a.slice(start, a.length - end), b.slice(start, b.length - end)];
}

/** The candidate that is most like the text, if one is within `limit` edits. */
export function closest(
  text: string,
  candidates: Iterable<string>,
  limit = Infinity,
): string | undefined {
  let best: string | undefined;
  let least = limit + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - text.length) >= least) continue;
    const distance = editDistance(text.toLowerCase(), candidate.toLowerCase());
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}
