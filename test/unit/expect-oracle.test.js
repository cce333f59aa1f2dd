// Our `expect` decides some calls itself and passes the rest on, so Jest's is the oracle for all.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import { expect as oracle } from 'expect';
import fc from 'fast-check';
import { expect, jest } from '../../build/api/vocabulary.js';
import { MATCHERS } from '../../build/assertions/matchers.js';
import { detailsOf } from '../../build/problems/fault.js';

// Most calls here throw, and their stacks would take most of the time.
Error.stackTraceLimit = 0;

const SYMBOL = Symbol('key');
class Point {}
class List extends Array {}

// Values are written as recipes, so that one recipe can make two that are alike but not the same.
const atom = fc.constantFrom(
  ...[undefined, null, true, false, 0, -0, 1, 2, 1.001, -1, NaN, Infinity, 1n, 2n]
    .concat(['', 'a', 'ab', 'a.b', '1', SYMBOL, Point, TypeError])
    .map((value) => () => value),
  ...[() => new Date(0), () => /a/, () => new Error('a'), () => new TypeError('ab')],
  ...[() => Object(1), () => Object('a'), () => new Uint8Array([1]), () => () => {}],
  ...[() => oracle.anything(), () => oracle.any(Number), () => ({ length: 1 })],
  () => () => {
    throw new TypeError('ab');
  },
);
const hide = (object, key, value) => Object.defineProperty(object, key, { value });
const CONTAINERS = [
  (items) => items,
  (items) => items,
  ([a, b]) => ({ a, b }),
  ([a, b]) => ({ b, a }),
  ([a]) => ({ a }),
  ([a]) => ({ [SYMBOL]: a }),
  ([a]) => Object.assign(Object.create(null), { a }),
  ([a]) => Object.assign(new Point(), { a }),
  ([a]) => Object.create({ a }),
  ([a, b]) => hide({ a }, 'b', b),
  ([a, b]) => hide({ b }, 'a', a),
  ([a]) => ({ a, constructor: {} }),
  ([a]) => ({ a, asymmetricMatch: Point.isPrototypeOf.bind(Point) }),
  ([a]) => Object.assign([], { 1: a }),
  ([a, b]) => Object.assign([a], { b }),
  (items) => List.from(items),
  (items) => new Set(items),
  ([a, b]) => new Map([[a, b]]),
  ([a]) => ((self) => Object.assign(self, { self }))({ a }),
];
const build = (container, parts) => () => container(parts.map((part) => part()));
const container = fc.constantFrom(...CONTAINERS);
const { recipe } = fc.letrec((tie) => ({
  recipe: fc.oneof(
    { maxDepth: 2 },
    atom,
    fc.tuple(container, fc.array(tie('recipe'), { maxLength: 2 })).map((of) => build(...of)),
  ),
}));

/** Pairs that are unrelated, twins, one and the same, nearly twins, or a whole and its part. */
const pair = fc.oneof(
  fc.tuple(recipe, recipe).map(([a, b]) => [a(), b()]),
  recipe.map((a) => [a(), a()]),
  recipe.map((a) => Array(2).fill(a())),
  fc
    .tuple(container, container, atom, atom)
    .map(([a, b, ...of]) => [build(a, of)(), build(b, of)()]),
  fc.tuple(container, recipe).map(([wrap, part]) => ((value) => [wrap([value]), value])(part())),
);

function verdict(check) {
  try {
    check();
    return { passes: true };
  } catch (error) {
    return { passes: false, error };
  }
}

function compare(name, received, values) {
  const [passes] = [(each) => each, (each) => each.not].map((chain) => {
    const theirs = verdict(() => chain(oracle(received))[name](...values));
    const ours = verdict(() => chain(expect(received))[name](...values));
    const isWorded = !theirs.error?.matcherResult || detailsOf(ours.error)?.kind === 'fail';
    if (ours.passes === theirs.passes && isWorded) return theirs.passes;
    assert.fail(`${chain} ${name} ${inspect([received, ...values], { showHidden: true })}`);
  });
  return passes;
}

test('every matcher of Jest is offered', () => {
  const names = Object.keys(oracle(0)).filter((name) => name.startsWith('to'));
  assert.deepEqual(Object.keys(MATCHERS).sort(), names.sort());
});

const isForMocks = (name) => /Called|Returned/.test(name);
const small = fc.constantFrom(0, 1, 2, -1, 1.004, 1n, 'a', 'ab', 'a.b', /a/, Point, TypeError);
const tailored = fc.tuple(
  fc.oneof(
    small,
    recipe.map((make) => make()),
  ),
  small,
);

for (const name of Object.keys(MATCHERS).filter((each) => !isForMocks(each))) {
  test(`${name} has Jest's verdicts`, () => {
    const numRuns = /Equal$|toContain$/.test(name) && !/Than/.test(name) ? 1200 : 250;
    const calls = fc.tuple(fc.oneof(pair, tailored), fc.constantFrom(0, 1, 1, 1, 2), small);
    const verdicts = fc
      .sample(calls, { seed: 4, numRuns })
      .map(([[received, first], count, second]) =>
        compare(name, received, [first, second].slice(0, count)),
      );
    assert.ok(verdicts.includes(false));
  });
}

for (const name of Object.keys(MATCHERS).filter(isForMocks)) {
  test(`${name} has Jest's verdicts`, () => {
    const values = fc.array(fc.constantFrom(1, 2, 1, undefined, [1]), { maxLength: 2 });
    const samples = fc.sample(fc.tuple(fc.array(values, { maxLength: 3 }), values), {
      seed: 4,
      numRuns: 100,
    });
    const verdicts = samples.map(([calls, wanted]) => {
      const mock = jest.fn((first) => (first === 2 ? assert.fail() : first));
      for (const call of calls) verdict(() => mock(...call));
      return compare(name, mock, wanted);
    });
    assert.deepEqual(new Set(verdicts), new Set([true, false]));
  });
}

test("resolves and rejects have Jest's verdicts", async () => {
  const sources = [
    (value) => value,
    (value) => Promise.resolve(value),
    (value) => Promise.reject(value),
    (value) => () => Promise.resolve(value),
    (value) => () => Promise.reject(value),
  ];
  const calls = fc.tuple(
    fc.constantFrom(...sources),
    fc.constantFrom('resolves', 'rejects'),
    fc.boolean(),
    fc.constantFrom('toBe', 'toEqual', 'toThrow', 'toBeInstanceOf'),
    pair,
  );
  for (const [source, settling, isNegated, name, [value, wanted]] of fc.sample(calls, {
    seed: 4,
    numRuns: 600,
  })) {
    const passes = async (front) => {
      const received = source(value);
      if (received instanceof Promise) received.catch(() => {});
      const chain = front(received)[settling];
      await (isNegated ? chain.not : chain)[name](wanted);
      return true;
    };
    const [ours, theirs] = await Promise.all(
      [expect, oracle].map((each) => passes(each).catch(() => false)),
    );
    assert.equal(ours, theirs, inspect([String(source), settling, isNegated, name, value, wanted]));
  }
});
