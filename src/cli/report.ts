import { readFileSync } from 'node:fs';
import path from 'node:path';
import { findResults } from '../config/paths.js';
import { decodeText } from '../files/text.js';
import { message } from '../model/message.js';
import type { RunResult } from '../model/result.js';
import { Fault, reasonOf } from '../problems/fault.js';
import { merge } from '../results/merge.js';
import { fromSaved } from '../results/saved.js';
import { Reporting } from '../suite/reporting.js';
import type { Call } from './command.js';
import { out } from './console.js';

export function report({ paths, options, flags, root, reader }: Call): number {
  if (paths.length === 0) throw new Fault(message('cli.noResults'));
  const merged = merge(findResults(root, paths).map((file) => readRun(root, file)));
  // A saved run that was red under `--strict` stays red, unless this call says `--no-strict`.
  const strict = flags.strict ?? (merged.strict || options.strict === true);
  const reporting = new Reporting({ ...options, strict }, reader, root, out);
  merged.files.forEach(reporting.file);
  return reporting.end({ ...merged, strict }).ok ? 0 : 1;
}

function readRun(root: string, file: string): RunResult {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path.resolve(root, file));
  } catch (error) {
    throw new Fault(message('file.unreadable', { file }), { detail: reasonOf(error) });
  }
  // PowerShell's `>` saves as UTF-16.
  return fromSaved(bytes[0] === 0x7b ? bytes.toString() : decodeText(bytes, file).text, file);
}
