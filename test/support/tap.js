import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { Parser } from 'tap-parser';

/** Reads TAP with tap-parser in strict mode, and fails on anything that is not TAP. */
export function readTap(text) {
  const leaves = [];
  const groups = [];
  const read = (events) => {
    let closesSubtest = false;
    for (const [type, value] of events) {
      assert.notEqual(type, 'extra', `not TAP: ${value}`);
      if (type === 'child') read(value);
      if (type === 'assert') (closesSubtest ? groups : leaves).push(pointOf(value));
      if (type === 'child' || type === 'assert') closesSubtest = type === 'child';
      if (type !== 'complete') continue;
      assert.deepEqual(
        value.failures.filter(({ tapError }) => tapError),
        [],
      );
    }
  };
  const events = Parser.parse(text, { strict: true });
  read(events);
  return { leaves, groups, ok: events.find(([type]) => type === 'complete')[1].ok };
}

function pointOf({ ok, name, skip, todo, diag }) {
  const verdict = skip ? 'skip' : todo ? 'todo' : ok ? 'ok' : 'not ok';
  return { verdict, name, reason: [skip, todo].find((each) => typeof each === 'string'), diag };
}

export const hasProve = !spawnSync('prove', ['--version']).error;

/** For `test(name, needsProve, …)`. In CI a missing `prove` fails the test instead. */
export const needsProve = { skip: !hasProve && !process.env.CI && 'prove is not installed' };

/** Has `prove` read a TAP file. Fails on a parse error, and returns whether the run passed. */
export function prove(file) {
  const { stdout, status, error } = spawnSync('prove', ['-e', 'cat', file], { encoding: 'utf8' });
  assert.ifError(error);
  assert.doesNotMatch(stdout, /Parse errors/);
  return status === 0;
}
