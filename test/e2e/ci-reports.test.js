import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { readAnnotations, readJunit } from '../support/ci.js';
import { project } from '../support/project.js';
import { readTap } from '../support/tap.js';

const PASSES = '# describe a\n## it passes\njs: assert(true);\n';

/** Whether each reporter's output says that the run passed. */
const SAYS_OK = {
  tap: (text) => readTap(text).ok,
  pretty: (text) => text.trimEnd().split('\n').at(-1).startsWith('ok'),
  outline: (text) => !/\[[FE]\]$|--strict/m.test(text),
  junit: (text) => readJunit(text).every(({ outcome }) => !outcome || outcome === 'skipped'),
  github: (text) => readAnnotations(text).every(({ level }) => level !== 'error'),
  json: (text) => JSON.parse(text).ok,
};
const ALL_REPORTERS = Object.keys(SAYS_OK).flatMap((name) => ['--reporter', `${name}=out/${name}`]);

const LAX = `${PASSES}## it is pending\n## it checks nothing\njs: 1;\n## xit is skipped`;
const RUNS = {
  'a passing page': [0, PASSES],
  'pending, unassertive and skipped cases': [0, LAX],
  'a document with no block': [0, PASSES, 's.spec.md', 'empty.md'],
  'a failed check': [1, `${PASSES}## it fails\njs: assert(false);`],
  'a failing before all': [1, `${PASSES}## before all\njs: throw 1;`],
  'a failing after each': [1, `${PASSES}## after each\njs: throw 1;`],
  'a failing after all': [1, `${PASSES}## after all\njs: throw 1;`],
  'a malformed page': [1, `${PASSES}##it lacks a space`],
  'a page that is no text': [1, Buffer.from([0x23, 0x20, 0xff, 0xc0])],
  'a late error': [1, `${PASSES}## it ends early\njs: setTimeout(() => { throw 1; }, 1);`],
  'an error as the process ends': [1, `${PASSES}js: process.on('exit', () => { throw 1; });`],
  'a crash': [1, `${PASSES}## it dies\njs: process.kill(process.pid, 'SIGKILL');`],
  '--strict and a pending case': [1, `${PASSES}## it is pending`, '--strict'],
  '--strict and an unassertive case': [1, `${PASSES}## it checks nothing\njs: 1;`, '--strict'],
  'only skipped cases': [1, '# describe a\n## xit is skipped'],
  'no case found': [1, PASSES, '--grep', 'nothing'],
  'an empty shard': [0, PASSES, '--shard', '2/2'],
};

describe('every reporter agrees with the exit status', { concurrency: 2 }, () => {
  for (const [title, [expected, text, ...words]] of Object.entries(RUNS)) {
    test(title, async () => {
      const { run, read } = project({
        's.spec.md': text,
        'empty.md': '# Only prose',
      });
      const { status, stdout } = await run(...ALL_REPORTERS, ...words);
      assert.equal(status, expected, stdout);
      assert.equal(stdout, read('out/tap'));
      for (const [name, saysOk] of Object.entries(SAYS_OK))
        assert.equal(saysOk(read(`out/${name}`)), status === 0, `${name}:\n${read(`out/${name}`)}`);
    });
  }
});

test('a whole script that is todo fails JUnit and the annotations under --strict', async () => {
  const { run, read } = project({ 's.spec.md': PASSES, 'todo.js': 'todo();' });
  assert.equal((await run(...ALL_REPORTERS, '--strict', 's.spec.md', 'todo.js')).status, 1);
  for (const name of ['junit', 'github']) assert.equal(SAYS_OK[name](read(`out/${name}`)), false);
});

const varied = project({
  'web/a,b.spec.md': `
    # describe 100%: a, b
    ## it gives "List<Item> & more"
    js: carp('look\\nhere'); console.log('\\x1b[31m::error::]]>\\0'); assert(true);
    ## it repeats
    js: assert(true);
    ## it repeats
    js: throw new Error('50%0A\\r\\n::warning::second line');
    ## it repeats (2)
    js: assert(true);
    ## it is pending
    ## it doubles $n

    | n |
    | - |
    | 3 |

    js: expect($n * 2).toBe(7);
    # describe a broken group
    ## before all
    js: throw new RangeError('no database');
    ## it cannot run
    js: assert(true);
  `,
  'web/a,b/de.md': `
    | en         | de            |
    | ---------- | ------------- |
    | doubles $1 | verdoppelt $1 |
  `,
});

