import type { AsymmetricMatchers, BaseExpect, Matchers } from 'expect';
import { requireCase } from '../engine/context.js';
import type { Running } from '../engine/running.js';
import { message } from '../model/message.js';
import { jestExpect } from '../platform/libraries.js';
import { annotate, Fault } from '../problems/fault.js';
import { addCustomMatcher, distrustQuickEquality, Expectation } from './expectation.js';

type Negatable<Result extends void | Promise<void>, Received> = Matchers<Result, Received> & {
  readonly not: Matchers<Result, Received>;
  /** The same as `not`. */
  readonly never: Matchers<Result, Received>;
};

/** Jest's `expect`, with `.never` for `.not`. */
export type JestExpect = (<Received>(received: Received) => Negatable<void, Received> & {
  readonly resolves: Negatable<Promise<void>, Received>;
  readonly rejects: Negatable<Promise<void>, Received>;
}) &
  Omit<BaseExpect, 'extractExpectedAssertionsErrors'> &
  AsymmetricMatchers & {
    readonly not: Omit<AsymmetricMatchers, 'any' | 'anything'>;
    readonly never: Omit<AsymmetricMatchers, 'any' | 'anything'>;
  };

const FROM_JEST = [
  ...['any', 'anything', 'arrayContaining', 'arrayOf', 'closeTo', 'objectContaining'],
  ...['stringContaining', 'stringMatching', 'not', 'setState'],
];

function front(received: unknown, ...extra: unknown[]): Expectation {
  if (extra.length > 0) refuseArguments([received, ...extra]);
  return new Expectation(received);
}

/** `expect(a, b)` checks nothing. A catcher gets Jest's own error, and the report our sentence. */
function refuseArguments(values: readonly unknown[]): void {
  try {
    Reflect.apply(jestExpect().expect, undefined, values);
  } catch (error) {
    throw annotate(error, { kind: 'error', message: message('misuse.expectArguments') });
  }
}

function borrow(name: string, jestName = name): void {
  const get = (): unknown => Reflect.get(jestExpect().expect, jestName);
  Object.defineProperty(front, name, { get, configurable: true });
}

/** Checks the running case's count of assertions when it ends. Jest's own count is global. */
function demand(name: string, holds: (count: number) => boolean, expected: string): void {
  const running = requireCase(name);
  const fault = new Fault(message('check.assertionCount'), {
    kind: 'fail',
    nature: 'check',
    check: name,
    expected,
  });
  running.finishers.push(() => {
    if (holds(running.assertions)) running.assertions ||= 1;
    else if (isUndisturbed(running))
      running.blame(annotate(fault, { received: String(running.assertions) }));
  });
}

function isUndisturbed({ failures, leaving }: Running): boolean {
  return failures.length === 0 && !leaving;
}

for (const name of FROM_JEST) borrow(name);
borrow('never', 'not');

export const expect = Object.assign(front, {
  assertions(count: number): void {
    demand('expect.assertions', (actual) => actual === count, String(count));
  },
  hasAssertions(): void {
    demand('expect.hasAssertions', (actual) => actual > 0, '≥ 1');
  },
  extend(matchers: Parameters<BaseExpect['extend']>[0]): void {
    jestExpect().expect.extend(matchers);
    for (const name of Object.keys(matchers)) {
      addCustomMatcher(name);
      borrow(name);
    }
  },
  addEqualityTesters(testers: Parameters<BaseExpect['addEqualityTesters']>[0]): void {
    jestExpect().expect.addEqualityTesters(testers);
    distrustQuickEquality();
  },
  getState(): object {
    const { lineage, assertions, run } = requireCase('expect.getState');
    const names = lineage.slice(1).map(({ node }) => node.head.description.text);
    const own = {
      currentTestName: names.join(' '),
      assertionCalls: assertions,
      testPath: run.absolute,
    };
    return { ...jestExpect().expect.getState(), ...own };
  },
  addSnapshotSerializer(): never {
    throw new Fault(message('misuse.noSnapshots', { name: 'expect.addSnapshotSerializer' }));
  },
}) as unknown as JestExpect;
