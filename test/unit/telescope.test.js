import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as telescope from '../../build/assertions/telescope.js';
import { formatClaim } from '../../build/assertions/telescope-format.js';
import { detailsOf } from '../../build/problems/fault.js';

const { makeAssertion } = telescope;
const quiet = () => {};
const loud = () => JSON.parse('{');
const one = (...values) => values.map((value) => [value]);

// Both spellings, the claim about the first failing arguments, and then the arguments for which
// the assertion holds, its opposite holds, and neither does.
// prettier-ignore
const PAIRS = [
  ['blank Blank', '0 to be blank', one('', null, undefined), one(0, ' ', false, [])],
  ['empty Empty', '[ 0 ] to be empty', one([], {}, new Map(), new Set()),
    one([0], { a: undefined }, new Map([[1, 2]]), new Set([1])), one('', 'a', null, 0, new Date())],
  ['equal Equal', "1 to be equal to '1'", [[1, 1], [quiet, quiet]], [[1, '1'], [{}, {}], [NaN, NaN]]],
  ['error Error', '[Function: quiet] to throw an error, but it threw none', [[loud]], [[quiet]], one(5, undefined)],
  ['false False', '0 to be false', [[false]], one(0, null, true)],
  ['greater_than GreaterThan', '1 to be greater than 2', [[2, 1], ['b', 'a']], [[1, 2], [1, 1]], [[1, null], ['2', 1]]],
  ['gte Gte', '1 to be greater than or equal to 2', [[2, 1], [1, 1n]], [[1, 2], [NaN, 1]], [[undefined, 1]]],
  ['less_than LessThan', '2 to be less than 1', [[1, 2], [new Date(1), new Date(2)]], [[2, 1], [1, 1]], [[null, 1]]],
  ['lte Lte', '2 to be less than or equal to 1', [[1, 2], [1, 1]], [[2, 1]], [[[], 1]]],
  ['match Match', "'dog' to match the pattern /a/", [[/a/g, 'cat'], ['^c.t', 'cat']], [[/a/, 'dog']], [[/1/, 1], ['cat', /a/], ['(', 'a']]],
  ['nil Nil', 'false to be null or undefined', one(null, undefined), one(false, '')],
  ['true True', '1 to be true', [[true]], one(1, false)],
  ['type Type', 'null to be of type object',
    [[1, 'number'], [null, 'null'], [undefined, 'nil'], [[], 'table'], [[], 'array'], [new Date(), Date], ['a', String]],
    [[null, 'object'], [{}, 'array'], [null, 'table'], [{}, Date], [null, Object]], [[1, 'strng'], [1], [1, quiet]]],
];

function namesOf(spellings) {
  const [snake, pascal] = spellings.split(' ');
  return [`assert_${snake}`, `assert${pascal}`, `assert_not_${snake}`, `assertNot${pascal}`];
}

function outcomeOf(name, values) {
  try {
    telescope[name](...values);
    return 'holds';
  } catch (error) {
    const { kind, nature, check, message } = detailsOf(error);
    assert.deepEqual([kind, nature, check], ['fail', 'check', name]);
    return message.key === 'check.unusable' ? 'unusable' : 'fails';
  }
}

test('there are 13 pairs in two spellings, and makeAssertion', () => {
  const names = PAIRS.flatMap(([spellings]) => namesOf(spellings));
  assert.deepEqual(Object.keys(telescope), [...names, 'makeAssertion', 'make_assertion'].sort());
  assert.equal(telescope.make_assertion, makeAssertion);
});

test('each pair decides both ways, and refuses what it cannot judge', () => {
  for (const [spellings, , holding, failing, unusable = []] of PAIRS) {
    const outcomes = (values) => namesOf(spellings).map((name) => outcomeOf(name, values));
    for (const values of holding)
      assert.deepEqual(outcomes(values), ['holds', 'holds', 'fails', 'fails'], spellings);
    for (const values of failing)
      assert.deepEqual(outcomes(values), ['fails', 'fails', 'holds', 'holds'], spellings);
    for (const values of unusable)
      assert.deepEqual(outcomes(values), Array(4).fill('unusable'), spellings);
  }
});

test('each failure is a sentence with the values', () => {
  for (const [spellings, claim, [holding], [failing]] of PAIRS) {
    const [name, , opposite] = namesOf(spellings);
    assert.throws(() => telescope[name](...failing), { message: `Expected ${claim}.` });
    const verb = /to (?:be \w+|match|throw)/.exec(claim)[0];
    assert.throws(() => telescope[opposite](...holding), new RegExp(`Expected .+ not ${verb}`));
  }
  assert.throws(() => telescope.assert_not_error(loud), /but it threw SyntaxError: /);
});

test('assert_error waits for an asynchronous function', async () => {
  await telescope.assert_error(async () => loud());
  await telescope.assert_not_error(async () => {});
  await assert.rejects(
    telescope.assert_error(async () => {}),
    /threw none/,
  );
  await assert.rejects(
    telescope.assert_not_error(async () => loud()),
    /SyntaxError/,
  );
});

test('makeAssertion spells, words and negates a pair', async () => {
  const made = makeAssertion('longer_than', '%s to be longer than %d', (a, n) => a.length > n);
  assert.deepEqual(Object.keys(made), namesOf('longer_than LongerThan'));
  assert.throws(() => made.assertLongerThan('a', 2), { message: 'a to be longer than 2' });
  assert.throws(() => made.assert_not_longer_than('x to be y', 2), {
    message: 'x to be y not to be longer than 2',
  });
  assert.equal('assert_longer_than' in globalThis, false);

  const slow = makeAssertion('hasKey', '%j has %q', async (object, key) => key in object);
  await slow.assert_has_key({ a: 1 }, 'a');
  await assert.rejects(slow.assertHasKey({}, 'a'), { message: '{} has "a"' });
  await assert.rejects(slow.assert_not_hasKey({ a: 1 }, 'a'), {
    message: 'Expected the opposite of this: {"a":1} has "a"',
  });
});

test('makeAssertion names the argument that is wrong', () => {
  assert.throws(() => makeAssertion('a b', 'text', quiet), /but got 'a b'/);
  assert.throws(() => makeAssertion('a', quiet), /but got \[Function: quiet\]/);
  assert.throws(() => makeAssertion('a', 'text'), /but got undefined/);
});

test('a claim takes printf directives', () => {
  for (const [template, values, text] of [
    ['%s and %s', ['%s', { a: 1 }, 'surplus'], '%s and { a: 1 }'],
    ['%s, %s', [null], 'null, undefined'],
    ['%d %i %f %.2f', [1.5, 1.5, 1.5, 1.5], '1.5 1 1.5 1.50'],
    ['%03d|%3s|%-3s|%x|%X', [-5, 'a', 'b', 255, 255n], '-05|  a|b  |ff|FF'],
    ['%d %o %j %j', ['1', 'a', ['b'], 1n], `'1' 'a' ["b"] 1n`],
    ['100%% of %s, 5% off, $& %z', ['$&'], '100% of $&, 5% off, $& %z'],
  ])
    assert.equal(formatClaim(template, values), text);
});
