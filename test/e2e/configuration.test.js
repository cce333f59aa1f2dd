import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { project } from '../support/project.js';

const CONFIG = 'specpage.config.yaml';
const PASSES = '# describe a\n## it passes\njs: assert(true);';

describe('a project', () => {
  const team = project({
    [CONFIG]: `
      include: [specs, README.md, '!**/old.spec.md', 'later/*.md']
      exclude: specs/drafts
      aliases:
        it: [scenario]
      setup: specs/setup
      allow-only: true
      strict: true
      lang: de
    `,
    'package.json': JSON.stringify({ specpage: { lang: 'fr', reporter: 'json=out/run.json' } }),
    'specs/setup.js': 'globalThis.isSetUp = true;',
    'specs/a.spec.md': '# describe a\n## scenario is set up\njs: assert(isSetUp);\n## it waits',
    'specs/old.spec.md': PASSES,
    'specs/drafts/b.spec.md': PASSES,
    'elsewhere.spec.md': PASSES,
    'README.md': '# Usage\njs: 1;',
  });

  test('takes its settings from both files, the YAML file first', async () => {
    const { status, verdicts, stdout } = await team.run();
    assert.deepEqual([status, verdicts], [1, ['ok Usage', 'ok is set up', 'not ok waits']]);
    assert.match(stdout, /3 Testfälle/);
    assert.equal(JSON.parse(team.read('out/run.json')).counts.cases, 3);
  });

  test('yields to flags and SPECPAGE_LANG, and runs an excluded file that is named', async () => {
    const words = ['--no-strict', '--bail=false', 'specs/a.spec.md', 'specs/drafts/b.spec.md'];
    const { status, verdicts, stdout } = await team.run(...words, { env: { SPECPAGE_LANG: 'en' } });
    assert.deepEqual([status, verdicts], [0, ['ok is set up', 'todo waits', 'ok passes']]);
    assert.match(stdout, /3 cases/);
  });

  test('keeps its settings in a subfolder', async () => {
    const { verdicts } = await team.run({ cwd: team.path('specs') });
    assert.deepEqual(verdicts, ['ok is set up', 'not ok waits']);
    assert.equal(JSON.parse(team.read('out/run.json')).counts.cases, 2);
  });
});

describe('include and exclude', { concurrency: 2 }, () => {
  const PAGES = [
    'specs/plain',
    'specs/(shop)/round',
    'specs/[id]/square',
    'specs/copy (1)',
    '.a/dot',
  ];
  // The configuration, the folder of the run, and the pages that run.
  const SEARCHES = [
    [`exclude: ['specs/(shop)', 'specs/[id]/*.md', 'specs/copy (1).spec.md']`, '.', ['plain']],
    ['include: specs/(shop)/*.md', '.', ['round']],
    ['include: ROOT/specs/(shop)/*.md', '.', ['round']],
    [`include: 'specs/(plain|other).spec.md'`, '.', ['plain']],
    [`include: [.a, specs/plain.spec.md]\nexclude: '**/dot.*'`, '.', ['plain']],
    [`exclude: ['ROOT/specs/*/*', '**/copy*']`, 'specs', ['plain']],
    [`exclude: [specs, '!**/round.*']`, 'specs', ['round']],
  ];
  for (const [config, folder, expected] of SEARCHES) {
    test(`${JSON.stringify(config)} in ${folder}`, async () => {
      const pages = PAGES.map((name) => [
        `${name}.spec.md`,
        PASSES.replace('passes', name.split('/').at(-1)),
      ]);
      const shop = project(Object.fromEntries(pages));
      shop.write(CONFIG, config.replace('ROOT', shop.folder));
      const { points } = await shop.run({ cwd: shop.path(folder) });
      assert.deepEqual(
        points.map(({ name }) => name),
        expected,
      );
    });
  }
});

describe('a wrong configuration is located', { concurrency: 2 }, () => {
  const manifest = (text) => ({ 'package.json': `{\n  "name": "x",\n  "specpage": ${text}\n}` });
  const MISTAKES = [
    [
      'bail: true\ntimeuot: 100',
      /no setting named timeuot\.\nDid you mean timeout\?\n.*yaml:2:1\n/,
    ],
    ['timeout: 1.5s', /timeout must be a number of milliseconds.*\nDid you mean 1500\?/],
    ['strict: yes', /strict must be true or false\.\nDid you mean true\?/],
    ['reporter: [tap, junti=r.xml]', /no reporter named junti.*\nDid you mean junit\?/],
    ['aliases:\n  descrbe: [feature]', /aliases must give.*\nDid you mean describe\?/],
    ['include: [spec]', /Nothing was found at spec\.\nDid you mean specs\?\n.*yaml:1:1\n/],
    ['bail: true\nsetup: ./nowhere.js', /Nothing was found at \.\/nowhere\.js\.\n.*yaml:2:1\n/],
    ['tag: !slow', /Check its quotes[^]*yaml:1:6\n/],
    ['bail: true\nbail: false', /stands twice[^]*yaml:2:1\n/],
    ['bail: true\nexclude: **/old.md', /Check its quotes[^]*yaml:2:10\n/],
    [manifest('{ "bail": yes }'), /not valid JSON[^]*package\.json:3:25\n/],
    ['strict: { toString: 1 }', /strict must be true or false\.\n.*yaml:1:1\n/],
    ['timeout: { toString: 1 }', /timeout must be a number/],
    ['aliases: { a: { toString: 1 } }', /aliases must give/],
    ['- bail', /should be a map[^]*yaml:1:1\n/],
    ['bail: true\ntag: [a', /not valid YAML[^]*yaml:2:\d+\n/],
    [manifest('{\n    "workers": 0\n  }'), /workers must be a whole[^]*package\.json:4:5\n/],
    [manifest('{ "bail": true, }'), /not valid JSON[^]*package\.json:3:/],
    [{ 'specpage.config.js': 'export default {};' }, /specpage\.config\.js is not read/],
  ];
  for (const [mistake, complaint] of MISTAKES) {
    test(JSON.stringify(mistake), async () => {
      const files = typeof mistake === 'string' ? { [CONFIG]: mistake } : mistake;
      const { status, stdout, stderr } = await project({
        ...files,
        'specs/a.spec.md': PASSES,
      }).run();
      assert.match(stderr, complaint);
      assert.deepEqual([status, stdout], [2, '']);
    });
  }
});

test('a broken configuration is told in the language asked for, and leaves the help open', async () => {
  const { run } = project({ [CONFIG]: 'timeuot: 1' });
  assert.match((await run('--lang', 'de')).stderr, /keine Einstellung namens timeuot/);
  assert.match((await run('--help')).stdout, /^Usage: specpage/);
});

test('a configuration is read as people save it', async () => {
  const text = 'tag:\n  - quick\nstrict: true\n';
  const page = `${PASSES}\n## it waits\n\ntags: quick`;
  for (const files of [
    { [CONFIG]: Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le') },
    { 'specpage.config.yml': Buffer.from(text.replaceAll(' ', '\u00A0')) },
    {
      'package.json': Buffer.from(
        '{"author":"Zoë","specpage":{"tag":"quick","strict":true}}',
        'latin1',
      ),
    },
  ]) {
    const { verdicts } = await project({ ...files, 's.spec.md': page }).run();
    assert.deepEqual(verdicts, ['not ok waits']);
  }
});
