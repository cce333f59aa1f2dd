import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { project, ROOT } from '../support/project.js';

const LIBRARY = JSON.stringify(pathToFileURL(path.join(ROOT, 'dist', 'index.js')));

test('graphs and assertions are counted, located and told in the reader’s language', async () => {
  const { points, status } = await project({
    'guarded.mjs': `
      import Expect from 'specpage/expect';
      const isText = Expect('text').asType().toBeEqual('string');
      export const shout = (text) => isText(text) && text.toUpperCase();
      export { Expect };`,
    's.spec.md': `
      # describe [guards](guarded.mjs)
      ## it fails in the page
      js: Expect('small').lt(5)(9);
      ## it counts a graph
      js: Expect().lt(5)(4);
      ## it counts an assertion
      js: assert_equal(subject.Expect, Expect);
      ## it matches a guard of the subject
      js: mustThrow('text'); subject.shout(1);
      ## it never matches its own graph
      js: mustThrow(); Expect().lt(5)(9);
      ## it never matches its own assertion
      js: mayThrow(); assertNotEqual('tea', 'tea');
      ## it.failing fails as announced
      js: Expect().lt(5)(9);
      ## it forgets to await
      js: assert_error(async () => null.x);
      ## it fails late
      js: await assert_error(async () => {});
      ## it never calls its graph
      js: Expect('a').toBeEqual('b');
      ## it is bypassed
      js: Expect.bypassEval = true; Expect().lt(5)(9);`,
  }).run('--strict', '--lang', 'de');
  assert.equal(status, 1);
  assert.deepEqual(
    points.filter(({ verdict }) => verdict === 'ok').map(({ name }) => name),
    [
      'counts a graph',
      'counts an assertion',
      'matches a guard of the subject',
      'fails as announced',
    ],
  );
  const diagOf = (name) => points.find((point) => point.name === name).diag;
  const { message, at, expected, received } = diagOf('fails in the page');
  assert.deepEqual(
    [message, at, expected, received],
    ['Der Graph „small“ ist für (9) nicht erfüllt.', 's.spec.md:4:22', '5', '9'],
  );
  assert.equal(
    diagOf('never matches its own assertion').message,
    "'tea' sollte nicht gleich 'tea' sein.",
  );
  assert.match(diagOf('forgets to await').message, /assert_error.*await/);
  assert.match(diagOf('fails late').at, /^s\.spec\.md:36:/);
});

test('a page’s switches and assertions end with it, and a module’s reach every page', async () => {
  const usesModules = `
    ## it has the modules' assertions
    js: await import('./helper.mjs'); assert_even(2); assertNotOdd(2);`;
  const folder = project({
    'setup.mjs': "makeAssertion('even', '%d to be even', (n) => n % 2 === 0);",
    'helper.mjs': "makeAssertion('odd', '%d to be odd', (n) => n % 2 === 1);",
    'lax.mjs': "makeAssertion('nil', '%s to be nil', () => true);",
    'a.spec.md': `
    # describe a
    js: Expect.softFail = true; makeAssertion('equal', '%s to be like %s', (a, b) => a == b); make_assertion('own', '', () => true);
    ## it overrides
    js: assert_equal(1, '1'); require('specpage').assertEqual(1, '1'); assertOwn(); assert_false(Expect()(0));${usesModules}`,
    'b.spec.md': `
    # describe b
    ## it meets none of that
    js: assert_not_equal(1, '1'); assert_type(globalThis.assertOwn, 'nil'); assert_error(() => Expect()(0));${usesModules}
    ## it imports an override
    js: await import('./lax.mjs'); assert_nil(1);`,
    'c.spec.md': `
    # describe c
    ## it does not meet the override
    js: assert_not_nil(1);${usesModules}`,
  });
  const { status, output, points } = await folder.run(
    '--strict',
    '--workers',
    '1',
    '--setup',
    'setup.mjs',
  );
  assert.equal(status, 0, output);
  assert.equal(points.length, 7);
});

test('the library leaves the host’s globals as they were, and load keeps a script’s assertions', async () => {
  const { status, output } = await project({
    'a.test.cjs': `
      it('uses them', () => { assert_even(2); assert_equal(1, '1'); });
      it('fails', () => assertEven(3));
      makeAssertion('even', '%d to be even', (n) => n % 2 === 0);
      makeAssertion('equal', '%s to be like %s', (a, b) => a == b);
      Expect.softFail = true;`,
    'b.spec.md': `
      # describe b
      ## it has the built-in one, and the host's
      js: assert_not_equal(1, '1'); assert_hosted();`,
    'host.mjs': `
      import assert from 'node:assert/strict';
      import { assert_not_equal, Expect, load, makeAssertion, run } from ${LIBRARY};
      makeAssertion('hosted', '', () => true);
      globalThis.assertEven = 'mine';
      const names = Object.getOwnPropertyNames(globalThis).sort();
      const results = await run(['a.test.cjs', 'b.spec.md'], { assertionMessagePrefix: 'Oh: ' });
      assert.deepEqual(results.map(({ label }) => label), ['P', 'F', 'P']);
      assert.equal(results[0].assertions, 2);
      assert.match(results[1].message, /^Oh: 3 to be even/);

      const { root } = await load('a.test.cjs');
      for (const _ of [1, 2]) assert.match(await root.tap(), /\\n +ok 1 - uses them[^]*3 to be even/);
      const other = await load(() => { it('is plain', () => assertNotEqual(1, '1')); });
      assert.doesNotMatch(await other.root.tap(), /not ok/);

      assert.deepEqual(Object.getOwnPropertyNames(globalThis).sort(), names);
      assert.equal(globalThis.assertEven, 'mine');
      assert.equal(Expect.softFail, false);
      assert_not_equal(1, '1');`,
  }).node(['host.mjs']).ended;
  assert.equal(status, 0, output);
});

test('specpage/expect works with no other file of the package, and so with no runner', async () => {
  const { status, stdout, output } = await project({
    'node_modules/specpage/package.json': readFileSync(path.join(ROOT, 'package.json')),
    'node_modules/specpage/dist/expect.js': readFileSync(path.join(ROOT, 'dist', 'expect.js')),
    'app.mjs': `
      import { createRequire } from 'node:module';
      import Default, { Expect } from 'specpage/expect';
      const required = createRequire(import.meta.url)('specpage/expect').Expect;
      const age = Expect('age').ge(0);
      console.log(Default === Expect, required === Expect, age(1), typeof describe, typeof globalThis.Expect);
      try {
        age(-1);
      } catch ({ message, stack }) {
        console.log(message, /app\\.mjs:\\d+/.exec(stack.split('\\n')[1])[0]);
      }`,
  }).node(['app.mjs']).ended;
  assert.equal(status, 0, output);
  assert.equal(
    stdout,
    'true true true undefined undefined\nThe graph “age” does not hold for (-1). app.mjs:7\n',
  );
  const bundle = readFileSync(path.join(ROOT, 'dist', 'expect.js'), 'utf8');
  const folders = new Set([...bundle.matchAll(/^\/\/ src\/(.+)\/.*$/gm)].map(([, name]) => name));
  assert.deepEqual([...folders].sort(), ['assertions/graph', 'model', 'platform', 'problems']);
});

test('the two reference pages pass under --strict', async () => {
  const pages = ['docs/expect-graphs.md', 'docs/telescope.md'];
  const { status, output } = await project().run('--strict', ...pages, { cwd: ROOT });
  assert.equal(status, 0, output);
});
