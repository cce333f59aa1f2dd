import { type ChildProcess, spawn } from 'node:child_process';
import { closeSync, openSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { DIST } from '../platform/package.js';

/** A worker that has just been started, and the parent's descriptors of its files. */
export interface Launch {
  readonly child: ChildProcess;
  readonly journal: number;
  readonly spool: number;
}

/** Hand the result to a `WorkerProcess` within this turn, or its events are lost. */
export function launchWorker(): Launch {
  const [output = 0, spool = 0] = openScratch('ax', 'r+');
  const [journal = 0] = openScratch('ax+');
  const child = spawn(process.execPath, [...inheritedFlags(), path.join(DIST, 'worker.cjs')], {
    stdio: ['ignore', output, output, 'pipe', journal, spool],
  });
  closeSync(output);
  return { child, journal, spool };
}

/** Opens a new file once for each of the flags, and removes its name at once. */
function openScratch(...flags: string[]): number[] {
  const file = path.join(
    tmpdir(),
    `specpage-${process.pid}-${Math.random().toString(36).slice(2)}`,
  );
  const descriptors = flags.map((flag) => openSync(file, flag, 0o600));
  unlinkSync(file);
  return descriptors;
}

/** Node's own flags, without the debugger's: its port is taken. */
function inheritedFlags(): string[] {
  return process.execArgv.filter(
    (word, index, words) =>
      !word.startsWith('--inspect') &&
      !/^--inspect-(?:port|publish-uid)$/.test(words[index - 1] ?? ''),
  );
}
