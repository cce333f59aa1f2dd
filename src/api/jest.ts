import type { ModernFakeTimers } from '@jest/fake-timers';
import type { ModuleMocker } from 'jest-mock';
import { requireCase } from '../engine/context.js';
import { message } from '../model/message.js';
import { runsAsCommonJs } from '../modules/dialect.js';
import { Loader } from '../modules/loader.js';
import { forgetModules } from '../modules/registry.js';
import { Fault } from '../problems/fault.js';
import { mocker, planter, timers, useFakeTimers } from './doubles.js';

const MOCK_CALLS = ['fn', 'mocked', 'isMockFunction'] as const;
const PLANTING_CALLS = ['spyOn', 'replaceProperty'] as const;
const ALL_MOCKS_CALLS = ['clearAllMocks', 'resetAllMocks', 'restoreAllMocks'] as const;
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
  ...['enableAutomock', 'disableAutomock'],
];

/** The part of Jest's `jest` object that specpage offers: mock functions and fake timers. */
export type Jest = Pick<ModuleMocker, (typeof MOCK_CALLS | typeof PLANTING_CALLS)[number]> &
  Pick<ModernFakeTimers, (typeof TIMER_CALLS)[number]> &
  Record<(typeof ALL_MOCKS_CALLS)[number] | 'useRealTimers' | 'resetModules', () => Jest> & {
    useFakeTimers(options?: Parameters<ModernFakeTimers['useFakeTimers']>[0]): Jest;
    /** Sets the default time limit for the rest of the file. */
    setTimeout(milliseconds: number): Jest;
    requireActual<Module = unknown>(specifier: string): Module;
    isolateModules(callback: () => void): Jest;
    isolateModulesAsync(callback: () => Promise<void>): Promise<void>;
  };

function forward(names: readonly string[], owner: () => object, isChained: boolean): object {
  const entries = names.map((name) => [
    name,
    (...values: unknown[]): unknown => {
      const self = owner();
      const result: unknown = Reflect.apply(Reflect.get(self, name) as () => void, self, values);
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

/** An ES module stays in Node's cache for good, so only CommonJS can be loaded anew. */
function forget(name: string): () => void {
  if (!runsAsCommonJs()) throw new Fault(message('misuse.noModuleMocks', { name }));
  return forgetModules();
}

const own: Partial<Jest> = {
  useFakeTimers(options) {
    useFakeTimers(options);
    return jest;
  },
  setTimeout(milliseconds) {
    requireCase('jest.setTimeout').run.timeout = milliseconds;
    return jest;
  },
  requireActual: <Module>(specifier: string) =>
    new Loader(requireCase('jest.requireActual').run.absolute).require(specifier) as Module,
  resetModules() {
    forget('jest.resetModules');
    return jest;
  },
  isolateModules(callback) {
    const remember = forget('jest.isolateModules');
    try {
      callback();
    } finally {
      remember();
    }
    return jest;
  },
  async isolateModulesAsync(callback) {
    const remember = forget('jest.isolateModulesAsync');
    try {
      await callback();
    } finally {
      remember();
    }
  },
};

export const jest = {
  ...forward(MOCK_CALLS, mocker, false),
  ...forward(PLANTING_CALLS, planter, false),
  ...forward(ALL_MOCKS_CALLS, mocker, true),
  ...forward(TIMER_CALLS, timers, false),
  ...forward(['useRealTimers'], timers, true),
  ...refuse(MODULE_CALLS, 'misuse.noModuleMocks'),
  ...refuse(['retryTimes', 'getSeed'], 'misuse.notOffered'),
  ...own,
} as Jest;
