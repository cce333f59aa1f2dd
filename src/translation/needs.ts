import { shapeKey } from '../description/shape.js';
import type { Description } from '../model/description.js';
import type { Place } from '../model/place.js';
import type { FileResult } from '../model/result.js';
import { type Section, sectionsOf } from '../page/outline.js';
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

/** A page's paragraphs, and the headings of its outline that have no keyword, in reading order. */
export function proseOf({ tokens, path: file }: Source, root: Section): Need[] {
  const paragraphs = tokens
    .flatMap(({ type, map }, index) => {
      const at = { file, line: (map?.[0] ?? 0) + 1, column: 1 };
      return type === 'paragraph_open' ? { text: tokens[index + 1]?.content ?? '', at } : [];
    })
    .filter(({ text }) => !/^[*_]*tags[*_]*[:：]/i.test(text));
  return [...paragraphs, ...sectionsOf(root).filter(({ keyed }) => !keyed)]
    .filter(({ text }) => /\p{L}/u.test(text))
    .sort((a, b) => a.at.line - b.at.line)
    .map(({ text, at }) => ({ key: text.replace(/\s*\n\s*/g, ' '), at, descriptions: [] }));
}
