import { isRecord } from '../files/yaml.js';
import { message } from '../model/message.js';
import type { CaseResult, RunResult, Shard } from '../model/result.js';
import { nodeCrypto } from '../platform/libraries.js';
import { Fault } from '../problems/fault.js';
import { isRun } from './saved-shape.js';
import { rollUp, verdictOf } from './verdict.js';

const FORMAT = 'specpage-results';
const VERSION = 1;

export interface SavedShard extends Shard {
  /** Equal for all shards that were dealt from the same files with the same filters. */
  readonly suite?: string;
}

export function fingerprint(text: string): string {
  return nodeCrypto().createHash('sha256').update(text).digest('hex').slice(0, 16);
}

/** A run as the `json` reporter saves it. */
export function toSaved(run: RunResult): object {
  const { ok, counts } = verdictOf(run);
  return { format: FORMAT, version: VERSION, ok, counts, ...run, files: withIds(run.files, '') };
}

/** An id comes from the file and the descriptions down to the case, so it survives edits elsewhere. */
function withIds(results: readonly CaseResult[], parent: string): object[] {
  const seen = new Map<string, number>();
  return results.map((result) => {
    const { text } = result.description;
    const twins = seen.get(text) ?? 0;
    seen.set(text, twins + 1);
    const id = fingerprint(`${parent}\n${twins}\n${text}`);
    return Object.assign({ id }, result, { id, children: withIds(result.children, id) });
  });
}

/** Throws a Fault that names the file if it is cut off, not ours, or from a later specpage. */
export function fromSaved(text: string, file: string): RunResult {
  let saved: unknown;
  try {
    saved = JSON.parse(text);
  } catch {
    const opening = `{"format":"${FORMAT}"`;
    const isOurs = opening.startsWith(
      text.slice(0, 100).replace(/\s/g, '').slice(0, opening.length),
    );
    throw new Fault(message(isOurs ? 'results.truncated' : 'results.foreign', { file }));
  }
  if (!isRecord(saved) || saved.format !== FORMAT)
    throw new Fault(message('results.foreign', { file }));
  if (typeof saved.version === 'number' && saved.version > VERSION) {
    throw new Fault(message('results.newer', { file, version: String(saved.version) }));
  }
  if (saved.version !== VERSION || !isRun(saved))
    throw new Fault(message('results.truncated', { file }));
  const { files, problems, strict, shard, stopped, duration } = saved as unknown as RunResult;
  return { files: files.map(rollUp), problems, strict, shard, stopped, duration };
}
