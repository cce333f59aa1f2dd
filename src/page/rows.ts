import { closest } from '../description/closest.js';
import { columnKey } from '../description/columns.js';
import { foldSpace } from '../description/letters.js';
import { dropMarkup } from '../description/markdown.js';
import {
  readCell,
  readDescription,
  type Reading,
  type ReadOptions,
  type Slot,
} from '../description/read.js';
import { list } from '../model/list.js';
import { type Message, message } from '../model/message.js';
import type { Place } from '../model/place.js';
import type { Problem } from '../model/problem.js';
import { malformed } from '../problems/fault.js';
import type { Plan } from './plan.js';
import type { Sheet } from '../code/block.js';
import type { Table, TableRow } from './tables.js';

/** A row's cells by the key of their column. `name` is the column as its header spells it. */
export type Row = ReadonlyMap<string, Slot & { readonly name: string }>;

/** A heading, read. */
export interface Heading {
  readonly reading: Reading;
  /** The tables whose rows it runs for. */
  readonly tables: readonly Table[];
  readonly fault?: Problem;
}

const namesOfTables = new WeakMap<Table, string[]>();

function columnsOf(table: Table): string[] {
  let names = namesOfTables.get(table);
  if (!names) {
    names = table.header.map((cell) =>
      dropMarkup(cell)
        .replace(/^`(.*)`$/, '$1')
        .replace(/^\$(?=\p{L})/u, '')
        .trim(),
    );
    namesOfTables.set(table, names);
  }
  return names;
}

export function keysOf(table: Table): string[] {
  return columnsOf(table).map(columnKey);
}

/** `inherited` has the columns of the groups above. */
export function readHeading(
  plan: Plan,
  inherited: ReadonlySet<string>,
  sheet: Sheet,
  options: ReadOptions,
): Heading {
  const { text, section, modifiers } = plan;
  if (text === undefined) {
    return {
      reading: { texts: [plainText(section.text, options)], slots: [], links: [] },
      tables: [],
    };
  }
  const own = plan.tables.length > 0 ? plan.tables.flatMap(keysOf) : [];
  const columns = own.length + inherited.size > 0 ? new Set([...own, ...inherited]) : undefined;
  const reading = withQuotedColumns(
    readDescription(text, columns ? { ...options, columns } : options),
    columns,
  );
  const refuse = (sentence: Message, at: Place): Heading => ({
    reading,
    tables: [],
    fault: malformed(sentence, at),
  });
  if (reading.fault) {
    const start = Math.max(0, sheet.lines[section.at.line - 1]?.lastIndexOf(text) ?? 0);
    return refuse(reading.fault.message, {
      ...section.at,
      column: start + reading.fault.offset + 1,
    });
  }

  if (own.length === 0 && !modifiers.each) return { reading, tables: list() };
  const named = reading.slots
    .flatMap(({ column }) => (column ? columnKey(column) : []))
    .filter((key) => own.includes(key));
  if (named.length === 0 && !modifiers.each) return { reading, tables: [] };
  const [first] = plan.tables;
  if (!first) return refuse(message('row.noTable'), section.at);
  const wanted = named.length > 0 ? named : keysOf(first);
  const tables = plan.tables.filter((table) => wanted.every((key) => keysOf(table).includes(key)));
  if (tables.length === 0) return refuse(message('row.splitColumns'), section.at);
  // A second table with a slip in its header would otherwise lose its rows in silence.
  const partial = plan.tables.find(
    (table) => !tables.includes(table) && hasMistypedColumn(table, wanted),
  );
  if (partial) return refuse(message('row.splitColumns'), { ...section.at, line: partial.line });
  for (const table of tables) {
    const at = { ...section.at, line: table.line };
    const name = keysOf(table).find((key, index, keys) => key && keys.indexOf(key) !== index);
    if (name) return refuse(message('row.repeatedColumn', { name }), at);
    if (table.rows.every(isEmpty)) return refuse(message('row.noRows'), at);
  }
  return { reading, tables };
}