test('JUnit has a test case for each case and each failing group', async () => {
  const cases = readJunit((await varied.run('--reporter', 'junit')).stdout);
  assert.deepEqual(
    cases.map(({ name, outcome }) => [name, outcome]),
    [
      ['gives "List<Item> & more"', undefined],
      ['repeats', undefined],
      ['repeats (3)', 'error'],
      ['repeats (2)', undefined],
      ['is pending', 'skipped'],
      ['doubles 3', 'failure'],
      ['a broken group', 'error'],
      ['cannot run', 'error'],
    ],
  );
  assert.match(cases[0].output, /^carp: look[^]*here\n::error::]]>\\x00$/);
  const { classname, file, line, text } = cases[5];
  assert.deepEqual([classname, file, line], [`${file} › 100%: a, b`, 'web/a,b.spec.md', '23']);
  assert.match(text, /Expected +7\nReceived +6\nweb\/a,b\.spec\.md:26:/);
});

test('annotations stand on the lines of the page, counted from the top of the repository', async () => {
  const options = { cwd: varied.path('web'), env: { GITHUB_WORKSPACE: varied.folder } };
  const { stdout } = await varied.run('--reporter', 'github', '--lang', 'de', options);
  const annotations = readAnnotations(stdout);
  assert.deepEqual(
    annotations.map(({ level, file, line, title }) => `${level} ${file}:${line} ${title}`),
    [
      'warning web/a,b.spec.md:4 100%: a, b › gives "List<Item> & more"',
      'notice web/a,b.spec.md:2 100%: a, b › gives "List<Item> & more"',
      'error web/a,b.spec.md:12 100%: a, b › repeats',
      'error web/a,b.spec.md:23 100%: a, b › verdoppelt 3',
      'error web/a,b.spec.md:31 a broken group',
    ],
  );
  assert.match(annotations[2].message, /50%0A.*\n::warning::second line/);
});

test('a report that cannot be written is a wrong call, and spares the others', async () => {
  const { run, read } = project({ 's.spec.md': PASSES, taken: 'a file' });
  const { status, stderr } = await run(
    '--reporter',
    'junit=taken/r.xml',
    '--reporter',
    'json=r.json',
  );
  assert.match(stderr, /^taken\/r\.xml could not be written/);
  assert.equal(status, 2);
  assert.equal(JSON.parse(read('r.json')).counts.pass, 1);
});

test('no report replaces a page, script or set-up module of the run', async () => {
  const files = {
    's.spec.md': PASSES,
    'guide.md': '# Guide\njs: 1; // => 1',
    's.test.js': "it('passes', () => assert(true));",
    'setup.cjs': 'exports.isReady = true;',
  };
  const { run, read, path } = project(files);
  const before = Object.keys(files).map((name) => read(name));
  await run('--reporter', 'json=saved.json');
  for (const [file, ...words] of [
    ['s.spec.md'],
    ['s.spec.md', '--grep', 'nothing'],
    ['s.spec.md', '--shard', '2/2'],
    [path('guide.md'), 'guide.md'],
    ['./s.test.js', 's.test.js'],
    ['setup.cjs', '--setup', './setup.cjs'],
    ['s.spec.md', 'report', 'saved.json'],
  ]) {
    const reporters = ['--reporter', 'junit=other.xml', '--reporter', `json=${file}`];
    const { status, stdout, stderr } = await run(...words, ...reporters);
    if (words[0] !== 'report') assert.equal(stdout, '');
    assert.ok(stderr.startsWith(`The report would overwrite ${file}, which`), stderr);
    assert.equal(status, 2);
  }
  assert.deepEqual(
    Object.keys(files).map((name) => read(name)),
    before,
  );
  assert.throws(() => read('other.xml'), { code: 'ENOENT' });
});

test('a report may replace a Markdown file that is no part of the run', async () => {
  const { run, read } = project({ 's.spec.md': PASSES, 'summary.md': '# Last time' });
  assert.equal((await run('--reporter', 'outline=summary.md')).status, 0);
  assert.match(read('summary.md'), /passes +\[P\]/);
});
