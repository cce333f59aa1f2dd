// The lines of a worker's journal. Every case sends a start, a step and an end, so these three
// travel as arrays: keys are most of what JSON costs to write and to read.
import type { Written } from '../model/description.js';
import type { CaseId, Event } from '../model/event.js';
import type { CaseType, Status } from '../model/result.js';
import { stringify } from '../platform/natives.js';

/** A worker's last word on a file. */
export interface Done {
  readonly type: 'done';
  /** The worker takes no further file. */
  readonly isSpent: boolean;
  readonly imports?: readonly string[];
}

export type Entry = Event | Done;

/** Starts each line, since user code can write to any descriptor. */
const MARK = '\x1e';

const START = 0;
const STEP = 1;
const END = 2;

type Spot = [file: string, line: number, column: number];
type Packed =
  | [typeof START, CaseId, CaseType, text: string, shape: string, PackedValue[], ...Spot]
  | [typeof STEP, CaseId, key: string, limit: number, ...Spot]
  | [typeof END, CaseId, Status, ran: boolean, assertions: number, duration: number]
  | Entry;
/** `true` stands for a number that is written in its plainest form. */
type PackedValue = [start: number, end: number, number: string | boolean] | Written;

/** A case may have a spy on `Array.prototype.map` while its steps are told. */
function map<Item, Result>(items: readonly Item[], convert: (item: Item) => Result): Result[] {
  const results: Result[] = [];
  for (let index = 0; index < items.length; index += 1)
    results[index] = convert(items[index] as Item);
  return results;
}

export function toLine(entries: readonly Entry[]): string {
  return `${MARK}${stringify(map(entries, pack))}\n`;
}

export function fromLines(text: string): Entry[] {
  const entries: Entry[] = [];
  for (const line of text.split('\n')) {
    try {
      const rows = line.startsWith(MARK) ? (JSON.parse(line.slice(1)) as Packed[]) : [];
      rows.forEach((row) => entries.push(unpack(row)));
    } catch {
      // A line that user code has spoiled is lost, and the file then fails.
    }
  }
  return entries;
}

/** An entry that has more to say than its array has room for stays as it is. */
function pack(entry: Entry): Packed {
  if (entry.type === 'step') {
    const { id, key, limit, at } = entry;
    return [STEP, id, key, limit, at.file, at.line, at.column];
  }
  if (entry.type === 'end' && entry.reason === undefined && entry.isShell === undefined)
    return [END, entry.id, entry.status, entry.ran, entry.assertions, entry.duration];
  if (entry.type !== 'start' || entry.isGroup || entry.hidden) return entry;
  const { type, description, at, code, tags } = entry.head;
  const { text, shape, values, ordinal } = description;
  if (code ?? tags ?? ordinal) return entry;
  return [START, entry.id, type, text, shape, map(values, packValue), at.file, at.line, at.column];
}

function packValue(value: Written): PackedValue {
  const { text, start, number = false, column } = value;
  return column === undefined ? [start, start + text.length, number === text || number] : value;
}

// By index, since taking an array apart runs its iterator.
function unpack(row: Packed): Entry {
  if (!Array.isArray(row)) return row;
  const id = row[1];
  if (row[0] === STEP) {
    const at = { file: row[4], line: row[5], column: row[6] };
    return { type: 'step', id, key: row[2], limit: row[3], at };
  }
  if (row[0] === END)
    return { type: 'end', id, status: row[2], ran: row[3], assertions: row[4], duration: row[5] };
  const text = row[3];
  const values = row[5].map((value) => unpackValue(value, text));
  const at = { file: row[6], line: row[7], column: row[8] };
  const description = { text, shape: row[4], values };
  const head = { type: row[2], description, at };
  return { type: 'start', id, head };
}

function unpackValue(value: PackedValue, description: string): Written {
  if (!Array.isArray(value)) return value;
  const text = description.slice(value[0], value[1]);
  return { text, start: value[0], number: value[2] === true ? text : value[2] || undefined };
}
