// Patches the process for the length of a run, and puts it back.
import { StringDecoder } from 'node:string_decoder';
import { inspect } from 'node:util';
import { message } from '../model/message.js';
import { setImmediate } from '../platform/natives.js';
import { Fault } from '../problems/fault.js';
import { showInline } from '../problems/show.js';
import { countAssertionsWith } from '../problems/tally.js';
import { activeRuns, currentCase, origin } from './context.js';
import type { Running } from './running.js';

const STACK_DEPTH = 40;
const TIMER_GLOBALS = [
  ...['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'],
  ...['setImmediate', 'clearImmediate', 'queueMicrotask', 'Date', 'console'],
];

let holders = 0;
let undo: (() => void)[] = [];

/** Routes output, exits and stray errors to cases, until every caller has released it. */
export function guardProcess(): () => void {
  holders += 1;
  if (holders === 1) {
    undo = [
      replace(process, 'exit', refuseExit),
      replace(Error, 'stackTraceLimit', Math.max(Error.stackTraceLimit, STACK_DEPTH)),
      replace(Promise.prototype, inspect.custom, hideTracking),
      capture(process.stdout),
      capture(process.stderr),
      listen('uncaughtException', (error) => blameStray(error, 'note.uncaught')),
      listen('unhandledRejection', (error) => blameStray(error, 'note.unhandled')),
      listen('beforeExit', giveUpWaiting),
      countAssertionsWith(() => {
        const running = currentCase();
        if (running) running.assertions += 1;
      }),
    ];
  }
  return () => {
    holders -= 1;
    if (holders === 0) for (const restore of undo) restore();
  };
}

/** Sets a property, and returns the function that puts it back as it was. */
export function replace(target: object, name: PropertyKey, value: unknown): () => void {
  const restore = preserve(target, [name]);
  const { enumerable = false } = Object.getOwnPropertyDescriptor(target, name) ?? {};
  const descriptor = { value, writable: true, configurable: true, enumerable };
  if (!Reflect.defineProperty(target, name, descriptor)) Reflect.set(target, name, value);
  return restore;
}

export function preserve(target: object, names: readonly PropertyKey[]): () => void {
  const before = names.map(
    (name) => [name, Object.getOwnPropertyDescriptor(target, name)] as const,
  );
  return () => {
    for (const [name, descriptor] of before) {
      if (descriptor) Reflect.defineProperty(target, name, descriptor);
      else Reflect.deleteProperty(target, name);
    }
  };
}

/** Notes what a page must leave as it found it for the next. */
export function preserveEnvironment(): () => void {
  const folder = process.cwd();
  const restores = [
    preserve(globalThis, TIMER_GLOBALS),
    preserve(console, Object.keys(console)),
    preserve(process, ['exit', 'nextTick', 'hrtime', 'cwd', 'chdir']),
    preserve(process.stdout, ['write']),
    preserve(process.stderr, ['write']),
    preserve(Date, ['now']),
    preserve(Math, ['random']),
  ];
  const { exitCode } = process;
  return () => {
    for (const restore of restores) restore();
    process.exitCode = exitCode;
    process.chdir(folder);
  };
}

function listen(event: string, listener: (error: unknown) => void): () => void {
  process.on(event, listener);
  return () => process.off(event, listener);
}

/** Makes a promise print as it would without us: `async_hooks` has put its symbols on it. */
function hideTracking(this: object): object {
  for (const key of Object.getOwnPropertySymbols(this)) {
    if (/async_id|^kResourceStore$|^destroyed$/.test(key.description ?? '')) {
      Reflect.defineProperty(this, key, { enumerable: false });
    }
  }
  return this;
}

function refuseExit(code?: unknown): never {
  const call = `process.exit(${code === undefined ? '' : showInline(code)})`;
  const fault = new Fault(message('problem.exit', { call }));
  // Recorded here, since the caller may catch what we throw.
  currentCase()?.blame(fault);
  throw fault;
}

function capture(stream: NodeJS.WriteStream): () => void {
  const write = stream.write.bind(stream) as (...parameters: unknown[]) => boolean;
  const decoder = new StringDecoder();
  return replace(stream, 'write', (chunk: unknown, ...rest: unknown[]): boolean => {
    const isForeign = !origin() && activeRuns.at(-1)?.options.shared === true;
    const running = isForeign ? undefined : currentCase();
    if (!running || !(typeof chunk === 'string' || chunk instanceof Uint8Array)) {
      return write(chunk, ...rest);
    }
    running.collectOutput();
    running.print(typeof chunk === 'string' ? chunk : decoder.write(Buffer.from(chunk)));
    const done = rest.at(-1);
    if (typeof done === 'function') void Promise.resolve().then(() => (done as () => void)());
    return true;
  });
}

function suspects(): Running[] {
  const source = origin();
  if (source) return [source];
  const run = activeRuns.at(-1);
  if (run && run.inFlight.size > 0) return [...run.inFlight];
  return run?.root ? [run.root] : [];
}

function blameStray(error: unknown, noteKey: string): void {
  const blamed = suspects();
  if (blamed.length === 0) {
    // No case is to blame, so let the process end as it would without us.
    for (const restore of undo) restore();
    setImmediate(() => {
      throw error;
    });
  }
  for (const running of blamed) {
    running.caught(error, 'stray', message(noteKey));
    running.interrupt();
  }
}

/** Nothing is left that could settle a promise, and no time limit will end the wait. */
function giveUpWaiting(): void {
  for (const running of activeRuns.at(-1)?.inFlight ?? []) {
    running.caught(new Fault(message('problem.neverSettles')));
    running.interrupt();
    setImmediate(() => undefined);
  }
}
