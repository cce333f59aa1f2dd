import assert from 'node:assert/strict';
import { test } from 'node:test';
import { page, project } from '../support/project.js';

const files = project({
  'a.spec.md': '# describe sums\n## it passes\njs: assert(true);',
  'b.spec.md': `
    # describe lists
    ## it is watched
    js: carp('a note'); console.log('\\x1b[2Jcleared'); assert(true);
    ## it differs
    js: expect([1, 2]).toEqual([1, 3]);
  `,
});

test('folds what passed, and shows a failure with its diff, excerpt and caret', async () => {
  const { stdout } = await files.run('--reporter', 'pretty');
  const expected = page(String.raw`
    ok      a.spec.md  1 case
    not ok  b.spec.md  2 cases
              lists
    ok          is watched
                  carp: a note  (b.spec.md:4:1)
                  │ \x1b[2Jcleared
    not ok      differs

    ────────────────────────────────────────────────────────────────────────────────
    not ok  b.spec.md › lists › differs

      The value is not the expected one.  (toEqual)

      - Expected  + Received
        [
          1,
      -   3,
      +   2,
        ]

      b.spec.md:8:16
        6 │ ## it differs
        7 │ ~~~js
      > 8 │ expect([1, 2]).toEqual([1, 3]);
          │                ^
        9 │ ~~~

    not ok  2 passed · 1 failed · 0 ms
  `);
  assert.equal(stdout.replace(/[\d,]+ ms/, '0 ms').replaceAll('```', '~~~'), expected);
});

test('--verbose unfolds a passing page, and colour can be forced', async () => {
  const { stdout } = await files.run('a.spec.md', '--reporter', 'pretty', '--verbose', {
    env: { FORCE_COLOR: '1' },
  });
  assert.ok(stdout.includes('\x1b[32mok\x1b[39m          passes\n'), stdout);
});
