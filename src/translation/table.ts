import { basename } from 'node:path';
import { DIRECTION_MARKS } from '../description/letters.js';
import { decodeText, readBytes, type TextFile } from '../files/text.js';
import { readYaml } from '../files/yaml.js';
import { readTag } from '../messages/tags.js';
import { message } from '../model/message.js';
import type { Place } from '../model/place.js';
import type { Problem } from '../model/problem.js';
import { parseSource, type Source } from '../page/source.js';
import { readTable as readMarkdownTable, splitRow, type TableRow } from '../page/tables.js';
import { yaml } from '../platform/libraries.js';
import { Fault, malformed } from '../problems/fault.js';
import { tagOfTable } from './subpages.js';

export interface TranslationRow {
  readonly at: Place;
  /** As written. In a Markdown table both are Markdown. */
  readonly key: string;
  readonly translation: string;
  /** It stands in another table of the page, such as a glossary: it may serve, but need not. */
  readonly isAside?: boolean;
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

/** `bytes` stands in for the file, to try out a change before it is saved. */
export function readTranslationTable(root: string, path: string, bytes?: Buffer): TranslationTable {
  const isMarkdown = /\.md$/i.test(path);
  try {
    const file = decodeText(bytes ?? readBytes(root, path), path);
    return { path, isMarkdown, file, ...(isMarkdown ? readMarkdown : readMap)(file.text, path) };
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return { path, isMarkdown, rows: [], faults: [error.problem] };
  }
}

type Contents = Pick<TranslationTable, 'rows' | 'faults' | 'end'>;

interface MarkdownTable {
  readonly header: readonly string[];
  readonly rows: TableRow[];
  /** The line of its last row. */
  last: number;
}

function readMarkdown(text: string, file: string): Contents {
  const tables = tablesOn(parseSource(text, file, ''));
  // Notes may hold tables too. The real ones name the language in their header, or else look it.
  const language = (tag?: string): string | undefined => tag?.split('-')[0];
  const own = language(tagOfTable(basename(file)));
  const named = tables.filter(({ header }) => language(readTag(bare(header[1]))) === own);
  const weight = ({ rows }: MarkdownTable): number =>
    rows.reduce((sum, { cells }) => sum + (/\$\d/.test(cells[0] ?? '') ? 100 : 1), 0);
  const main = named.at(-1) ?? tables.toSorted((a, b) => weight(a) - weight(b)).at(-1);
  const real = tables.filter(
    (table) => named.includes(table) || String(table.header) === String(main?.header),
  );

  const faults: Problem[] = [];
  if (!main && text.trim())
    faults.push(malformed(message('table.noTable'), { file, line: 1, column: 1 }));
  const rows = [...new Set([...real, ...tables])].flatMap((table) => {
    const isAside = !real.includes(table);
    return table.rows.flatMap(({ line, cells, overflows }) => {
      const at = { file, line, column: 1 };
      const [key, translation] = [bare(cells[0]), overflows ? '' : bare(cells[1])];
      if (overflows && !isAside) faults.push(malformed(message('row.tooManyCells'), at));
      return key ? { at, key, translation, isAside } : [];
    });
  });
  return { rows, faults, end: main && { line: main.last, columns: main.header.length } };
}

/** Trimmed, and empty if it holds nothing but invisible marks. */
function bare(text = ''): string {
  return text.replace(DIRECTION_MARKS, '').trim() === '' ? '' : text.trim();
}

function tablesOn(source: Source): MarkdownTable[] {
  const tables: MarkdownTable[] = [];
  source.tokens.forEach(({ type, map }, index) => {
    const [first, end] = map ?? [0, 0];
    if (type === 'table_open') {
      const { header, rows } = readMarkdownTable(source, index);
      if (header.length > 1) tables.push({ header, last: end, rows: [...rows] });
    } else if (type === 'paragraph_open') {
      // A blank line or a note ends a Markdown table, but to a translator the later rows count.
      for (let line = first + 1; line <= end; line += 1) {
        const written = (source.lines[line - 1] ?? '').replace(DIRECTION_MARKS, '');
        if (!/^[\s>]*\|.*\|/.test(written)) continue;
        const table = tables.at(-1);
        if (!table)
          throw new Fault(message('table.noTable'), { at: { file: source.path, line, column: 1 } });
        const cells = splitRow(written).map((cell) => cell.trim().replaceAll('\\|', '|'));
        table.rows.push({ line, cells, overflows: cells.slice(table.header.length).some(Boolean) });
        table.last = line;
      }
    }
  });
  return tables;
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
    const written = typeof value?.value === 'string' ? bare(value.value) : '';
    const isNull = value?.type === 'PLAIN' && /^(?:~|null)$/.test(written);
    rows.push({ at, key, translation: isNull ? '' : written });
  }
  return { rows, faults };
}
