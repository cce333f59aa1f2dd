import assert from 'node:assert/strict';
import { afterEach, test } from 'node:test';
import fc from 'fast-check';
import { Expect } from '../../build/expect.js';
import { detailsOf } from '../../build/problems/fault.js';
import { countAssertionsWith } from '../../build/problems/tally.js';

const DEFAULTS = { softFail: false, bypassEval: false, typeCheck: true, strictTaint: false };
assert.deepEqual({ ...Expect, create: undefined }, { ...DEFAULTS, create: undefined });
afterEach(() => Object.assign(Expect, DEFAULTS));

/** The values that leave a graph's last step, or undefined if a step refuses them. */
function outputOf(graph, ...values) {
  let output;
  graph.addProcess((list) => (output = list)).compare(...values);
  return output;
}

function thrownBy(code) {
  try {
    code();
  } catch (error) {
    return error;
  }
  return assert.fail('Nothing was thrown.');
}

const PICKS =
  'first second third fourth fifth sixth seventh eighth/eight ninth tenth eleventh twelfth';

// Names, values, what they become, and a value that is refused.
const TRANSFORMS = [
  [
    'asType type',
    [1, 'a', null, undefined, []],
    ['number', 'string', 'null', 'undefined', 'object'],
  ],
  ['asUpper upper asUC uc', ['aé b'], ['Aé B'], 1],
  ['asLower lower asLC lc', ['AÉ B'], ['aÉ b'], 1],
  ['asUpperFirst upperfirst asUCFirst asUCfirst ucfirst', ['ab', 'éa', ''], ['Ab', 'éa', ''], 1],
  ['asLowerFirst lowerfirst asLCFirst asLCfirst lcfirst', ['AB', 'ÉA', ''], ['aB', 'ÉA', ''], 1],
  ['asReverse reverse', ['ab😀'], ['😀ba'], 12],
  ['asUUpper uupper asUUC uuc', ['aéß'], ['AÉSS'], null],
  ['asULower ulower asULC ulc', ['AÉ'], ['aé'], null],
  ['asUUpperFirst uupperfirst asUUCFirst asUUCfirst uucfirst', ['éa', '𐐨𐐨'], ['Éa', '𐐀𐐨'], 1],
  ['asULowerFirst ulowerfirst asULCFirst asULCfirst ulcfirst', ['ÉA', '𐐀𐐀'], ['éA', '𐐨𐐀'], 1],
  ['asUNFC unfc uNFC nfc', ['e\u0301'], ['\u00e9'], 1],
  ['asUNFD unfd uNFD nfd', ['\u00e9'], ['e\u0301'], 1],
  ['asNumber number asNum num', ['1.5', ' -2 ', '0x10', '0', 3], [1.5, -2, 16, 0, 3], ''],
  ['asString string asStr str', [1.5, 2n, null], ['1.5', '2', 'null']],
  ['asFloor floor', [1.7, -1.2, 5n], [1, -2, 5n], '1'],
  ['asCeil ceil', [1.2, -1.7, -0.5], [2, -1, 0], null],
  ['asRound round', [1.5, 1.4, -1.6, -0.2], [2, 1, -2, 0], true],
  ['asInteger integer asInt int', [1.7, -1.7], [1, -1], '1'],
  ['asFraction fraction asFrac frac', [1.25, -1.25, -2, 5n], [0.25, -0.25, 0, 0n], '1'],
];

