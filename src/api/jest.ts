import type { ModernFakeTimers } from '@jest/fake-timers';
import type { ModuleMocker } from 'jest-mock';
import { currentCase, requireCase } from '../engine/context.js';
import type { FileRun } from '../engine/file-run.js';
import { message } from '../model/message.js';
import { Loader } from '../modules/loader.js';
import { jestMock, jestTimers } from '../platform/libraries.js';
import { Fault } from '../problems/fault.js';

const MOCK_CALLS = ['fn', 'spyOn', 'replaceProperty', 'mocked', 'isMockFunction'] as const;
const ALL_MOCKS_CALLS = ['clearAllMocks', 'resetAllMocks', 'restoreAllMocks'] as const;
const SWITCHES = ['useFakeTimers', 'useRealTimers'] as const;
const TIMER_CALLS = [
  'advanceTimersByTime',
  'advanceTimersByTimeAsync',
  'advanceTimersToNextFrame',
  'advanceTimersToNextTimer',
  'advanceTimersToNextTimerAsync',
  'clearAllTimers',
  'getRealSystemTime',
  'getTimerCount',
  'now',
  'runAllTicks',
  'runAllTimers',
  'runAllTimersAsync',
  'runOnlyPendingTimers',
  'runOnlyPendingTimersAsync',
  'setSystemTime',
  'setTimerTickMode',
] as const;
const MODULE_CALLS = [
  ...['mock', 'doMock', 'unmock', 'dontMock', 'deepUnmock', 'setMock', 'requireMock'],
  ...['unstable_mockModule', 'unstable_unmockModule', 'createMockFromModule', 'onGenerateMock'],
  ...['enableAutomock', 'disableAutomock', 'resetModules', 'isolateModules', 'isolateModulesAsync'],
];

/** The part of Jest's `jest` object that specpage offers: mock functions and fake timers. */
export type Jest = Pick<ModuleMocker, (typeof MOCK_CALLS)[number]> &
  Pick<ModernFakeTimers, (typeof TIMER_CALLS)[number]> &
  Record<(typeof ALL_MOCKS_CALLS)[number] | 'useRealTimers', () => Jest> & {
    useFakeTimers(options?: Parameters<ModernFakeTimers['useFakeTimers']>[0]): Jest;
    /** Sets the default time limit for the rest of the file. */
    setTimeout(milliseconds: number): Jest;
    requireActual(specifier: string): unknown;
  };

let mocker: ModuleMocker | undefined;
let timers: ModernFakeTimers | undefined;
const runsToClean = new WeakSet<FileRun>();

function cleanUpLater(): void {
  const run = currentCase()?.run;
  if (!run || runsToClean.has(run)) return;
  runsToClean.add(run);
  run.cleanups.push(() => {
    mocker?.restoreAllMocks();
    timers?.useRealTimers();
  });
}

function getMocker(): object {
  return (mocker ??= new (jestMock().ModuleMocker)(globalThis));
}

function getTimers(): object {
  type Config = ConstructorParameters<typeof ModernFakeTimers>[0]['config'];
  const config = { fakeTimers: {}, rootDir: process.cwd(), testMatch: [] } as unknown as Config;
  return (timers ??= new (jestTimers().ModernFakeTimers)({ global: globalThis, config }));
}

function forward(names: readonly string[], owner: () => object, isChained: boolean): object {
  const entries = names.map((name) => [
    name,
    (...values: unknown[]): unknown => {
      cleanUpLater();
      const result: unknown = Reflect.apply(
        Reflect.get(owner(), name) as () => void,
        owner(),
        values,
      );
      return isChained ? jest : result;
    },
  ]);
  return Object.fromEntries(entries) as object;
}

function refuse(names: readonly string[], key: string): object {
  const entries = names.map((name) => [
    name,
    (): never => {
      throw new Fault(message(key, { name: `jest.${name}` }));
    },
  ]);
  return Object.fromEntries(entries) as object;
}

export const jest = {
  ...forward(MOCK_CALLS, getMocker, false),
  ...forward(ALL_MOCKS_CALLS, getMocker, true),
  ...forward(TIMER_CALLS, getTimers, false),
  ...forward(SWITCHES, getTimers, true),
  ...refuse(MODULE_CALLS, 'misuse.noModuleMocks'),
  ...refuse(['retryTimes'], 'misuse.notOffered'),
  setTimeout(milliseconds: number): Jest {
    requireCase('jest.setTimeout').run.timeout = milliseconds;
    return jest;
  },
  requireActual: (specifier: string): unknown =>
    new Loader(requireCase('jest.requireActual').run.absolute).require(specifier),
} as Jest;
