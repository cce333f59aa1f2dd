import { type ChildProcess, spawn } from 'node:child_process';
import type { Socket } from 'node:net';

/** Keeps the last list of process ids that it reads, and kills them when its input closes. */
const SCRIPT =
  'trap "" INT HUP TERM; while read -r line; do ids=$line; done; [ -z "$ids" ] || kill -9 $ids';

const workers = new Set<ChildProcess>();
let reaper: ChildProcess | undefined;

function tell(): void {
  reaper?.stdin?.write(`${[...workers].map(({ pid }) => pid).join(' ')}\n`);
}

/**
 * Sees to it that a worker ends with this process, even if this one is killed outright while the
 * worker is in an endless loop. On Windows, Node's job object does that already.
 */
export function bindToThisProcess(worker: ChildProcess): void {
  if (worker.pid === undefined || process.platform === 'win32') return;
  if (!reaper) {
    reaper = spawn('/bin/sh', ['-c', SCRIPT], { stdio: ['pipe', 'ignore', 'ignore'] });
    // With no shell, an idle worker still ends when its control pipe closes.
    reaper.on('error', () => undefined).unref();
    (reaper.stdin as Socket).on('error', () => undefined).unref();
    process.on('exit', () => {
      for (const each of workers) each.kill('SIGKILL');
      workers.clear();
      tell();
    });
  }
  workers.add(worker);
  tell();
  worker.on('exit', () => {
    workers.delete(worker);
    tell();
  });
}