// Names, arguments, values that hold, and values that fail.
const CONDITIONS = [
  ['toBeWithin within isWithin ifWithin', [0.1, 1], [1, 1.1, 0.9], [1.1001, 0.8, '1', NaN]],
  ['toBeEqual equal isEqual ifEqual', [0], [0, -0], ['0', false, null]],
  ['toBeBoolEqual boolequal isBoolEqual ifBoolEqual', [0], ['', null, false], ['0', []]],
  ['toBeStrictEqual strictequal isStrictEqual ifStrictEqual', [0], [0], [-0, '0']],
  ['toBeSame same isSame ifSame', [0], [0, '0', '0.0'], ['', ' ', false, null, [], '1']],
  ['toBeSame', ['12'], ['12', 12, 12n], ['12.0', 13]],
  [
    'toBeDeepEqual deepequal isDeepEqual ifDeepEqual',
    [{ a: [1] }],
    [{ a: [1] }],
    [{ a: ['1'] }, {}],
  ],
  ['toBeContained contained isContained ifContained', [[{ a: 1 }, [2]]], [{ a: 1 }, [2]], [2, {}]],
  ['toBeContained', [new Set([1]), new Map([['k', 1]]), { k: 1 }], [1], ['k']],
  ['toBeContained', ['cat 1'], ['at'], ['dog', 1]],
  ['toBeLessThan less lt toBeLess toBeLT isLess isLT ifLess ifLt', [5], [4, 4n], [5, 6, null, '4']],
  ['toBeGreatThan great gt toBeGreat toBeGT isGreat isGT ifGreat ifGt', [5], [6], [5, 4, '6', NaN]],
  [
    'toBeLessOrEqual lessOrEqual le toBeLE isLessOrEqual isLE ifLesserOrEqual ifLE',
    [5],
    [4, 5],
    [6],
  ],
  [
    'toBeGreatOrEqual greatOrEqual ge toBeGE isGreatOrEqual isGE ifGreatOrEqual ifGE',
    [5],
    [5, 6],
    [4],
  ],
  ['toBeLessThan', ['b'], ['a'], ['c', 1]],
  ['toBeLessThan', [new Date(5)], [new Date(4)], [new Date(5), 4]],
  ['toBeMatch match isMatch ifMatch', [/^.$|at/g], ['cat', 'cat', 'x'], ['dog', '😀', 1]],
  ['toBeUMatch umatch isUMatch ifUMatch', [/^.$/], ['😀', 'x'], ['ab', 1]],
  ['toBeMatch', ['^c.t$'], ['cat'], ['cats']],
  ['toBeUMatch', ['^\\p{Lu}'], ['Ærø'], ['ærø']],
];

const OTHERS = `create _init taint isTainted hasSoft isSoft hasName getName addFail addFailReport
  addPass addPassReport callbacks import addProcess compare eval pick filter map`;

test('a graph has the documented methods and no others', () => {
  const names = [PICKS, OTHERS, ...[...TRANSFORMS, ...CONDITIONS].map(([each]) => each)];
  assert.deepEqual(
    new Set(Object.getOwnPropertyNames(Object.getPrototypeOf(Expect()))),
    new Set(names.join(' ').split(/[\s/]+/)),
  );
});

test('picks count from 1', () => {
  const values = [...'abcdefghijklm'];
  PICKS.split(' ').forEach((names, index) => {
    for (const name of names.split('/'))
      assert.deepEqual(outputOf(Expect()[name](), ...values), [values[index]], name);
  });
  assert.deepEqual(outputOf(Expect().pick(3, 1, 3, 20), ...values), ['c', 'a', 'c', undefined]);
});

test('transforms change each value, under each of their names', () => {
  for (const [names, values, changed, ...refused] of TRANSFORMS) {
    for (const name of names.split(' ')) {
      assert.deepEqual(outputOf(Expect()[name](), ...values), changed, name);
      for (const value of refused) assert.equal(outputOf(Expect()[name](), value), undefined, name);
    }
  }
});

test('conditions decide, under each of their names', () => {
  for (const [names, given, holding, failing] of CONDITIONS) {
    for (const name of names.split(' ')) {
      const graph = Expect()[name](...given);
      assert.deepEqual(
        [...holding, ...failing].map((value) => graph.compare(value)),
        [...holding.map(() => true), ...failing.map(() => false)],
        name,
      );
    }
  }
  assert.equal(
    Expect()
      .within(0, 0.3)
      .compare(0.1 + 0.2),
    false,
  );
});

