import { isUtf8 } from 'node:buffer';
import path from 'node:path';
import { MAX_FILE_BYTES } from '../model/limits.js';
import { message } from '../model/message.js';
import type { Place } from '../model/place.js';
import { readFileSync, statSync } from '../platform/disk.js';
import { excerptOf } from '../problems/excerpt.js';
import { Fault, reasonOf } from '../problems/fault.js';

export type Encoding = 'utf-8' | 'utf-8-bom' | 'utf-16le' | 'utf-16be';

/** A file's text, with what it takes to save it again as it was. */
export interface TextFile {
  /** With every line end as `\n`. */
  readonly text: string;
  /** With the line ends as they were saved. */
  readonly raw: string;
  readonly encoding: Encoding;
}

const BOM = '\uFEFF';

/** Reads a page or table as people save them. Throws a located Fault if that cannot be done. */
export function readText(root: string, file: string): TextFile {
  return decodeText(readBytes(root, file), file);
}

export function readBytes(root: string, file: string): Buffer {
  const at = { file, line: 1, column: 1 };
  try {
    const absolute = path.resolve(root, file);
    if (statSync(absolute).size <= MAX_FILE_BYTES) return readFileSync(absolute);
  } catch (error) {
    throw new Fault(message('file.unreadable', { file }), { at, detail: reasonOf(error) });
  }
  throw new Fault(message('file.tooLarge', { file }), { at });
}

export function decodeText(bytes: Buffer, file: string): TextFile {
  const encoding = encodingOf(bytes);
  const raw = decode(bytes, encoding);
  const text = raw.includes('\r') ? raw.replace(/\r\n?/g, '\n') : raw;
  const isValid = encoding.startsWith('utf-8')
    ? isUtf8(bytes)
    : bytes.length % 2 === 0 && !/\p{Cs}/u.test(text);
  // NUL is valid UTF-8, but near the start it means UTF-16 with no byte order mark, or UTF-32.
  if (isValid && !text.slice(0, 64).includes('\0')) return { text, raw, encoding };

  const at = placeIn(text, file, Math.max(0, text.search(/[\0\uFFFD\p{Cs}]/u)));
  const excerpt = text.includes('\0') ? undefined : excerptOf(text.split('\n'), at.line);
  throw new Fault(message('file.encoding', { file }), { at, excerpt, malformed: true });
}

export function placeIn(text: string, file: string, offset: number): Place {
  const lines = text.slice(0, offset).split('\n');
  return { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

function encodingOf(bytes: Buffer): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 'utf-8-bom' : 'utf-8';
}

function decode(bytes: Buffer, encoding: Encoding): string {
  if (encoding === 'utf-8') return bytes.toString();
  if (encoding === 'utf-8-bom') return bytes.toString('utf8', 3);
  const units = Buffer.from(bytes.subarray(2, bytes.length - (bytes.length % 2)));
  return (encoding === 'utf-16be' ? units.swap16() : units).toString('utf16le');
}

export function encodeText(raw: string, encoding: Encoding): Buffer {
  if (encoding === 'utf-8') return Buffer.from(raw);
  if (encoding === 'utf-8-bom') return Buffer.from(BOM + raw);
  const units = Buffer.from(BOM + raw, 'utf16le');
  return encoding === 'utf-16be' ? units.swap16() : units;
}

/** How many lines of a text end in `\n`. */
export function countLines(text: string): number {
  let count = 0;
  for (let end = 0; (end = text.indexOf('\n', end) + 1) > 0;) count += 1;
  return count;
}

/** The line end that a text uses first. */
export function lineEndOf(raw: string): string {
  return /\r\n?|\n/.exec(raw)?.[0] ?? '\n';
}

/** The lines of a text, each with its own line end. */
export function splitLines(raw: string): string[] {
  return raw.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
}
