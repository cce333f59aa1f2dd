import {
  accessSync,
  appendFileSync,
  chmodSync,
  constants,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { message } from '../model/message.js';
import { Fault, reasonOf } from '../problems/fault.js';

const RENAME_PAUSES = [10, 20, 50, 100, 200, 300, 500, 800];

/** Replaces a file so that a reader, or a crash, finds either the old contents or the new. */
export function writeAtomically(root: string, file: string, data: string | Uint8Array): void {
  try {
    replace(path.resolve(root, file), data);
  } catch (error) {
    throw new Fault(message('file.unwritable', { file }), { detail: reasonOf(error) });
  }
}

function replace(file: string, data: string | Uint8Array): void {
  const old = statSync(file, { throwIfNoEntry: false });
  // A device or a pipe must not be renamed over, nor the log that /dev/stdout stands for.
  if (old && (!old.isFile() || /^\/dev\/(?:std|fd\/)/.test(file))) {
    appendFileSync(file, data);
    return;
  }
  // A rename asks only the folder for leave, and would replace a read-only file.
  if (old) accessSync(file, constants.W_OK);
  const target = old ? realpathSync(file) : file;
  const temporary = path.join(path.dirname(target), `.specpage-${process.pid}.tmp`);
  mkdirSync(path.dirname(target), { recursive: true });
  try {
    writeFileSync(temporary, data);
    if (old) chmodSync(temporary, old.mode);
    rename(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** Windows refuses while either file is open elsewhere, as it briefly is in a scanner or an editor. */
function rename(from: string, to: string): void {
  for (const pause of process.platform === 'win32' ? RENAME_PAUSES : []) {
    try {
      return renameSync(from, to);
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (!['EPERM', 'EACCES', 'EBUSY'].includes(code)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  renameSync(from, to);
}
