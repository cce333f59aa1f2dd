import { shapeKey } from '../description/shape.js';
import { readText } from '../files/text.js';
import { fallbacks } from '../messages/tags.js';
import { message } from '../model/message.js';
import type { FileResult } from '../model/result.js';
import { vocabularyOf } from '../page/keywords.js';
import { readOutline } from '../page/outline.js';
import { parseSource } from '../page/source.js';
import { malformed } from '../problems/fault.js';
import { type Need, proseOf, shapesOf } from './needs.js';
import { type Finding, Review } from './review.js';
import { subpageFolders, tablesIn } from './subpages.js';
import { Translator, type TranslatorOptions } from './translator.js';

/** The rows that one subpage lacks. */
export interface Gap {
  readonly path: string;
  readonly exists: boolean;
  readonly sourceLang: string;
  /** By their keys' normal form, since a page and a script may share a subpage. */
  readonly needs: Map<string, Need>;
}

export interface Examination {
  readonly gaps: readonly Gap[];
  /** One for each text that has no row, or an empty one. */
  readonly missing: readonly Finding[];
  /** What is wrong with the rows that there are. */
  readonly findings: readonly Finding[];
}

/** Compares files with their tables for one language. */
export function examine(
  files: readonly FileResult[],
  settings: TranslatorOptions,
  wantsProse: boolean,
): Examination {
  const { root, lang } = settings;
  const review = new Review(new Translator(settings));
  const gaps = new Map<string, Gap>();
  const missing = new Map<string, Finding>();
  for (const file of files) {
    const isInLanguage = fallbacks(file.lang).includes(lang);
    if (isInLanguage || (file.children.length === 0 && file.problems.length > 0)) continue;
    const { text } = readText(root, file.path);
    const prose = file.kind === 'script' ? [] : proseIn(file, text, settings);
    review.addPage(file, text, prose);

    const folders = subpageFolders(file.path);
    const [existing] = folders.flatMap((folder) => tablesIn(root, folder).get(lang) ?? []);
    const path = existing ?? `${folders[0]}/${lang}.md`;
    const gap = gaps.get(path) ?? {
      path,
      exists: existing !== undefined,
      sourceLang: file.lang,
      needs: new Map<string, Need>(),
    };
    gaps.set(path, gap);

    const needs = [...shapesOf(file), ...(wantsProse ? prose : [])];
    for (const need of needs.sort((a, b) => a.at.line - b.at.line)) {
      const { state, at = need.at } = review.stateOf(file, need);
      const key = shapeKey(need.key);
      if (state === 'translated' || missing.has(`${path} ${key}`)) continue;
      if (state === 'absent') gap.needs.set(key, need);
      const table = state === 'empty' ? at.file : path;
      const problem = malformed(message('table.missing', { key: need.key, file: table }), at);
      missing.set(`${path} ${key}`, { problem, isWarning: false });
    }
  }
  return {
    gaps: [...gaps.values()].filter(({ needs }) => needs.size > 0),
    missing: [...missing.values()],
    findings: review.findings(),
  };
}

function proseIn(file: FileResult, text: string, settings: TranslatorOptions): Need[] {
  const source = parseSource(text, file.path, settings.root);
  return proseOf(source, readOutline(source, vocabularyOf(file.lang, settings)).root);
}
