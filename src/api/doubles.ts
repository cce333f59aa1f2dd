// The mocks and fake timers behind the `jest` object, from Jest's own packages.
import type { ModernFakeTimers } from '@jest/fake-timers';
import type { ModuleMocker } from 'jest-mock';
import { activeRuns, currentCase } from '../engine/context.js';
import type { FileRun } from '../engine/file-run.js';
import { jestMock, jestTimers } from '../platform/libraries.js';

interface Doubles {
  mocker?: ModuleMocker;
  timers?: ModernFakeTimers;
}

/**
 * Files that follow each other share theirs, as they share the modules that hold mocks. A run that
 * a case starts has its own, so that its end leaves the outer case's mocks in place.
 */
const byDepth: Doubles[] = [];
const runsToClean = new WeakSet<FileRun>();
const runsThatPlanted = new WeakSet<FileRun>();
const realNextTick = process.nextTick.bind(process);

function currentDoubles(): Doubles {
  const run = currentCase()?.run;
  const doubles = (byDepth[run ? Math.max(0, activeRuns.indexOf(run)) : 0] ??= {});
  if (run && !runsToClean.has(run)) {
    runsToClean.add(run);
    run.cleanups.push(() => {
      doubles.mocker?.restoreAllMocks();
      doubles.timers?.useRealTimers();
    });
  }
  return doubles;
}

/** The mocker, for a call that replaces something until the file ends. */
export function planter(): ModuleMocker {
  notePlanting();
  return mocker();
}

function notePlanting(): void {
  const run = currentCase()?.run;
  if (run) runsThatPlanted.add(run);
}

export function hasPlantedDoubles(run: FileRun): boolean {
  return runsThatPlanted.has(run);
}

export function mocker(): ModuleMocker {
  return (currentDoubles().mocker ??= new (jestMock().ModuleMocker)(globalThis));
}

export function timers(): ModernFakeTimers {
  type Config = ConstructorParameters<typeof ModernFakeTimers>[0]['config'];
  const config = { fakeTimers: {}, rootDir: process.cwd(), testMatch: [] } as unknown as Config;
  return (currentDoubles().timers ??= new (jestTimers().ModernFakeTimers)({
    global: globalThis,
    config,
  }));
}

/**
 * Jest fakes `nextTick` on a copy of `process`. Here it is the real one, on which Node's streams
 * and sockets depend, so their calls must pass the fake by.
 */
export function useFakeTimers(options: Parameters<ModernFakeTimers['useFakeTimers']>[0]): void {
  notePlanting();
  timers().useFakeTimers(options);
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it takes no `this`
  const fake = process.nextTick;
  if (!Object.hasOwn(fake, 'clock')) return;
  const nextTick: typeof fake = (...values) =>
    (isCalledByNode(nextTick) ? realNextTick : fake)(...values);
  process.nextTick = Object.assign(nextTick, fake);
}

function isCalledByNode(callee: (...values: never[]) => unknown): boolean {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only put back
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder: { stack?: string } = {};
  Error.stackTraceLimit = 1;
  Error.prepareStackTrace = (_, [caller]) => caller?.getFileName();
  Error.captureStackTrace(holder, callee);
  const file = holder.stack;
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  return file?.startsWith('node:') === true;
}
