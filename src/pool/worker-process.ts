import { type ChildProcess, spawn } from 'node:child_process';
import { closeSync, fstatSync, ftruncateSync, openSync, readSync, unlinkSync } from 'node:fs';
import type { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { MAX_OUTPUT } from '../model/limits.js';
import { DIST } from '../platform/package.js';
import { type Entry, fromLines } from './journal.js';
import { CONTROL_FD, type Order } from './protocol.js';
import { bindToThisProcess } from './reaper.js';

export interface Exit {
  readonly code: number | null;
  readonly signal: string | null;
}

const CHUNK = 64 * 1024;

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

let spare: WorkerProcess | undefined;

/** A child process that runs files, and the parent's ends of its channels. */
export class WorkerProcess {
  /** Hands over a worker that was started ahead of need, for the next `take`. */
  static keep(worker: WorkerProcess | undefined): void {
    spare = worker;
  }

  static take(): WorkerProcess {
    const worker = spare ?? new WorkerProcess();
    spare = undefined;
    return worker;
  }

  readonly exited: Promise<Exit>;
  exit?: Exit;
  /** Called when it has booted, finished a file or ended. */
  onNews?: () => void;
  readonly #child: ChildProcess;
  readonly #control: Socket | undefined;
  readonly #journal: number;
  readonly #spool: number;
  #position = 0;
  #chunk?: Buffer;
  readonly #partial: Buffer[] = [];
  /** In reverse order. */
  #unread: Entry[] = [];

  private constructor() {
    const [output = 0, spool = 0] = openScratch('ax', 'r+');
    const [journal = 0] = openScratch('ax+');
    this.#spool = spool;
    this.#journal = journal;
    this.#child = spawn(process.execPath, [...inheritedFlags(), path.join(DIST, 'worker.cjs')], {
      stdio: ['ignore', output, output, 'pipe', journal, spool],
    });
    closeSync(output);
    bindToThisProcess(this.#child);
    // With too many open files, Node gives no `stdio` and tells of the failure as an event.
    this.#control = (this.#child.stdio as unknown[] | undefined)?.[CONTROL_FD] as
      Socket | undefined;
    this.#control?.on('data', () => this.onNews?.()).on('error', () => undefined);
    this.exited = new Promise((resolve) => {
      const end = (code: number | null, signal: string | null): void => {
        resolve((this.exit ??= { code, signal }));
        this.onNews?.();
      };
      this.#child
        .on('exit', end)
        .on('error', ({ code }: NodeJS.ErrnoException) => end(null, code ?? null));
    });
  }

  send(order: Order): void {
    this.#control?.write(`${JSON.stringify(order)}\n`);
  }

  /** Tells it that no order will follow, so that it ends after the present one. */
  dismiss(): void {
    this.#control?.end();
  }

  kill(): void {
    this.#child.kill('SIGKILL');
  }

  /** The next entry that it has written, if there is one yet. */
  read(): Entry | undefined {
    while (this.#unread.length === 0) {
      const chunk = (this.#chunk ??= Buffer.allocUnsafe(CHUNK));
      const length = readSync(this.#journal, chunk, 0, CHUNK, this.#position);
      if (length === 0) return undefined;
      this.#position += length;
      const end = chunk.lastIndexOf(0x0a, length - 1) + 1;
      if (end > 0) {
        const lines = Buffer.concat([...this.#partial.splice(0), chunk.subarray(0, end)]);
        this.#unread = fromLines(lines.toString()).reverse();
      }
      if (end < length) this.#partial.push(Buffer.from(chunk.subarray(end, length)));
    }
    return this.#unread.pop();
  }

  /** Keeps a loop that prints past `process.stdout` from filling the disk. */
  trimSpool(): void {
    if (fstatSync(this.#spool).size > 4 * MAX_OUTPUT) ftruncateSync(this.#spool, MAX_OUTPUT + 1);
  }

  /** Frees its files once it has ended, and returns the output that it did not get to report. */
  close(): Buffer {
    const bytes = Buffer.alloc(Math.min(fstatSync(this.#spool).size, MAX_OUTPUT + 1));
    const length = readSync(this.#spool, bytes, 0, bytes.length, 0);
    closeSync(this.#spool);
    closeSync(this.#journal);
    this.#control?.destroy();
    return bytes.subarray(0, length);
  }
}
