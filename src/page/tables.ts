import type { Token } from 'markdown-it';
import { DIRECTION_MARKS } from '../description/letters.js';
import type { Source } from './source.js';

export interface TableRow {
  readonly line: number;
  /** The Markdown of each cell, as many as the table has columns. */
  readonly cells: readonly string[];
  /** It has text beyond the last column, which Markdown drops. */
  readonly overflows: boolean;
}

export interface Table {
  readonly kind: 'table';
  readonly line: number;
  readonly header: readonly string[];
  readonly rows: readonly TableRow[];
}

/** Reads the table that opens at a token. */
export function readTable({ tokens, lines }: Source, start: number): Table {
  const rows: TableRow[] = [];
  let line = 0;
  let cells: string[] = [];
  for (let index = start, token: Token | undefined; (token = tokens[index]); index += 1) {
    if (token.type === 'table_close') break;
    if (token.type === 'tr_open') [line, cells] = [(token.map?.[0] ?? 0) + 1, []];
    else if (token.type === 'inline') cells.push(token.content);
    else if (token.type === 'tr_close') {
      const beyond = splitRow(lines[line - 1] ?? '').slice(cells.length);
      rows.push({
        line,
        cells,
        overflows: beyond.some((cell) => cell.replace(DIRECTION_MARKS, '').trim() !== ''),
      });
    }
  }
  const [head, ...body] = rows;
  return { kind: 'table', line: head?.line ?? 0, header: head?.cells ?? [], rows: body };
}

export function splitRow(line: string): string[] {
  return line.replace(/^[\s>\u200E\u200F\u061C]*\|?/, '').split(/(?<!\\)\|/);
}
