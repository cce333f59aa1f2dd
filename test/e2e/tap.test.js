import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Parser } from 'tap-parser';
import { project } from '../support/project.js';
import { needsProve, prove, readTap } from '../support/tap.js';

async function readByBoth(files, ...words) {
  const { stdout, status } = await files.run(...words);
  files.write('report.tap', Buffer.from(stdout));
  const tap = readTap(stdout);
  assert.deepEqual([prove(files.path('report.tap')), tap.ok], [status === 0, status === 0], stdout);
  return { ...tap, status };
}

test('prove and tap-parser agree with the exit status', needsProve, async () => {
  const files = project({
    'pass.spec.md':
      "# describe a\n## it passes\njs: carp('a'); console.log('not ok'); assert(true);\n## it is pending\n## xit skips",
    'fail.spec.md':
      "# describe a\n## after each\njs: throw new Error('Error: second');\n## it fails\njs: expect({ a: 1 }).toEqual({ a: 2 });\n## it has\njs: const = 1;",
    'unrun.spec.md': '## it is pending',
  });
  const statuses = [];
  for (const words of [
    ['pass.spec.md'],
    ['fail.spec.md'],
    ['unrun.spec.md'],
    ['pass.spec.md', '--strict'],
    ['--grep', 'nothing'],
  ]) {
    statuses.push((await readByBoth(files, ...words)).status);
  }
  assert.deepEqual(statuses, [0, 1, 1, 1, 1]);
});

test('a failure’s YAML has its type, description, message, place and values', async () => {
  const { points } = await project({
    's.spec.md': '# describe a\n## should be 2\njs: expect(1).toBe($1);',
  }).run();
  assert.deepEqual(points[0].diag, {
    type: 'it',
    description: 'be 2',
    status: 'fail',
    message: 'The value is not the expected one.',
    check: 'toBe',
    at: 's.spec.md:4:11',
    expected: '2',
    received: '1',
    case: 's.spec.md:2:1',
  });
});

const PIECES = [
  ...'#\\"\':{}-|\n\r\t\0\x1b\x7f\x85\u2028\u202E é😀a',
  ' # SKIP',
  '# TODO',
  '...',
  '---',
  'Bail out!',
  'not ok 1',
  '1..0',
  '# Subtest: a',
  ': ',
  '\ud800',
];
const anyText = fc.oneof(
  fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1 }),
  fc.string({ unit: 'grapheme', minLength: 1 }),
);

test('any description, message, reason or output survives the trip', needsProve, async () => {
  const samples = fc.sample(fc.tuple(anyText, anyText), { seed: 4, numRuns: 300 });
  const files = project({
    'samples.json': Buffer.from(JSON.stringify(samples)),
    's.test.cjs': `
      for (const [title, text] of require('./samples.json')) {
        describe(title, () => {
          afterEach(() => { throw new Error(text); });
          it(title, () => { console.log(text); carp(text, text); assert.equal(text + '\\n.', '\\n'); });
        });
        it(title, () => { throw new Error(text); });
        it(title, () => skip(text));
      }
    `,
  });
  const { leaves } = await readByBoth(files, 's.test.cjs');
  assert.equal(leaves.length, samples.length * 3);
  samples.forEach(([title, text], index) => {
    const [twice, thrown, skipped] = leaves.slice(index * 3, index * 3 + 3);
    assert.deepEqual(
      [twice.verdict, thrown.verdict, skipped.verdict],
      ['not ok', 'not ok', 'skip'],
      JSON.stringify(skipped),
    );
    assert.deepEqual(
      [thrown.diag.description, thrown.diag.message, twice.diag.also[0].message],
      [title, text, text],
    );
    // A test point's line cannot hold control characters, so there they are spelled out.
    if (!/[\p{C}\u2028\u2029]/u.test(title))
      assert.equal(thrown.name.replace(/\u2060$/, ''), title.trim());
  });
});

test('prove reads scalars of many escapes, and list items with colons', needsProve, async () => {
  const files = project({
    's.test.cjs': String.raw`
      it('escapes', () => { throw new Error('\u2028'.repeat(17_000)); });
      it('colons', () => ({ 'a: : b: c'() { throw new Error('x'); } })['a: : b: c']());
    `,
  });
  const [escapes, colons] = (await readByBoth(files, 's.test.cjs')).leaves;
  assert.equal(escapes.diag.message, `${'\u2028'.repeat(8000)}…`);
  assert.match(colons.diag.stack[0], /^a: : b: c \(s\.test\.cjs:2:/);
});

test('a subtest has the name of the test point that closes it', async () => {
  const { stdout } = await project({
    's.test.cjs': String.raw`
      for (const name of ['a {', 'a # b \\', ' a\nb ', '']) describe(name, () => it('x', () => assert(1)));
    `,
  }).run('s.test.cjs');
  // The parser counts a closing test point as a case of its own if the names differ.
  const names = [];
  new Parser({ strict: true }).on('result', ({ name }) => names.push(name)).end(stdout);
  assert.deepEqual(names, ['x', 'x', 'x', 'x']);
  assert.match(stdout, /^ {4}# Subtest\n {8}ok 1 - x\n {8}1\.\.1\n {4}ok 4\n/m);
});

test('a sentence of several lines from --messages stays a comment', async () => {
  const { stdout, verdicts } = await project({
    's.spec.md': '## it passes\njs: assert(true);',
    'words/en.json': JSON.stringify({ count: { pass_one: 'one\nnot ok 2' } }),
  }).run('--messages', 'words');
  assert.deepEqual(verdicts, ['ok passes']);
  assert.ok(stdout.endsWith('1..1\n# 1 case · one\\nnot ok 2\n'), stdout);
});
