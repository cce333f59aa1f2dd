import { shapeKey } from '../description/shape.js';
import { message } from '../model/message.js';
import type { Problem } from '../model/problem.js';
import { malformed } from '../problems/fault.js';
import type { Vocabulary } from './keywords.js';
import { type Section, sectionsOf } from './outline.js';

/** The plain headings that are, in all likelihood, cases with a mistyped keyword. */
export function findSlips(
  root: Section,
  vocabulary: Vocabulary,
  shapeOf: (markdown: string) => string,
): Map<Section, Problem> {
  const slips = new Map<Section, Problem>();
  const sections = sectionsOf(root);
  let shapes: Set<string> | undefined;
  for (const section of sections) {
    if (section.keyed) continue;
    const [, word = '', rest] =
      /^[*_~]*([\p{L}\p{M}]+)(?:\.\w+)*[*_:：]*\s+(.+)/u.exec(section.text) ?? [];
    const keyword = rest === undefined ? undefined : vocabulary.nearest(word);
    if (rest === undefined || keyword === undefined) continue;
    shapes ??= new Set(
      sections.flatMap(({ keyed }) => (keyed?.role === 'it' ? shapeKey(shapeOf(keyed.rest)) : [])),
    );
    if (shapes.has(shapeKey(shapeOf(rest)))) {
      slips.set(section, malformed(message('page.slip', { word, keyword }), section.at));
    }
  }
  return slips;
}
