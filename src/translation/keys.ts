// How a description and a table's row find each other.
import { dropMarkup } from '../description/markdown.js';
import { readDescription, toDescription } from '../description/read.js';
import { shapeKey } from '../description/shape.js';
import { type Description, replaceValues } from '../model/description.js';
import { isHook, vocabularyOf } from '../page/keywords.js';
import { placeholderFor } from './fill.js';
import type { TranslationRow, TranslationTable } from './table.js';

/** The exact text, the shape, and the heading as written with its columns' names. */
export function keysOf(description: Description): string[] {
  const { text, shape, values } = description;
  if (values.length === 0) return [shapeKey(shape)];
  const keys = [text, shape];
  if (values.some(({ column }) => column)) {
    keys.push(
      replaceValues(description, ({ column, text: own }) =>
        column ? placeholderFor(column) : own,
      ),
    );
  }
  return [...new Set(keys.map(shapeKey))];
}

/** A table's rows under every reading of their keys, for pages written in `lang`. */
export function rowsByKey(
  { rows, isMarkdown }: TranslationTable,
  lang: string,
  settings: Parameters<typeof vocabularyOf>[1],
): Map<string, TranslationRow> {
  const byKey = new Map<string, TranslationRow>();
  const add = (text: string, row: TranslationRow): void => {
    const key = shapeKey(text);
    if (!byKey.get(key)?.translation) byKey.set(key, row);
  };
  const readings = rows.map((row) => [row, isMarkdown ? readingsOf(row.key, lang) : []] as const);
  // From the surest reading to the loosest, so that none hides a key that is written out.
  for (const row of rows) add(row.key, row);
  for (const [row, texts] of readings) for (const text of texts) add(text, row);
  const vocabulary = vocabularyOf(lang, settings);
  for (const [row, [text = row.key]] of readings) {
    const keyed = vocabulary.read(text);
    if (keyed && !isHook(keyed.role)) add(keyed.rest, row);
  }
  return byKey;
}

/** What a key in Markdown can mean besides its own text: first, what it would as a heading. */
function readingsOf(key: string, lang: string): string[] {
  if (!/[*_~&\\<[]/.test(key)) return [];
  return [toDescription(readDescription(key, { lang, markup: {} })).text, dropMarkup(key)];
}