test('the shorter list repeats, and an empty one fails', () => {
  const list = fc.array(fc.integer({ min: 0, max: 3 }), { maxLength: 5 });
  const property = fc.property(list, list, (values, bounds) => {
    const length = Math.max(values.length, bounds.length);
    const stretch = (items) => Array(length).fill(items).flat().slice(0, length);
    const holds =
      values.length > 0 &&
      bounds.length > 0 &&
      stretch(values).every((value, index) => value <= stretch(bounds)[index]);
    return (
      Expect()
        .le(...bounds)
        .compare(...values) === holds
    );
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('conditions in a row test the same values, and a later step gets their verdicts', () => {
  const between = () => Expect().gt(0).lt(10);
  assert.deepEqual(outputOf(between(), -1, 5, 10), [false, true, false]);
  assert.deepEqual(
    [-1, 5, 10].map((value) => between().compare(value)),
    [false, true, false],
  );
  assert.equal(
    between()
      .map((holds) => !holds)
      .compare(11),
    true,
  );
});

test('map and filter get the value, its position and the further arguments', () => {
  const mapped = Expect().map((...all) => all, 'x', 'y');
  assert.deepEqual(outputOf(mapped, 'a', 'b'), [
    ['a', 1, 'x', 'y'],
    ['b', 2, 'x', 'y'],
  ]);
  const filtered = Expect().filter((_, position, step) => position % step === 0, 2);
  assert.deepEqual(outputOf(filtered, ...'abcd'), ['b', 'd']);
});

test('a falsy final value, a throw, a promise and a result that is no list all fail', () => {
  assert.equal(Expect().compare(1, 'a'), true);
  assert.equal(Expect().compare(1, 0), false);
  for (const graph of [
    Expect().map(() => assert.fail()),
    Expect().map(async () => false),
    Expect().filter(() => Promise.reject(new Error())),
    Expect().addProcess(() => true),
    Expect().addProcess(async (values) => values),
    Expect().addProcess(() => [Promise.resolve(false)]),
    Expect().addProcess(() => Array(1)),
  ])
    assert.equal(graph.compare(1), false);
});

test('create reads its arguments by type, in any order', () => {
  const heard = [];
  const parts = [(...all) => heard.push(['pass', all]), true, [(list) => list.slice(1)], 'rest'];
  const all = [...parts, (...values) => heard.push(['fail', values])];
  for (const graph of [
    Expect(...all),
    new Expect(...all),
    Expect.create(...all),
    Expect().create(...all),
    Expect('old')
      .lt(0)
      ._init(...all),
  ]) {
    assert.ok(graph instanceof Expect);
    assert.deepEqual([graph.hasName(), graph.getName(), graph.isSoft()], [true, 'rest', true]);
    assert.deepEqual([graph(0, 1), graph.eval(1, 0)], [true, false]);
    assert.deepEqual(heard.splice(0), [
      ['pass', [0, 1]],
      ['fail', [1, 0]],
    ]);
  }
  const bare = Expect();
  assert.deepEqual(
    [bare.hasName(), bare.getName(), bare.hasSoft(), bare.isSoft()],
    [false, '', false, false],
  );
});

test('a method changes its own graph, and import copies the steps of another', () => {
  const base = Expect();
  assert.equal(base.asNumber(), base);
  const small = Expect().import(base).lt(5);
  assert.deepEqual(
    [small.compare('4'), small.compare('6'), base.compare('6')],
    [true, false, true],
  );
  assert.equal(Expect(small).compare('6'), false);
});

test('a failure names the graph and the step, and starts at the caller', () => {
  const graph = Expect('pair').asType().isEqual('string', 'number');
  for (const call of [() => graph('a', 'b'), () => graph.eval('a', 'b')]) {
    const error = thrownBy(call);
    assert.equal(error.message, "The graph “pair” does not hold for ('a', 'b').");
    assert.match(error.stack.split('\n')[1], /graph\.test\.js/);
    const { kind, nature, check, expected, received } = detailsOf(error);
    assert.deepEqual(
      [kind, nature, check, expected, received],
      ['fail', undefined, 'isEqual', '"number"', '"string"'],
    );
  }
  const cause = new RangeError('far');
  const error = thrownBy(() =>
    Expect().map(() => {
      throw cause;
    })(1),
  );
  assert.equal(error.message, 'The graph does not hold for (1).');
  assert.equal(error.cause, cause);
});

test('callbacks and reports hear each verdict, and cannot change it', () => {
  const log = [];
  const graph = Expect(true)
    .addPass(() => assert.fail())
    .addPass(() => Promise.reject(new Error()))
    .addPassReport(log, 'good')
    .addFail((value) => log.push(value))
    .addFailReport(log, 'bad')
    .lt(5);
  assert.deepEqual([graph(1), graph.compare(9), graph(2)], [true, false, true]);
  graph.callbacks([() => assert.fail(), (value) => log.push(value)], 'now');
  assert.deepEqual(log, ['good', 9, 'bad', 'good', 'now']);
});

test('foreign code taints, and strictTaint refuses it', () => {
  const same = (values) => values;
  const tainting = [
    (graph) => graph.taint(),
    (graph) => graph.addPass(same),
    (graph) => graph.addFail(same),
    (graph) => graph.addProcess(same),
    (graph) => graph.import([same]),
    (graph) => graph._init([same]),
    (graph) => graph._init(same),
  ];
  for (const change of tainting) {
    const graph = Expect();
    change(graph);
    assert.equal(graph.isTainted(), true);
  }
  assert.equal(Expect().addPass(same).addProcess(same, true).isTainted(), true);
  Expect.strictTaint = true;
  for (const change of tainting) assert.throws(() => change(Expect()), /strictTaint/);
  const clean = Expect().first().map(same).filter(same).asType().equal(1).addProcess(same, true);
  assert.equal(clean.addPassReport([], 'a').addFailReport([], 'b').isTainted(), false);
});

test('softFail softens every graph that was not made hard', () => {
  const earlier = Expect();
  Expect.softFail = true;
  const [inheriting, hard] = [Expect(), Expect(false)];
  assert.deepEqual([earlier(0), inheriting(0), hard.hasSoft()], [false, false, true]);
  assert.throws(() => hard(0));
  Expect.softFail = false;
  assert.throws(() => earlier(0));
  assert.deepEqual([inheriting(0), inheriting.hasSoft()], [false, true]);
});

test('each evaluation counts, and a bypassed call evaluates nothing', (context) => {
  let count = 0;
  context.after(countAssertionsWith(() => (count += 1)));
  const log = [];
  const graph = Expect(true).addFailReport(log, 'bad');
  assert.deepEqual([graph(1), graph.eval(0), graph.compare(1), count], [true, false, true, 3]);
  Expect.bypassEval = true;
  assert.deepEqual([graph(0), graph.eval(0), count, log.length], [true, true, 3, 1]);
  assert.equal(graph.compare(0), false);
});

test('typeCheck refuses a wrong argument at once, and without it the graph fails later', () => {
  const steps = [
    ['pick', 0],
    ['pick', 1.5],
    ['map', 1],
    ['filter', 'x'],
    ['addProcess', {}],
    ['import', [1]],
    ['within', -1, 2],
    ['within', 1, '1'],
    ['lt', null],
    ['match', '('],
    ['umatch', 5],
    ['contained', 5],
  ];
  const others = [
    ['create', 5],
    ['create', () => {}, () => {}, () => {}],
    ['pick'],
    ['within'],
    ['callbacks', [1]],
    ['addProcess', () => [], 'yes'],
    ['addPass', 1],
    ['addFail'],
    ['addPassReport', 'x', []],
    ['addFailReport', [], 1],
  ];
  for (const [name, ...given] of [...steps, ...others])
    assert.throws(() => Expect()[name](...given), new RegExp(`${name} cannot take`));
  Expect.typeCheck = false;
  for (const [name, ...given] of others) Expect()[name](...given);
  for (const [name, ...given] of steps) {
    const graph = Expect()[name](...given);
    assert.equal(graph.compare(1), false, name);
  }
});

test('a method without its graph says so', () => {
  assert.throws(() => [1].every(Expect().compare), /compare was called without its graph/);
});
