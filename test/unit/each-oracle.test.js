import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { bind } from 'jest-each';
import * as specpage from '../../dist/index.js';

const cell = fc.oneof(
  fc.constantFrom(undefined, null, -0, NaN, 1.5, 10n, '%s', '$a', '$&', '%%', '*a*', ' a  b', '"'),
  fc.constantFrom(Symbol('s'), Math.max, new Date(0), /a/, new Set([1]), new Error('e').name),
  fc.string({ unit: 'grapheme', maxLength: 4 }),
  fc.jsonValue({ maxDepth: 2 }),
);
const title = fc
  .array(
    fc.constantFrom(
      ...'%p %s %d %i %f %j %o %O %# %$ %% % $a $b $a.b $b.length $c $# $ 1,5 `x` [a](b)'.split(
        ' ',
      ),
      ...[' ', ' and ', '.'],
    ),
    { minLength: 1, maxLength: 6 },
  )
  .map((parts) => parts.join(''));
const rowsOf = (row) => fc.array(row, { minLength: 1, maxLength: 3 });
const twos = rowsOf(fc.tuple(cell, cell));

function template(rows) {
  const parts = ['\n a | b\n', ...rows.flatMap(() => ['|', '\n'])];
  return [Object.assign(parts, { raw: parts }), ...rows.flat(1)];
}

/** For each form: the arguments of our `.each`, and those that mean the same to jest-each. */
const same = (table) => [[table], [table]];
const FORMS = {
  arrays: rowsOf(fc.array(cell, { maxLength: 4 })).map(same),
  'single values': rowsOf(cell).map(same),
  objects: rowsOf(fc.record({ a: fc.oneof(cell, fc.record({ b: cell })), b: cell })).map(same),
  'a tagged template': twos.map((rows) => [template(rows), template(rows)]),
  'a header and rows': twos.map((rows) => [['a | b', ...rows], template(rows)]),
  'a header in an array': twos.map((rows) => [[['a|b'], ...rows], template(rows)]),
};

for (const [form, tables] of Object.entries(FORMS)) {
  test(`titles for ${form} are those of jest-each`, async () => {
    const samples = fc.sample(fc.tuple(tables, title), { seed: 7, numRuns: 150 });
    const expected = [];
    for (const [[, table], text] of samples) {
      bind((each) => expected.push(each))(...table)(text, () => {});
    }
    const { root } = await specpage.load(() => {
      samples.forEach(([[table], text], index) => {
        const define = index % 2 ? specpage.test.each(...table) : specpage.each(...table).it;
        define(text, () => {});
      });
    });
    assert.deepEqual(
      root.children.map(({ name }) => name),
      expected,
    );
  });
}
