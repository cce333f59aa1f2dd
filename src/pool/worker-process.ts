import type { ChildProcess } from 'node:child_process';
import { closeSync, fstatSync, ftruncateSync, readSync } from 'node:fs';
import type { Socket } from 'node:net';
import { MAX_OUTPUT } from '../model/limits.js';
import { type Entry, fromLines } from './journal.js';
import { type Launch, launchWorker } from './launch.js';
import { CONTROL_FD, type Order } from './protocol.js';
import { bindToThisProcess } from './reaper.js';

export interface Exit {
  readonly code: number | null;
  readonly signal: string | null;
}

const CHUNK = 64 * 1024;

let spare: WorkerProcess | undefined;

/** A child process that runs files, and the parent's ends of its channels. */
export class WorkerProcess {
  /** Hands over a worker that was started ahead of need, for the next `take`. */
  static keep(launch: Launch): void {
    spare = new WorkerProcess(launch);
  }

  static take(): WorkerProcess {
    const worker = spare ?? new WorkerProcess(launchWorker());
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

  private constructor({ child, journal, spool }: Launch) {
    this.#child = child;
    this.#journal = journal;
    this.#spool = spool;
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
