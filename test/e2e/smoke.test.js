import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runPage } from '../support/project.js';

test('a sentence, its twin and a table share one block', async () => {
  const { status, verdicts, points } = await runPage(`
    # describe sums
    ## it adds 1 and 2 to get 3
    js: expect($1 + $2).toBe($3);
    ## it adds 2 and 2 to get 4
    ## it adds $a and $b to get $sum

    | a | b | sum |
    | - | - | --- |
    | 2 | 3 | 6   |
  `);
  assert.deepEqual(verdicts, [
    'ok adds 1 and 2 to get 3',
    'ok adds 2 and 2 to get 4',
    'not ok adds 2 and 3 to get 6',
  ]);
  assert.equal(points[2].diag.at, 's.spec.md:4:17');
  assert.equal(points[2].diag.case, 's.spec.md:11:1');
  assert.equal(status, 1);
});
