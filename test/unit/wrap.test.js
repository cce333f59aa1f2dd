import assert from 'node:assert/strict';
import { test } from 'node:test';
import { wrap } from '../../build/reporters/wrap.js';

test('breaks at spaces, by the columns that the words fill', () => {
  const [wide, long] = ['語'.repeat(14), 'x'.repeat(40)];
  assert.deepEqual(wrap(`${wide} a b ${long} c`, 30), [`${wide} a`, 'b', long, 'c']);
});
