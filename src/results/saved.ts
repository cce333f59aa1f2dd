import { comparePaths } from '../files/discover.js';
import { isRecord } from '../files/yaml.js';
import { readTag } from '../messages/tags.js';
import { MAX_NESTING } from '../model/limits.js';
import { message } from '../model/message.js';
import type { Problem } from '../model/problem.js';
import { type CaseResult, type RunResult, STATUSES } from '../model/result.js';
import { nodeCrypto } from '../platform/libraries.js';
import { Fault } from '../problems/fault.js';
import { verdictOf } from './verdict.js';

const FORMAT = 'specpage-results';
const VERSION = 1;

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
    const id = nodeCrypto()
      .createHash('sha256')
      .update(`${parent}\n${twins}\n${text}`)
      .digest('hex')
      .slice(0, 16);
    return Object.assign({ id }, result, { id, children: withIds(result.children, id) });
  });
}

/** Throws a Fault that names the file if it is cut off, not ours, or from a later specpage. */
export function fromSaved(text: string, file: string): RunResult {
  let saved: unknown;
  try {
    saved = JSON.parse(text);
  } catch {
    const isOurs = text.trim() === '' || /^\s*\{\s*"format"/.test(text);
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
  return { files, problems, strict, shard, stopped, duration };
}

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === 'string';
const isNumber: Check = (value) => typeof value === 'number';
const maybe =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every((each) => check(each));
const oneOf =
  (...allowed: unknown[]): Check =>
  (value) =>
    allowed.includes(value);
const shaped =
  (checks: Record<string, Check>): Check =>
  (value) =>
    isRecord(value) && Object.entries(checks).every(([name, check]) => check(value[name]));

const isPlace = shaped({ file: isText, line: isNumber, column: isNumber });
const isMessage = shaped({ key: isText, params: maybe(isRecord) });
const isSentence: Check = (value) => isText(value) || isMessage(value);
const LOCATED = { message: isSentence, at: maybe(isPlace), stack: maybe(listOf(isPlace)) };
const isProblem = shaped({
  ...LOCATED,
  kind: oneOf('fail', 'error'),
  ...Object.fromEntries(
    ['name', 'check', 'expected', 'received', 'detail'].map((name) => [name, maybe(isText)]),
  ),
  notes: maybe(listOf(isMessage)),
  excerpt: maybe(shaped({ firstLine: isNumber, lines: listOf(isText) })),
});
const isCaseItself = shaped({
  type: isText,
  description: shaped({
    text: isText,
    shape: isText,
    values: listOf(shaped({ text: isText, start: isNumber, number: maybe(isText) })),
  }),
  at: isPlace,
  status: oneOf(...STATUSES),
  assertions: isNumber,
  duration: isNumber,
  reason: maybe(isSentence),
  problems: listOf(isProblem),
  reports: listOf(shaped({ ...LOCATED, spy: isText, details: listOf(isText) })),
  notes: listOf(isMessage),
  output: isText,
});

function isCase(value: unknown, depth = 0): boolean {
  const isChild: Check = (child) => isCase(child, depth + 1);
  return (
    depth < 16 * MAX_NESTING && isCaseItself(value) && shaped({ children: listOf(isChild) })(value)
  );
}

const isFile = shaped({
  path: isText,
  lang: (lang) => typeof lang === 'string' && readTag(lang) === lang,
});
const isRun = shaped({
  files: listOf((file) => isFile(file) && isCase(file)),
  problems: listOf(isProblem),
  strict: oneOf(true, false),
  duration: isNumber,
  shard: maybe(shaped({ index: Number.isInteger, total: Number.isInteger, files: isNumber })),
});

/** Saved runs as one. Shards that are missing, repeated or from different runs are its problems. */
export function merge(runs: readonly RunResult[]): RunResult {
  const shards = runs.flatMap(({ shard }) => shard ?? []);
  const problems: Problem[] = runs.flatMap((run) => run.problems);
  const complain = (key: string, shard = ''): void => {
    problems.push({ kind: 'error', message: message(key, { shard }) });
  };
  const [first] = shards;
  if (shards.some(({ total, files }) => total !== first?.total || files !== first.files))
    complain('results.mixedShards');
  else {
    for (let index = 1; first && index <= first.total; index += 1) {
      const copies = shards.filter((shard) => shard.index === index).length;
      if (copies !== 1)
        complain(
          copies === 0 ? 'results.missingShard' : 'results.repeatedShard',
          `${index}/${first.total}`,
        );
    }
  }
  return {
    files: runs.flatMap((run) => run.files).sort((a, b) => comparePaths(a.path, b.path)),
    problems,
    strict: runs.some((run) => run.strict),
    stopped:
      runs.find((run) => run.stopped === 'interrupt')?.stopped ??
      runs.find((run) => run.stopped)?.stopped,
    duration: Math.max(0, ...runs.map((run) => run.duration)),
  };
}
