import { dropMarkup } from '../description/markdown.js';
import { readDescription, toDescription } from '../description/read.js';
import { readText, type TextFile } from '../files/text.js';
import { readYaml } from '../files/yaml.js';
import { readTag } from '../messages/tags.js';
import { message } from '../model/message.js';
import type { Place } from '../model/place.js';
import type { Problem } from '../model/problem.js';
import { parseSource } from '../page/source.js';
import { readTable as readMarkdownTable, splitRow, type TableRow } from '../page/tables.js';
import { yaml } from '../platform/libraries.js';
import { Fault, malformed } from '../problems/fault.js';

export interface TranslationRow {
  readonly at: Place;
  /** As written. In a Markdown table both are Markdown. */
  readonly key: string;
  readonly translation: string;
}

/** A translation table, as its file has it. */
export interface TranslationTable {
  readonly path: string;
  readonly isMarkdown: boolean;
  readonly rows: readonly TranslationRow[];
  readonly faults: readonly Problem[];
  /** Undefined if the file is too broken to be extended. */
  readonly file?: TextFile;
  /** In Markdown: the last line of the table, and how many columns it has. */
  readonly end?: { readonly line: number; readonly columns: number };
}

export function readTranslationTable(root: string, path: string): TranslationTable {
  const isMarkdown = /\.md$/i.test(path);
  try {
    const file = readText(root, path);
    return { path, isMarkdown, file, ...(isMarkdown ? readMarkdown : readMap)(file.text, path) };
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return { path, isMarkdown, rows: [], faults: [error.problem] };
  }
}

type Contents = Pick<TranslationTable, 'rows' | 'faults' | 'end'>;

function readMarkdown(text: string, file: string): Contents {
  const source = parseSource(text, file, '');
  const tables: { header: readonly string[]; last: number; rows: TableRow[] }[] = [];
  const faults: Problem[] = [];
  source.tokens.forEach(({ type, map }, index) => {
    const [first, end] = map ?? [0, 0];
    if (type === 'table_open') {
      const { header, rows } = readMarkdownTable(source, index);
      if (header.length > 1) tables.push({ header, last: end, rows: [...rows] });
    } else if (type === 'paragraph_open' && /^\s*\|.*\|/.test(source.lines[first] ?? '')) {
      // A blank line ends a Markdown table, but to a translator the rows after it still count.
      const table = tables.at(-1);
      if (!table)
        throw new Fault(message('table.noTable'), { at: { file, line: first + 1, column: 1 } });
      for (let line = first + 1; line <= end; line += 1) {
        const cells = splitRow(source.lines[line - 1] ?? '').map((cell) =>
          cell.trim().replaceAll('\\|', '|'),
        );
        table.rows.push({ line, cells, overflows: cells.slice(table.header.length).some(Boolean) });
      }
      table.last = end;
    }
  });

  // Notes may hold tables too. The one whose header names a language is the real one.
  const named = tables.filter(({ header }) => readTag(header[1] ?? '') !== undefined);
  const main = named.at(-1) ?? tables.at(-1);
  if (!main && text.trim())
    faults.push(malformed(message('table.noTable'), { file, line: 1, column: 1 }));
  const rows = tables.flatMap((table) =>
    table.rows.flatMap(({ line, cells: [key = '', translation = ''], overflows }) => {
      const at = { file, line, column: 1 };
      if (overflows) faults.push(malformed(message('row.tooManyCells'), at));
      return key.trim()
        ? { at, key: key.trim(), translation: overflows ? '' : translation.trim() }
        : [];
    }),
  );
  return { rows, faults, end: main && { line: main.last, columns: main.header.length } };
}

function readMap(text: string, file: string): Contents {
  const { isAlias, isMap, isScalar } = yaml();
  const { document, placeAt } = readYaml(text, file, { textOnly: true });
  const { contents } = document;
  const rows: TranslationRow[] = [];
  const faults: Problem[] = [];
  if (contents === null || (isScalar(contents) && !contents.value)) return { rows, faults };
  if (!isMap(contents)) throw new Fault(message('file.notMap'), { at: placeAt(0) });
  for (const pair of contents.items) {
    const at = placeAt(isScalar(pair.key) ? (pair.key.range?.[0] ?? 0) : 0);
    const key = isScalar(pair.key) ? String(pair.key.value) : undefined;
    const value = isAlias(pair.value) ? pair.value.resolve(document) : pair.value;
    if (key?.startsWith('@')) continue;
    if (key === undefined || !(value === null || isScalar(value))) {
      faults.push(malformed(message('table.notText'), at));
      continue;
    }
    const written = typeof value?.value === 'string' ? value.value.trim() : '';
    const isNull = value?.type === 'PLAIN' && /^(?:~|null)$/.test(written);
    rows.push({ at, key, translation: isNull ? '' : written });
  }
  return { rows, faults };
}

/** The texts that a row's key can mean: with its Markdown read as a heading's is, and as written. */
export function readingsOf({ key }: TranslationRow, isMarkdown: boolean, lang: string): string[] {
  if (!isMarkdown || !/[*_~&\\<[]/.test(key)) return [key];
  return [toDescription(readDescription(key, { lang, markup: {} })).text, dropMarkup(key), key];
}
