import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { before, describe, test } from 'node:test';
import { project, ROOT } from '../support/project.js';

const suite = project({
  'a.spec.md': '# describe a\n## it adds 1.5\njs: carp("hello"); expect($1).toBe(1.5);',
  'a/de.md': '| en | de |\n| - | - |\n| adds $1 | addiert $1 |',
  'B.spec.md': '# describe b\n## it fails\njs: expect([1, 2]).toEqual([1, 3]);\n## it is pending',
  'c/d.spec.md': '# describe d\n## after all\njs: throw 1;\n## it prints\njs: console.log("é");',
});
const save = (name, ...words) => suite.run('--reporter', `json=${name}`, ...words);
const withoutTimes = (text) => text.replace(/time="[\d.]+"|"duration":[\d.e-]+|[\d.,]+.ms$/gm, '');
const REPORTERS = ['tap', 'pretty', 'outline', 'junit', 'github', 'json'];

/** Each reporter's German output, and the exit status. */
async function reportsOf(...words) {
  const reporters = REPORTERS.flatMap((name) => ['--reporter', `${name}=out/${name}`]);
  const { status } = await suite.run(...words, '--lang', 'de', ...reporters);
  return [status, ...REPORTERS.map((name) => withoutTimes(suite.read(`out/${name}`)))];
}

describe('shards', () => {
  const TOTALS = [1, 2, 4];
  before(async () => {
    for (const total of TOTALS) {
      const indexes = Array.from({ length: total }, (_, index) => index + 1);
      await Promise.all(
        indexes.map((index) => save(`${total}/${index}.json`, '--shard', `${index}/${total}`)),
      );
    }
  });

  test('merge into the reports of one run, in any language', async () => {
    const whole = await reportsOf();
    assert.match(whole[1], /ok 1 - addiert 1,5/);
    assert.deepEqual(await reportsOf('report', '1'), whole);
    assert.deepEqual(await reportsOf('report', '2/2.json', '2/1.json'), whole);
    assert.deepEqual(await reportsOf('report', '4/*.json'), whole);
  });

  test('fail the report when one is missing, repeated or from another run', async () => {
    await save('filtered.json', '--shard', '1/2', '--grep', 'nothing');
    for (const [files, complaint] of [
      [['2/2.json'], /shard 1\/2 are missing/],
      [['2', '2/1.json'], /shard 1\/2 were given more than once/],
      [['4/4.json', '2/2.json'], /not come from the same run/],
      [['filtered.json', '2/2.json'], /not come from the same run/],
    ]) {
      const { status, points } = await suite.run('report', ...files);
      assert.match(points.at(-1).name, complaint);
      assert.equal(status, 1);
    }
  });
});

test('a case keeps its id when the page around it changes', async () => {
  const { run, write } = project({ 's.spec.md': '# describe a\n## it stays\n## it stays' });
  const ids = async () => {
    const { files } = JSON.parse((await run('--reporter', 'json')).stdout);
    return files[0].children[0].children.map(({ id }) => id);
  };
  const first = await ids();
  assert.equal(new Set(first).size, 2);
  write('s.spec.md', '# describe a\n\nProse.\n\n## it is new\n## it stays\n## it stays');
  assert.deepEqual((await ids()).slice(1), first);
});

describe('a results file', () => {
  // Written by the first release. It must keep opening, so it is never written again.
  const stored = readFileSync(path.join(ROOT, 'test/fixtures/results-1.json'), 'utf8');
  const saved = (text) => project({ 'run.json': Buffer.from(text) });

  test('of version 1 opens with every reporter, without its pages', async () => {
    const { run, read } = saved(stored);
    const reporters = REPORTERS.flatMap((name) => ['--reporter', `${name}=${name}`]);
    const { status, verdicts, points } = await run('report', 'run.json', ...reporters);
    assert.deepEqual(verdicts, [
      'ok charges 7.5 for "tea"',
      'not ok charges 8 for "cake"',
      'not ok throws',
      'ok checks nothing',
      'todo is pending',
      'skip is skipped',
    ]);
    const { message, expected, received, at } = points[1].diag;
    assert.deepEqual([expected, received, at], ['8', '7.5', 'cart.spec.md:7:13']);
    assert.equal(message, 'The value is not the expected one.');
    assert.equal(status, 1);
    assert.match(read('pretty'), /> +7 │ expect\(7\.5\)\.toBe\(\$1\);/);
    assert.doesNotMatch(read('pretty'), /\b(?:check|reason|note|problem)\.[a-z]/);
    assert.deepEqual(JSON.parse(read('json')).files, JSON.parse(stored).files);
  });

  test('opens as PowerShell saves it', async () => {
    const { run } = saved(Buffer.from(`\uFEFF${stored}`, 'utf16le'));
    assert.equal((await run('report', 'run.json')).verdicts.length, 6);
  });

  test('is refused by name when it is cut off, foreign or newer', async () => {
    const changed = (change) => JSON.stringify({ ...JSON.parse(stored), ...change });
    for (const [text, complaint] of [
      [stored.slice(0, 900), /^run\.json is cut off/],
      [changed({ files: [{ path: 'a' }] }), /^run\.json is cut off or damaged/],
      ['{"version":1,"numPassedTests":3}', /^run\.json is not a results file/],
      ['TAP version 13\n1..0\n', /^run\.json is not a results file/],
      [changed({ version: 2 }), /^run\.json has version 2 .* newer specpage/],
    ]) {
      const { status, stdout, stderr } = await saved(text).run('report', 'run.json');
      assert.match(stderr, complaint);
      assert.deepEqual([status, stdout], [2, '']);
    }
  });
});
