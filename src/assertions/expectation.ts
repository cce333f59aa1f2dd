import { stripVTControlCharacters } from 'node:util';
import { isThenable } from '../engine/step.js';
import { message } from '../model/message.js';
import { jestExpect } from '../platform/libraries.js';
import { annotate, type Details, detailsOf, Fault, reasonOf } from '../problems/fault.js';
import { show } from '../problems/show.js';
import { countAssertion } from '../problems/tally.js';
import { awaited } from './awaited.js';
import { describeMiss, MATCHERS, type Miss, OLD_NAMES } from './matchers.js';
import { QUICK, type Quick } from './quick.js';

type Settling = 'resolves' | 'rejects';
type JestChain = Record<string, unknown>;

const SNAPSHOT_MATCHERS = [
  'toMatchSnapshot',
  'toMatchInlineSnapshot',
  'toThrowErrorMatchingSnapshot',
  'toThrowErrorMatchingInlineSnapshot',
];

/** What `expect(value)` gives. The matchers are added to its prototype. */
export class Expectation {
  constructor(
    readonly received: unknown,
    readonly isNegated = false,
    readonly settling?: Settling,
  ) {}

  get not(): Expectation {
    return new Expectation(this.received, !this.isNegated, this.settling);
  }

  get never(): Expectation {
    return this.not;
  }

  get resolves(): Expectation {
    return new Expectation(this.received, this.isNegated, 'resolves');
  }

  get rejects(): Expectation {
    return new Expectation(this.received, this.isNegated, 'rejects');
  }
}

/** The matchers that a user added or replaced. They word their own failures. */
const custom = new Set<string>();

function addMatcher(name: string, quick?: Quick, jestName = name): void {
  function matcher(this: Expectation, ...values: unknown[]): unknown {
    countAssertion();
    if (this.settling) return awaited(settle(this, jestName, values), `.${this.settling}`);
    if (quick?.(this.received, values) === !this.isNegated) return undefined;
    const result = askJest(this, jestName, values, this.received);
    return result instanceof Promise ? awaited(result, name) : result;
  }
  Object.defineProperty(Expectation.prototype, name, { value: matcher, configurable: true });
}

export function addCustomMatcher(name: string): void {
  custom.add(name);
  addMatcher(name);
}

/** A custom equality tester can change any verdict on equality. */
export function distrustQuickEquality(): void {
  addMatcher('toEqual');
  addMatcher('toStrictEqual');
}

for (const name of Object.keys(MATCHERS)) addMatcher(name, QUICK[name]);
for (const [old, name] of Object.entries(OLD_NAMES)) addMatcher(old, undefined, name);
for (const name of SNAPSHOT_MATCHERS) {
  const value = (): never => {
    throw new Fault(message('misuse.noSnapshots', { name }));
  };
  Object.defineProperty(Expectation.prototype, name, { value, configurable: true });
}

async function settle(expectation: Expectation, name: string, values: unknown[]): Promise<void> {
  const { received, settling = 'resolves' } = expectation;
  const promise: unknown =
    typeof received === 'function' ? (received as () => unknown)() : received;
  const refuse = (key: string, value: unknown): never => {
    throw new Fault(message(key), {
      kind: 'fail',
      nature: 'check',
      check: settling,
      received: show(value),
    });
  };
  if (!isThenable(promise)) return refuse('check.promise', promise);
  const [outcome] = await Promise.allSettled([promise]);
  const value: unknown = outcome.status === 'fulfilled' ? outcome.value : outcome.reason;
  if (outcome.status === 'fulfilled' && settling === 'rejects') refuse('check.reject', value);
  if (outcome.status === 'rejected' && settling === 'resolves') refuse('check.resolve', value);
  await askJest(expectation, name, values, value, promise);
}

function askJest(
  expectation: Expectation,
  name: string,
  values: unknown[],
  value: unknown,
  promise?: unknown,
): unknown {
  const { isNegated, settling } = expectation;
  const isThrow = name === 'toThrow' && !custom.has(name);
  const thrown: unknown[] = settling && value instanceof Error ? [value] : [];
  const watched =
    isThrow && typeof value === 'function' ? recording(value as () => unknown, thrown) : value;
  const explain = (error: unknown): never => {
    const check = [settling, isNegated && 'not', name].filter(Boolean).join('.');
    const details = detailsOf(error)
      ? undefined
      : readJestError(
          error,
          name,
          { received: isThrow ? thrown : value, values, isNegated },
          value,
        );
    throw details ? annotate(error, { kind: 'fail', nature: 'check', check, ...details }) : error;
  };

  let result: unknown;
  try {
    let chain = jestExpect().expect(promise ?? watched) as unknown as JestChain;
    if (settling) chain = chain[settling] as JestChain;
    if (isNegated) chain = chain.not as JestChain;
    result = (chain[name] as (...parameters: unknown[]) => unknown)(...values);
  } catch (error) {
    explain(error);
  }
  return isThenable(result) ? Promise.resolve(result).catch(explain) : result;
}

function recording(callback: () => unknown, thrown: unknown[]): () => unknown {
  return () => {
    try {
      return callback();
    } catch (error) {
      thrown.push(error);
      throw error;
    }
  };
}

/** Our wording for a verdict or a misuse. Undefined for an error that only passed through Jest. */
function readJestError(
  error: unknown,
  name: string,
  miss: Miss,
  value: unknown,
): Details | undefined {
  const isVerdict = Object(error) === error && 'matcherResult' in (error as object);
  const wording = custom.has(name) ? undefined : MATCHERS[name];
  if (!wording)
    return isVerdict ? { message: stripVTControlCharacters(reasonOf(error)) } : undefined;
  if (isVerdict) return describeMiss(wording, miss);
  if (!reasonOf(error).includes('Matcher error')) return undefined;
  const expected = miss.values.length > 0 ? show(miss.values[0]) : undefined;
  return { message: message('check.unusable', { name }), expected, received: show(value) };
}
