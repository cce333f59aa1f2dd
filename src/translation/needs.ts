import { shapeKey } from '../description/shape.js';
import type { Description } from '../model/description.js';
import type { Place } from '../model/place.js';
import type { FileResult } from '../model/result.js';
import type { Source } from '../page/source.js';
import { visit } from '../results/verdict.js';

/** A text of a page that a table should translate. */
export interface Need {
  /** The key that a new row gets. */
  readonly key: string;
  readonly at: Place;
  /** The descriptions that have this shape. None for prose, whose key is Markdown. */
  readonly descriptions: Description[];
}

/** The shapes of a file's cases, in reading order. One with no word has nothing to translate. */
export function shapesOf(file: FileResult): Need[] {
  const needs = new Map<string, Need>();
  visit(file, ({ type, description, at }) => {
    if (type === 'file' || !/\p{L}/u.test(description.shape)) return;
    const key = shapeKey(description.shape);
    const need = needs.get(key) ?? { key: description.shape, at, descriptions: [] };
    need.descriptions.push(description);
    needs.set(key, need);
  });
  return [...needs.values()];
}

/** A page's paragraphs, and its headings that are no case's. */
export function proseOf(
  { tokens, path: file }: Source,
  isProseHeading: (markdown: string) => boolean,
): Need[] {
  return tokens.flatMap(({ type, map }, index) => {
    const markdown = tokens[index + 1]?.content ?? '';
    const isProse =
      type === 'paragraph_open'
        ? !/^[*_]*tags[*_]*[:：]/i.test(markdown)
        : type === 'heading_open' && isProseHeading(markdown);
    const at = { file, line: (map?.[0] ?? 0) + 1, column: 1 };
    return isProse && /\p{L}/u.test(markdown)
      ? { key: markdown.replace(/\s*\n\s*/g, ' '), at, descriptions: [] }
      : [];
  });
}
