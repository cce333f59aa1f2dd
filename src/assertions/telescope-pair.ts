import { message, type Sentence } from '../model/message.js';
import { annotate, type Details, Fault } from '../problems/fault.js';
import { showInline } from '../problems/show.js';
import { countAssertion } from '../problems/tally.js';
import { awaited } from './awaited.js';

/** An assertion and its opposite. */
export interface Pair {
  /** The verdict, or undefined if neither of the two can hold for such values. */
  readonly holds: (...values: never[]) => boolean | undefined | Promise<boolean>;
  readonly explain: (
    values: readonly unknown[],
    isNegated: boolean,
  ) => Details & { readonly message: Sentence };
}

type Pascal<Name extends string> = Name extends `${infer Head}_${infer Rest}`
  ? `${Capitalize<Head>}${Pascal<Rest>}`
  : Capitalize<Name>;

/** The four names that a pair goes by. */
export type Spellings<Name extends string> =
  `assert_${Name}` | `assert_not_${Name}` | `assert${Pascal<Name>}` | `assertNot${Pascal<Name>}`;

function pascalCase(name: string): string {
  return name.replace(/(?:^|_)([^_]?)/gu, (_, letter: string) => letter.toUpperCase());
}

/** Returns a promise if its test is asynchronous. */
export type Assertion = (...values: unknown[]) => unknown;

/** The pair's functions, by name. A name in camel case gets its snake-case spellings too. */
export function assertionsOf(name: string, pair: Pair): Map<string, Assertion> {
  const snake = name.replace(/(?<=[a-z\d])[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  const pascal = pascalCase(name);
  const assertions = new Map<string, Assertion>();
  for (const check of [`assert_${name}`, `assert_${snake}`, `assert${pascal}`])
    assertions.set(check, (...values) => decide(pair, check, false, values));
  for (const check of [`assert_not_${name}`, `assert_not_${snake}`, `assertNot${pascal}`])
    assertions.set(check, (...values) => decide(pair, check, true, values));
  return assertions;
}

function decide(
  pair: Pair,
  check: string,
  isNegated: boolean,
  values: unknown[],
): Promise<void> | undefined {
  const conclude = (holds: boolean | undefined): undefined => {
    if (holds === !isNegated) return;
    const details =
      holds === undefined
        ? {
            message: message('check.unusable', { name: check }),
            received: values.map(showInline).join(', '),
          }
        : pair.explain(values, isNegated);
    const sentence = details.message;
    const error = typeof sentence === 'string' ? new Error(sentence) : new Fault(sentence);
    throw annotate(error, { kind: 'fail', nature: 'check', check, ...details });
  };
  countAssertion();
  const holds = pair.holds(...(values as never[]));
  return holds instanceof Promise ? awaited(holds.then(conclude), check) : conclude(holds);
}
