// The mocks and fake timers behind the `jest` object, from Jest's own packages.
import type { ModernFakeTimers } from '@jest/fake-timers';
import type { ModuleMocker } from 'jest-mock';
import { activeRuns, currentCase } from '../engine/context.js';
import type { FileRun } from '../engine/file-run.js';
import { jestMock, jestTimers } from '../platform/libraries.js';
import { sparingNode } from './real-time.js';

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

export function useFakeTimers(options: Parameters<ModernFakeTimers['useFakeTimers']>[0]): void {
  notePlanting();
  const clock = timers();
  clock.useRealTimers();
  sparingNode(() => clock.useFakeTimers(options));
}
