import assert from 'node:assert/strict';
import { readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { project, ROOT } from '../support/project.js';
import { assertAllOk } from '../support/verdicts.js';

test('links and code spans move the subject', async () => {
  assertAllOk(
    await project({
      'lib/my module.cjs':
        'module.exports = { n: 1, inner: { n: 2, get() { return this.n; } }, K: class {}, free: () => 3 };',
      'lib/index.ts': 'export default 4; export enum E { A }',
      'lib/guide.md': 'Prose.',
      'node_modules/pkg/index.js': 'exports.name = "pkg";',
      'pages/s.spec.md': `
      # describe [a guide](../lib/guide.md) and [a site](https://example.org/a.js) and \`unknown\`
      ## it has no subject
      js: expect(subject).toBe(undefined);
      # describe \`pkg\` in [a module](../lib/my%20module.cjs#L1)
      ## describe \`inner.get()\`
      ### it keeps this
      js: expect([subject(), subject.call({ n: 9 })]).toEqual([2, 9]);
      ## describe \`K\`
      js: expect(new subject()).toBeInstanceOf(require('../lib/my module.cjs').K);
      ## describe \`pkg\`
      ### it is left alone where there is a subject
      js: expect(subject.n).toBe(1);
      ## describe [a folder][ref]
      ### it is the namespace
      js: expect([subject.default, subject.E.A]).toEqual([4, 0]);
      # describe \`pkg\`
      ## context \`../lib/index.ts\`
      ### it is the package
      js: expect(subject).toBe(require('pkg'));

      [ref]: ../lib
    `,
    }).run(),
    6,
  );
});

test('a subject that cannot load fails its group, and nothing excuses that', async () => {
  const { verdicts, stdout } = await project({
    'throws.mjs': 'throw new Error("at load");',
    'broken.ts': 'export const a: = 1;',
    's.spec.md': `
      js: mayThrow();
      # describe [it](./gone.ts)
      ## it.failing one
      js: assert(false);
      # describe \`./throws.mjs\`
      ## it two
      js: assert(true);
      # describe \`./broken.ts\`
      js: assert(true);
      # describe \`node:nothing\`
      js: assert(true);
      # it.failing imports
      js: await import('./gone.js');
    `,
  }).run();
  assert.deepEqual(
    verdicts.filter((each) => !each.startsWith('not ok')),
    [],
  );
  assert.equal(verdicts.length, 5);
  assert.match(stdout, /The subject \.\/gone\.ts was not found/);
  assert.match(stdout, /at: "throws\.mjs:1:7"/);
  assert.match(stdout, /at: "broken\.ts:1:17"/);
});

test('a page about a published package fails where its expectation is wrong', async () => {
  const text = readFileSync(path.join(ROOT, 'specs', 'libraries.spec.md'), 'utf8');
  const files = project({
    's.spec.md': Buffer.from(text.replace("menu.set('tea', 2.75)", "menu.set('tea', 3)")),
  });
  symlinkSync(path.join(ROOT, 'node_modules'), files.path('node_modules'), 'junction');
  const failures = (await files.run()).points.filter(({ verdict }) => verdict !== 'ok');
  const lines = text.split('\n');
  const line = lines.findIndex((each) => each.startsWith('expect(menu.toString())'));
  assert.deepEqual(
    failures.map(({ diag }) => diag.at),
    [`s.spec.md:${line + 1}:${lines[line].indexOf('toBe') + 1}`],
  );
});

test('set-up modules add extractors, hooks and globals to every page', async () => {
  const page =
    '# describe colours\n## it reads #0f as 15\njs: expect([$1, ready, hooked]).toEqual([$2, true, 1]); hooked = 0;';
  const files = project({
    'setup.ts': `
      import { beforeEach, extractor } from 'specpage';
      extractor({ name: 'hex', pattern: /#(\\w+)/, cast: (_: string, digits: string) => parseInt(digits, 16) });
      Object.assign(globalThis, { ready: true, hooked: 0 });
      beforeEach(() => { (globalThis as any).hooked += 1; });
    `,
    'broken.js': 'null.a;',
    'a.spec.md': page,
    'b.spec.md': page,
  });
  assertAllOk(await files.run('--setup', 'setup.ts', '--workers', '1'), 2);
  assert.deepEqual((await files.run('--setup', 'broken.js')).verdicts, [
    'not ok a.spec.md',
    'not ok b.spec.md',
  ]);
});
