import { readDescription, toDescription } from '../../description/read.js';
import { shapeKey } from '../../description/shape.js';
import { plainDescription } from '../../model/description.js';
import { visit } from '../../results/verdict.js';
import { type Need, proseOf, shapesOf } from '../../translation/needs.js';
import { subpageFolders, tablesIn } from '../../translation/subpages.js';
import type { TranslationRow } from '../../translation/table.js';
import type { Match } from '../../translation/translator.js';
import type { Edition } from './edition.js';
import type { Page } from './page.js';

/** A text of a page, and how its translation stands. */
export interface Phrase {
  readonly need: Need;
  /** Its row in the page's own table. */
  readonly row?: TranslationRow;
  /** What a shared table, or that of a more general language, makes of it. */
  readonly inherited?: string;
  readonly isMissing: boolean;
}

/** The table that a page's translations go into. It need not exist. */
export function tableOf({ site, lang }: Edition, { path }: Page): string {
  const folders = subpageFolders(path);
  const [found] = folders.flatMap((folder) => tablesIn(site.settings.root, folder).get(lang) ?? []);
  return found ?? `${folders[0]}/${lang}.md`;
}

/** Descriptions first, then spies' messages and reasons, then prose. */
function needsOf({ result, sheet, lang, path }: Page): Need[] {
  const needs = result ? shapesOf(result) : [];
  if (result) {
    visit(result, ({ reports, reason, at }) => {
      for (const text of [...reports.map(({ message }) => message), reason]) {
        if (typeof text !== 'string') continue;
        const description = toDescription(readDescription(text, { lang }));
        needs.push({ key: description.shape, at, descriptions: [description] });
      }
    });
  }
  if (!sheet) return needs;
  const { tokens, front } = sheet.source;
  const columns = tokens.filter((_, index) => tokens[index - 1]?.type === 'th_open');
  const at = { file: path, line: 1, column: 1 };
  return [
    ...needs,
    ...proseOf(sheet.source, sheet.root),
    ...[front.title ?? '', ...columns.map(({ content }) => content)].map((key) => ({
      key,
      at,
      descriptions: [],
    })),
  ];
}

export function phraseOf(edition: Edition, page: Page, table: string, need: Need): Phrase {
  const { translator } = edition.reader;
  const [first = plainDescription(need.key)] = need.descriptions;
  // With the shape for its text, a row that is meant for one set of values does not match.
  const matches = translator.matches(page, { ...first, text: first.shape });
  const own = translator
    .matches(page, first)
    .filter(({ row }) => row.key.includes('$') || matches.some((each) => each.row === row));
  const isTranslated =
    need.descriptions.length > 0
      ? need.descriptions.every((description) => translator.translate(page, description))
      : translator.paragraph(page, need.key) !== undefined;
  // A glossary beside the table may lend a translation, but is not ours to rewrite.
  const isInTable = (match: Match): boolean => match.table.path === table && !match.row.isAside;
  const rows = own.filter(isInTable).map(({ row }) => row);
  return {
    need,
    row: rows.find(({ translation }) => translation) ?? rows[0],
    inherited: own.find((match) => !isInTable(match) && match.row.translation)?.row.translation,
    isMissing: !isTranslated,
  };
}

/** All that a table can translate on a page, the missing first. */
export function phrasesOf(edition: Edition, page: Page, table: string): Phrase[] {
  const needs = new Map<string, Need>();
  for (const need of needsOf(page))
    if (/\p{L}/u.test(need.key) && !needs.has(shapeKey(need.key)))
      needs.set(shapeKey(need.key), need);
  return [...needs.values()]
    .map((need) => phraseOf(edition, page, table, need))
    .sort((a, b) => Number(b.isMissing) - Number(a.isMissing));
}
