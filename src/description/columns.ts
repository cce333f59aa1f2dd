import { foldSpace, isUnspaced } from './letters.js';

const NAME = /\$(?:\{([^{}$]+)\}|([\p{L}_][\p{L}\p{M}\p{Nd}_]*))/uy;

/** Column names are the same if this is. */
export function columnKey(name: string): string {
  return foldSpace(name).normalize().toLowerCase();
}

/** Reads `$name` or `${long name}`. `columns` holds keys; they tell where a name ends. */
export function readColumnName(
  text: string,
  start: number,
  columns: ReadonlySet<string>,
): { end: number; name: string } | undefined {
  NAME.lastIndex = start;
  const [whole, long, short] = NAME.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const name = (long ?? short ?? '').replaceAll('\\_', '_');
  if (short !== undefined && !columns.has(columnKey(name))) {
    // In Japanese the sentence goes on with no space, and `_$name_` ends in emphasis.
    for (let length = Math.min(name.length - 1, 100); length > 0; length -= 1) {
      const canEnd = isUnspaced(name.charAt(length)) || /^_+$/.test(name.slice(length));
      if (canEnd && columns.has(columnKey(name.slice(0, length)))) {
        return { end: start + 1 + length, name: name.slice(0, length) };
      }
    }
  }
  return { end: start + whole.length, name };
}
