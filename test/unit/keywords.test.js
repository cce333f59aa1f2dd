import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Vocabulary } from '../../build/page/keywords.js';

const vocabulary = new Vocabulary('de', { it: ['scenario'] });

// A heading, and its role, modifiers and description. With none, it is plain.
const HEADINGS = [
  ['it works', 'it', [], 'works'],
  ['IT: works', 'it', [], 'works'],
  ['**it** works', 'it', [], 'works'],
  ['_Describe:_ a *b*', 'describe', [], 'a *b*'],
  ['**context**: a', 'context', [], 'a'],
  ['**it works**', 'it', [], '**works**'],
  ['\u200Fit\u00A0works', 'it', [], 'works'],
  ['it.skip.each works', 'it', ['skip', 'each'], 'works'],
  ['it.skp works', 'it', ['skp'], 'works'],
  ['~~it works~~', 'it', ['skip'], 'works'],
  ['**~~it works~~**', 'it', ['skip'], 'works'],
  ['it ~~works~~', 'it', [], '~~works~~'],
  ['[it works](a.md)', 'it', [], '[works](a.md)'],
  ['[it.todo works][ref] soon', 'it', ['todo'], '[works][ref] soon'],
  ['~~[es klappt](a.md)~~', 'it', ['skip'], '[klappt](a.md)'],
  ...['[IT rules](a.md)', '[test data](a.md)', '[context menus](a.md)', '[it seems] so'].map(
    (text) => [text],
  ),
  ['XIT works', 'it', ['skip'], 'works'],
  ['fdescribe a', 'describe', ['only'], 'a'],
  ['should work', 'it', [], 'work'],
  ['Test: works', 'it', [], 'works'],
  ['world two', 'top', [], 'two'],
  ['scenario one', 'it', [], 'one'],
  ['Es klappt', 'it', [], 'klappt'],
  ['Before Each', 'beforeEach', [], ''],
  ['before all of them', 'beforeAll', [], 'of them'],
  ['**after each:** tidy', 'afterEach', [], 'tidy'],
  ['teardown', 'afterEach', [], ''],
  ['Setup: a cart', 'beforeEach', [], 'a cart'],
  ['Vor jedem Test', 'beforeEach', [], 'Test'],
  ...[
    'it',
    'it.skip',
    'items for sale',
    'it’s fine',
    'top-level await',
    'Test data',
    'Fit for use',
    'Fit: a',
  ].map((text) => [text]),
  ...[
    'Setup',
    'setup steps',
    'before you start',
    'before allocation',
    'Scenario one',
    '`it` blocks',
  ].map((text) => [text]),
];

for (const [heading, role, modifiers, rest] of HEADINGS) {
  test(`“${heading}” is ${role ?? 'plain'}`, () => {
    const keyed = vocabulary.read(heading);
    assert.deepEqual([keyed?.role, keyed?.modifiers, keyed?.rest], [role, modifiers, rest]);
  });
}
