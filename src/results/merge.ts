import { comparePaths } from '../files/discover.js';
import { type Message, message } from '../model/message.js';
import type { Problem } from '../model/problem.js';
import type { RunResult } from '../model/result.js';
import type { SavedShard } from './saved.js';

/** A slip such as `--shard 1/4000000` should not be answered with as many lines. */
const MAX_COMPLAINTS = 100;

/** Saved runs as one. Shards that are missing, repeated or from different runs are its problems. */
export function merge(runs: readonly RunResult[]): RunResult {
  const ordered = runs.toSorted((a, b) => (a.shard?.index ?? 0) - (b.shard?.index ?? 0));
  const complaints = checkShards(runs.flatMap(({ shard }) => shard ?? []));
  return {
    files: ordered.flatMap((run) => run.files).sort((a, b) => comparePaths(a.path, b.path)),
    problems: [
      ...ordered.flatMap((run) => run.problems),
      ...complaints.map((sentence): Problem => ({ kind: 'error', message: sentence })),
    ],
    strict: runs.some((run) => run.strict),
    stopped: (['interrupt', 'bail'] as const).find((why) =>
      runs.some((run) => run.stopped === why),
    ),
    // Shards run side by side.
    duration: runs.reduce((longest, run) => Math.max(longest, run.duration), 0),
  };
}

function checkShards(shards: readonly SavedShard[]): Message[] {
  const deals = new Set(shards.map(({ total, files, suite }) => `${total} ${files} ${suite}`));
  if (deals.size > 1) return [message('results.mixedShards')];
  const total = shards[0]?.total ?? 0;
  const complaints: Message[] = [];
  for (let index = 1; index <= total && complaints.length < MAX_COMPLAINTS; index += 1) {
    const copies = shards.filter((shard) => shard.index === index).length;
    const key = copies === 0 ? 'results.missingShard' : 'results.repeatedShard';
    if (copies !== 1) complaints.push(message(key, { shard: `${index}/${total}` }));
  }
  return complaints;
}