function hasMistypedColumn(table: Table, wanted: readonly string[]): boolean {
  const keys = keysOf(table);
  const missing = wanted.filter((key) => !keys.includes(key));
  return (
    wanted.length > 1 &&
    missing.length === 1 &&
    closest(
      missing[0] ?? '',
      keys.filter((key) => !wanted.includes(key)),
      2,
    ) !== undefined
  );
}

/** A plain heading's text, without the anchors and badges that READMEs put there. */
export function plainText(markdown: string, { markup }: Pick<ReadOptions, 'markup'>): string {
  const tags = /<\/?(?:a|b|br|code|em|i|img|kbd|small|span|strong|sub|sup)\b[^<>]*>|(`[^`]*`)/gi;
  return foldSpace(dropMarkup(markdown.replace(tags, '$1'), markup));
}

/** `it greets "$name"` means the column, unless the heading names it outside quotes too. */
function withQuotedColumns(reading: Reading, columns?: ReadonlySet<string>): Reading {
  if (!columns) return reading;
  const unnamed = new Set(columns);
  for (const { column } of reading.slots) if (column) unnamed.delete(columnKey(column));
  const slots = reading.slots.map((slot): Slot => {
    const [, long, short] =
      (typeof slot.value === 'string' && /^\$(?:\{(.+)\}|(\D.*))$/.exec(slot.value)) || [];
    const column = long ?? short;
    return column && unnamed.has(columnKey(column)) && !slot.text.includes('\\$')
      ? { ...slot, column }
      : slot;
  });
  return { ...reading, slots };
}

export function isEmpty({ cells, overflows }: TableRow): boolean {
  return !overflows && cells.every((cell) => cell === '');
}

export function readRow(
  table: Table,
  tableRow: TableRow,
  sheet: Sheet,
  options: ReadOptions,
): { row: Row; fault?: Problem } {
  const { line, cells, overflows } = tableRow;
  const placeOf = (cell: string): Place => ({
    file: sheet.path,
    line,
    column: Math.max(0, sheet.lines[line - 1]?.indexOf(cell) ?? 0) + 1,
  });
  let fault = overflows ? malformed(message('row.tooManyCells'), placeOf('')) : undefined;
  const row = new Map<string, Slot & { name: string }>();
  columnsOf(table).forEach((name, index) => {
    const cell = readCell(cells[index] ?? '', options);
    if (cell.fault) fault ??= malformed(cell.fault.message, placeOf(cells[index] ?? ''));
    row.set(columnKey(name), {
      name,
      text: cell.text,
      value: cell.value,
      number: cell.number,
      code: cell.code,
    });
  });
  return { row, fault };
}

/** A heading's values, with a row's cells in place of the names. */
export function fillColumns(slots: readonly Slot[], row: Row | undefined): readonly Slot[] {
  if (!row) return slots;
  return slots.map((slot) => {
    const cell = slot.column === undefined ? undefined : row.get(columnKey(slot.column));
    // One row's code must not change what the next row reads in the heading.
    if (!cell) return slot.isData ? { ...slot, value: structuredClone(slot.value) } : slot;
    if (typeof slot.value !== 'string') return { ...cell, column: slot.column };
    const value = typeof cell.value === 'string' ? cell.value : (cell.code ?? cell.text);
    const text = slot.text.replace(slot.value, () => value);
    return { text, value, column: slot.column, code: slot.code && value };
  });
}

/** What code sees as `row`. Its properties answer in any letter case. */
export function rowObject(row: Row): Record<string, unknown> {
  const object = Object.fromEntries([...row.values()].map(({ name, value }) => [name, value]));
  return new Proxy(object, {
    get: (target, name): unknown =>
      typeof name === 'symbol' || name in target
        ? Reflect.get(target, name)
        : row.get(columnKey(name))?.value,
  });
}
