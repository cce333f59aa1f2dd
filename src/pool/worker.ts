// What a worker process does.
import { fstatSync, ftruncateSync, readSync, writeSync } from 'node:fs';
import { installGlobals } from '../api/globals.js';
import { markdown } from '../description/markdown.js';
import { guardProcess } from '../engine/guard.js';
import { MAX_OUTPUT } from '../model/limits.js';
import { loadedModules } from '../runner/imports.js';
import { runFile } from '../runner/run-file.js';
import { type Entry, toLine } from './journal.js';
import { CONTROL_FD, JOURNAL_FD, type Order, SPOOL_FD } from './protocol.js';

// Copies, since `syncBuiltinESMExports` would hand a user's mocks to the imports.
const fs = { fstatSync, ftruncateSync, readSync, writeSync };
const exit = process.exit.bind(process);
const { parse } = JSON;

let unwritten: Entry[] = [];

/** Starts and ends can wait, since a step follows before any user code can kill the process. */
function record(entry: Entry): void {
  unwritten.push(entry);
  if ((entry.type === 'start' || entry.type === 'end') && unwritten.length < 1000) return;
  const line = toLine(unwritten);
  unwritten = [];
  fs.writeSync(JOURNAL_FD, line);
}

const probe = Buffer.alloc(1);

function drain(): string {
  if (fs.readSync(SPOOL_FD, probe, 0, 1, 0) === 0) return '';
  const bytes = Buffer.alloc(Math.min(fs.fstatSync(SPOOL_FD).size, MAX_OUTPUT + 1));
  const length = fs.readSync(SPOOL_FD, bytes, 0, bytes.length, 0);
  fs.ftruncateSync(SPOOL_FD, 0);
  return bytes.toString('utf8', 0, length);
}

const chunk = Buffer.allocUnsafe(16_384);
let received = Buffer.alloc(0);

/** Blocks, so that between files no handle is open and no user code runs. */
function nextOrder(): Order | undefined {
  while (!received.includes(0x0a)) {
    let length = 0;
    try {
      length = fs.readSync(CONTROL_FD, chunk);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EINTR') continue;
    }
    if (length === 0) return undefined;
    received = Buffer.concat([received, chunk.subarray(0, length)]);
  }
  const end = received.indexOf(0x0a);
  const order = parse(received.toString('utf8', 0, end)) as Order;
  received = received.subarray(end + 1);
  return order;
}

/** Saves the parent the wait for its next look at the journal. */
function ring(): void {
  try {
    fs.writeSync(CONTROL_FD, '.');
  } catch {
    // Windows has no half-open pipes, so this one is gone once the last order has been sent.
  }
}

async function work(): Promise<void> {
  // Held for the life of the process, so that what a set-up module changes stays changed.
  guardProcess();
  installGlobals();
  // The parent is still reading its arguments, so this load is free.
  markdown();
  ring();
  for (let order; (order = nextOrder());) {
    const { job, settings, tracksImports } = order;
    const { isSpoiled } = await runFile({ job, settings, emit: record, drain });
    record({
      type: 'done',
      isSpent: isSpoiled,
      imports: tracksImports ? loadedModules() : undefined,
    });
    ring();
    if (isSpoiled) break;
  }
}

// The second `exit` runs no handlers, so it also ends a process whose handler threw.
work()
  .then(() => exit(0))
  .catch((error: unknown) => {
    fs.writeSync(2, `${String(error)}\n`);
    exit(1);
  });
