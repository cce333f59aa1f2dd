import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import { project, ROOT } from '../support/project.js';

const PASSES = '# describe a\n## it passes\njs: assert(true);';

test('--version prints the version of the package', async () => {
  const { version } = JSON.parse(readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
  const { status, stdout } = await project().run('--version');
  assert.deepEqual([status, stdout], [0, `${version}\n`]);
});

describe('a wrong call exits with 2 and says why', { concurrency: 2 }, () => {
  const { run } = project({ 'specs/cart.spec.md': PASSES });
  for (const [line, complaint] of [
    ['--bial', /no flag --bial.*\nDid you mean --bail\?/],
    ['init --watch', /no flag --watch/],
    ['init specs/cart.spec.md', /greeting\.mjs could not be written/],
    ['--grep', /--grep needs a value/],
    ['--strict=maybe', /--strict must be true or false/],
    ['--shard 3/2', /--shard must name one part/],
    ['--reporter json=r --reporter junit=./r', /both write to \.\/r/],
    ['--setup setpu.js', /Nothing was found at setpu\.js/],
    ['specs/crat.spec.md:3', /Did you mean specs\/cart\.spec\.md:3\?/],
    ['specs/cart', /Did you mean specs\/cart\.spec\.md\?/],
    ['lsit', /Did you mean list\?/],
    ['report', /Name the results files/],
    ['report shard-*.json', /Nothing was found at shard-\*\.json/],
  ]) {
    test(line, async () => {
      const { status, stdout, stderr } = await run(...line.split(' '));
      assert.match(stderr, complaint);
      assert.deepEqual([status, stdout], [2, '']);
    });
  }
});

test('init writes a page that passes in two languages, and overwrites nothing', async () => {
  const { run, read, write } = project();
  assert.match((await run('init')).stdout, /Created specs\/greeting\.spec\.md/);
  const { status, verdicts } = await run('--strict', '--lang', 'de');
  assert.deepEqual([status, verdicts[0]], [0, 'ok begrüßt "Ada" mit "Hello, Ada!"']);

  write('specs/greeting.spec.md', 'mine');
  const again = await run('init');
  assert.doesNotMatch(again.stdout, /Created/);
  assert.deepEqual([again.status, read('specs/greeting.spec.md')], [0, 'mine\n']);
});

test('list shows shapes, values and code, and runs no case', async () => {
  const { run, path } = project({
    's.spec.md': `
      # describe sums
      js: it('is added by a block', () => {});
      ## it adds 1 and "two"
      js: require('node:fs').writeFileSync('ran', $1 + $2);
      ## it adds 3 and "four"
      ## it waits
    `,
  });
  const { status, stdout } = await run('list');
  assert.match(stdout, /^ {4}is added by a block {2}s\.spec\.md:3$/m);
  assert.match(
    stdout,
    /adds 3 and "four" {2}s\.spec\.md:9\n +shape: adds \$1 and \$2\n +values: \$1 = 3, \$2 = "four"\n +code: s\.spec\.md:6\n/,
  );
  assert.match(stdout, /waits .*\n +pending · It has no code[^]*\n4 cases\n$/);
  assert.deepEqual([status, existsSync(path('ran'))], [0, false]);
});

test('list fails on a malformed page, but not on an empty shard', async () => {
  const { run } = project({ 's.spec.md': `${PASSES}\n##it lacks a space` });
  const { status, stdout, stderr } = await run('list');
  assert.match(stdout, /passes/);
  assert.match(stderr, /s\.spec\.md:6:/);
  assert.equal(status, 1);
  assert.equal((await run('list', '--shard', '2/2')).status, 0);
});

test('colour needs a terminal or FORCE_COLOR, and NO_COLOR beats both', async () => {
  const { node, write } = project({ 's.spec.md': PASSES });
  write(
    'terminal.cjs',
    'Object.assign(process.stdout, { isTTY: process.argv[1].endsWith("bin.cjs") });',
  );
  const bin = path.join(ROOT, 'dist', 'bin.cjs');
  const onTerminal = ['--require', './terminal.cjs', bin];
  for (const [words, env, hasColor] of [
    [onTerminal, {}, true],
    [onTerminal, { NO_COLOR: '1', FORCE_COLOR: '1' }, false],
    [[bin, '--reporter', 'pretty'], {}, false],
    [[bin, '--reporter', 'pretty'], { FORCE_COLOR: '1' }, true],
  ]) {
    const { stdout } = await node(words, { env }).ended;
    assert.doesNotMatch(stdout, /TAP version/);
    assert.equal(stdout.includes('\x1b[32m'), hasColor, JSON.stringify(env));
  }
});
