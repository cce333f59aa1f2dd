import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { decodeText, readBytes, type TextFile } from '../../files/text.js';
import { message } from '../../model/message.js';
import { digestOf } from '../digest.js';
import { isInReach } from '../site/reach.js';
import { Refusal } from './refusal.js';

/** A file that an editor works on. One that does not exist yet is empty, as is its version. */
export interface Stored extends TextFile {
  readonly version: string;
}

export function refuseToEdit(file: string): Refusal {
  return new Refusal(403, message('wiki.notEditable', { file }));
}

/** Refuses a file beyond the wiki's reach, and a link to a file of another kind. */
export function readStored(root: string, file: string): Stored {
  const absolute = path.resolve(root, file);
  if (!isInReach(root, file)) throw refuseToEdit(file);
  if (!existsSync(absolute)) return { text: '', raw: '', encoding: 'utf-8', version: '' };
  if (path.extname(realpathSync(absolute)) !== path.extname(file)) throw refuseToEdit(file);
  const bytes = readBytes(root, file);
  return { ...decodeText(bytes, file), version: digestOf(bytes) };
}

/** Nothing may be awaited between this and the write. */
export function checkVersion({ text, version }: Stored, expected: string): void {
  if (version !== expected) throw new Refusal(409, message('wiki.conflict'), { text, version });
}
