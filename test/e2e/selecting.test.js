import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { project } from '../support/project.js';

const shop = project({
  'cart.spec.md': `
    ---
    tags: [shop]
    ---
    # describe the cart
    ## it starts empty
    js: assert(true);
    ## context with a coupon

    tags: slow, DB

    ### before each
    js: const discount = 1;
    ### it takes 7.5 off (once)
    js: assert(discount + $1);
    ### it takes 725 off (once)
    ## it holds $count items

    | count |
    | ----- |
    | 1     |
    | 2     |

    js: assert($count);
  `,
  'cart/de.md': `
    | en           | de                |
    | ------------ | ----------------- |
    | starts empty | ist zunächst leer |
  `,
  'till.spec.md': `
    # describe the till
    ## it opens

    tags: slow

    js: assert(true);
    ## it tells a || b
    js: assert(true);
  `,
  'guide.md': `
    # First
    js: const one = 1;
    # Second
    js: one + 1; // => 2
    # Third
    js: throw new Error('not selected');
  `,
  'sums.test.js': `
    describe('sums', () => {
      test('first', () => {
        expect(1).toBe(1);
      });
      test.each([1, 2])('row %i', (n) => expect(n).toBe(n));
    });
    test('last', () => expect(1).toBe(1));
  `,
});

const COUPON = ['takes 7.5 off (once)', 'takes 725 off (once)'];
const ROWS = ['holds 1 items', 'holds 2 items'];
const SELECTIONS = [
  [['--grep', 'STARTS  Empty'], ['starts empty']],
  [['--grep', 'a coupon takes'], COUPON],
  [['--grep', '7.5 off ('], [COUPON[0]]],
  [['--grep', 'a || b'], ['tells a || b']],
  [
    ['--grep', 'empty|opens'],
    ['starts empty', 'opens'],
  ],
  [
    ['--grep', '/^holds [2-9]/', '--grep', 'opens'],
    [ROWS[1], 'opens'],
  ],
  [
    ['--grep', 'zunächst', '--grep', 'opens', '--lang', 'de'],
    ['ist zunächst leer', 'opens'],
  ],
  [['--tag', 'db'], COUPON],
  [
    ['--tag', '!slow'],
    ['starts empty', ...ROWS, 'tells a || b'],
  ],
  [['--tag', 'slow', '--tag', '!shop'], ['opens']],
  [['--tag', 'db,slow,', '--grep', 'the till'], ['opens']],
  [
    ['cart.spec.md:7', './till.spec.md:2:5'],
    ['starts empty', 'opens'],
  ],
  [['cart.spec.md:15'], COUPON],
  [['cart.spec.md:21'], [COUPON[1]]],
  [['cart.spec.md:22'], ROWS],
  [
    ['cart.spec.md:27', 'cart.spec.md:5'],
    ['starts empty', ROWS[1]],
  ],
  [
    ['till.spec.md:2', 'till.spec.md'],
    ['opens', 'tells a || b'],
  ],
  [['guide.md:7'], ['Second']],
  [
    ['sums.test.js:3', 'sums.test.js:7'],
    ['first', 'last'],
  ],
  [['sums.test.js:5'], ['row 1', 'row 2']],
  [['sums.test.js:1'], ['first', 'row 1', 'row 2']],
];

describe('selects', { concurrency: 2 }, () => {
  for (const [words, names] of SELECTIONS) {
    test(words.join(' '), async () => {
      const { status, verdicts } = await shop.run(...words);
      assert.deepEqual(
        verdicts,
        names.map((name) => `ok ${name}`),
      );
      assert.equal(status, 0);
    });
  }
});

test('a filter that leaves nothing fails the run', async () => {
  for (const words of [['--tag', 'unheard-of'], ['cart.spec.md:999']]) {
    const { status, stdout } = await shop.run(...words);
    assert.match(stdout, /No case was found/);
    assert.equal(status, 1);
  }
});

test('a group with no selected case runs no hook', async () => {
  const { status, verdicts } = await project({
    's.spec.md': `
      # describe the database
      ## before all
      js: throw new Error('no database');
      ## it connects
      js: assert(true);
      # describe sums
      ## it adds
      js: assert(true);
    `,
  }).run('--grep', 'adds');
  assert.deepEqual([status, verdicts], [0, ['ok adds']]);
});

test('--bail stops at the first failure, and still cleans up', async () => {
  const { status, verdicts, stdout } = await project({
    'a.spec.md': `
      # describe a
      ## after all
      js: console.log('cleaned up');
      ## it passes
      js: assert(true);
      ## it fails
      js: assert(false);
      ## it comes later
      js: assert(true);
    `,
    'b.spec.md': `
      # it is in the next file
      js: assert(true);
    `,
  }).run('--bail');
  assert.deepEqual([status, verdicts], [1, ['ok passes', 'not ok fails']]);
  assert.match(stdout, /cleaned up[^]*stopped at its first failure/);
});

describe('finding files', () => {
  const named = (name) => `# it is ${name}\njs: assert(true);`;
  const tree = project({
    'b/one.spec.md': named('one'),
    'a [x]/two.spec.md': named('two'),
    '.hidden/three.spec.md': named('three'),
    'node_modules/x/four.spec.md': named('four'),
    'scripts/five.test.js': `test('is five', () => assert(true));`,
  });

  test('a search leaves out packages and dot folders', async () => {
    assert.deepEqual((await tree.run()).verdicts, ['ok is two', 'ok is one']);
  });

  test('what is named runs once, in the order of the paths', async () => {
    const words = ['**/*.test.js', 'b', tree.path('b/one.spec.md'), 'a [x]/', '.hidden'];
    const { verdicts } = await tree.run(...words);
    assert.deepEqual(verdicts, ['ok is three', 'ok is two', 'ok is one', 'ok is five']);
  });

  test('a named folder with no page gets a warning', async () => {
    const { stderr } = await tree.run('b', 'scripts');
    assert.match(stderr, /^Warning: The folder scripts holds no \*\.spec\.md page\.[^\n]*\n$/);
  });
});
