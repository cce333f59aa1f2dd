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
  | [typeof START, CaseId, CaseType, text: string, shape: string, PackedValues, ...Spot]
  | [typeof STEP, CaseId, key: string, limit: number, ...Spot]
  | [typeof END, CaseId, Status, ran: boolean, assertions: number, hundredths: number]
  | Entry;
/** For each value its start, its end and its number: `true` if that is its text, `false` if none. */
type PackedValues = (number | string | boolean)[];

// Packing calls no method of an array, since the running case may have a spy on it.
export function toLine(entries: readonly Entry[]): string {
  const rows: Packed[] = [];
  for (let index = 0, entry; (entry = entries[index]); index += 1) rows[index] = pack(entry);
  return `${MARK}${stringify(rows)}\n`;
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
  if (entry.type === 'end' && entry.reason === undefined && entry.isShell === undefined) {
    const { id, status, ran, assertions, duration } = entry;
    return [END, id, status, ran, assertions, Math.round(duration * 100)];
  }
  if (entry.type !== 'start' || entry.isGroup || entry.hidden) return entry;
  const { type, description, at, code, tags } = entry.head;
  const { text, shape, values, ordinal } = description;
  const packed = (code ?? tags ?? ordinal) ? undefined : packValues(values);
  return packed ? [START, entry.id, type, text, shape, packed, at.file, at.line, at.column] : entry;
}

function packValues(values: readonly Written[]): PackedValues | undefined {
  const packed: PackedValues = [];
  for (let index = 0, value; (value = values[index]); index += 1) {
    const { text, start, number = false, column } = value;
    if (column !== undefined) return undefined;
    packed[3 * index] = start;
    packed[3 * index + 1] = start + text.length;
    packed[3 * index + 2] = number === text || number;
  }
  return packed;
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
    return {
      type: 'end',
      id,
      status: row[2],
      ran: row[3],
      assertions: row[4],
      duration: row[5] / 100,
    };
  const text = row[3];
  const values = unpackValues(row[5], text);
  const at = { file: row[6], line: row[7], column: row[8] };
  const description = { text, shape: row[4], values };
  const head = { type: row[2], description, at };
  return { type: 'start', id, head };
}

function unpackValues(packed: PackedValues, description: string): Written[] {
  // Of the exact length, since results are kept and a growing array takes room for seventeen.
  const values = new Array<Written>(packed.length / 3);
  for (let index = 0; index < values.length; index += 1) {
    const start = packed[3 * index] as number;
    const text = description.slice(start, packed[3 * index + 1] as number);
    const number = packed[3 * index + 2] as string | boolean;
    values[index] = { text, start, number: number === true ? text : number || undefined };
  }
  return values;
}
