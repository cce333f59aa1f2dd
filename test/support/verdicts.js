import assert from 'node:assert/strict';

/** For a page that checks itself: so many cases ran, and each of them asserted and passed. */
export function assertAllOk({ status, points, output }, count) {
  assert.deepEqual(
    points.map(({ verdict }) => verdict),
    Array(count).fill('ok'),
    output,
  );
  assert.doesNotMatch(output, /unassertive/i);
  assert.equal(status, 0, output);
}
