import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { page, project, ROOT } from '../support/project.js';

const PAGE = `
  # describe sums

  It costs $5, with **a | b**
  on two lines.

  ## it adds 1 and 2
  js: require('node:fs').writeFileSync('ran', ''); carp('mind the step');
  ## it adds 3 and 4
  ## it.skip halves $n
  | n |
  | - |
  | 8 |
  ## it 1 + 1
  ## More *notes*`;

test('translate writes each shape once, runs no case, and then has nothing to add', async () => {
  const files = project({ 's.spec.md': PAGE, 's.test.js': `test('doubles 2', () => {});` });
  const words = ['translate', 's.spec.md', 's.test.js', '--lang', 'de,pt_br,en'];
  const table = page(`
    | en             | de             |
    | -------------- | -------------- |
    | sums           |                |
    | adds $1 and $2 |                |
    | halves $1      |                |
    | doubles $1     |                |`);
  const first = await files.run(...words);
  assert.equal(first.status, 0, first.output);
  assert.match(first.stdout, /Added 4 rows to s\/de\.md\nAdded 4 rows to s\/pt-BR\.md/);
  assert.doesNotMatch((await files.run(...words)).output, /Added|Warning/);
  assert.equal(files.read('s/de.md'), table);
  assert.ok(!existsSync(files.path('ran')) && !existsSync(files.path('s/en.md')));
});

test('translate keeps every byte of Markdown, YAML and JSON tables, also with --prose', async () => {
  const long = `${'word '.repeat(300)}end`;
  const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
  const start = '# Summen\r\n\r\n|en|de|wer|\r\n|-|-|-|\r\n|sums|Summen  |ich|\r\n';
  const files = project({
    's.spec.md': `${PAGE}\n\n  ${long}`,
    's/DE.md': utf16(`${start}\r\nEnde`),
    's/uk.yml': Buffer.from('\uFEFF# нотатка\nsums:   "суми"'),
    's/ja.json': Buffer.from('{\n    "sums": "\\u548c"\n}'),
  });
  const names = ['s/DE.md', 's/uk.yml', 's/ja.json'];
  const extend = async () => {
    const { status, stderr } = await files.run('translate', '--lang', 'de,uk,ja', '--prose');
    assert.deepEqual([status, stderr], [0, '']);
    return names.map((name) => files.read(name, null));
  };
  const [markdown, yaml, json] = await extend();
  const keys = [
    'It costs $5, with **a | b** on two lines.',
    'adds $1 and $2',
    'halves $1',
    'More *notes*',
    long,
  ];
  const rows = keys.map((key) => `| ${key.replace('|', '\\|')} | | |\r\n`).join('');
  const squeeze = (text) => text.replace(/ +/g, ' ');
  assert.equal(squeeze(markdown.toString('utf16le')), squeeze(`\uFEFF${start + rows}\r\nEnde`));
  assert.ok(yaml.toString().startsWith('\uFEFF# нотатка\nsums:   "суми"\nIt costs'));
  assert.ok(json.toString().startsWith('{\n    "sums": "\\u548c",\n    "It costs'));
  assert.deepEqual(Object.keys(JSON.parse(json)), ['sums', ...keys]);
  assert.deepEqual(await extend(), [markdown, yaml, json]);
});

test('translate leaves a table alone that it could not read back', async () => {
  const tables = { 's/de.yaml': 'sums: [\n', 's/fr.md': '<!-- open\n' };
  const files = project({ 's.spec.md': PAGE, ...tables });
  const { status, stderr } = await files.run('translate', '--lang', 'de,fr,uk');
  assert.equal(status, 1);
  for (const [name, text] of Object.entries(tables)) {
    assert.ok(stderr.includes(`No rows were added to ${name}`), stderr);
    assert.equal(files.read(name), text);
  }
  assert.match(files.read('s/uk.md'), /halves/);
});

const WHOLE = ['sums | Summen', 'adds $1 and $2 | addiert $1 und $2', 'halves $1 | halbiert $1'];

// A language for each, so that one command checks them all: the rows, and what is found in them.
const ERRORS = {
  af: [WHOLE.slice(0, 2), /^s\.spec\.md:\d+:\d+: “halves \$1” has no translation in s\/af\.md/m],
  bg: [[...WHOLE.slice(0, 2), 'halves $1 |'], /^s\/bg\.md:5:1: “halves \$1” has no translation/m],
  ca: [[...WHOLE, 'Sums. | x'], /^s\/ca\.md:6:1: .* already has a row on line 3/m],
  da: [[...WHOLE, 'it halves $1 | $1'], /^s\/da\.md:6:1: .* already has a row on line 5/m],
  el: [[...WHOLE, 'adds 3 and 4 | $3'], /^s\/el\.md:6:1: \$3 stands for no value/m],
  et: [[...WHOLE, 'mind the step | $1'], /^s\/et\.md:6:1: \$1 stands for no value/m],
  fi: [
    [...WHOLE, 'halves 8 | {1, plural, few {} other {}}'],
    /^s\/fi\.md:6:1: “few” .* one, other/m,
  ],
  hu: [[...WHOLE, 'halves 8 | a | b'], /^s\/hu\.md:6:1: This row has more cells/m],
};
const WARNINGS = {
  de: [[...WHOLE, 'adds | x'], /^s\/de\.md:6:1: Warning: Nothing seems to use/m],
  es: [[...WHOLE.slice(0, 2), 'halves $n | mitad'], /^s\/es\.md:5:1: Warning: .* leaves out \$1/m],
  fr: [[...WHOLE, 'mind the step | a', 'adds 3 and 4 | b', 'More *notes* | c']],
  it: [[...WHOLE, 'It costs $5, with **a \\| b** on two lines. | Costa $5.']],
};

for (const [tables, wanted] of [
  [ERRORS, 1],
  [WARNINGS, 0],
]) {
  test(`--check exits ${wanted} on ${wanted ? 'errors' : 'warnings'}, and writes nothing`, async () => {
    const entries = Object.entries(tables);
    const textOf = (rows) => ['en | x', '- | -', ...rows].map((row) => `| ${row} |\n`).join('');
    const files = project({ 's.spec.md': PAGE });
    for (const [lang, [rows]] of entries) files.write(`s/${lang}.md`, textOf(rows));
    const langs = Object.keys(tables).join();
    const { status, stdout, stderr } = await files.run('translate', '--check', '--lang', langs);
    assert.equal(status, wanted, stderr);
    const patterns = entries.flatMap(([, [, pattern]]) => pattern ?? []);
    for (const pattern of patterns) assert.match(stderr, pattern);
    assert.equal(stderr.trim().split('\n').length, patterns.length, stderr);
    for (const [lang, [rows]] of entries) {
      assert.ok(stdout.includes(`${lang} ${wanted ? 'have 1 problem' : 'are complete'}`), stdout);
      assert.equal(files.read(`s/${lang}.md`), textOf(rows));
    }
  });
}

test('--check does not vouch for a page that it could not read', async () => {
  const files = project({ 's.spec.md': Buffer.from([0x23, 0x20, 0xe4]) });
  const { status, stdout, stderr } = await files.run('translate', '--check', '--lang', 'de');
  assert.match(stderr, /encoding/);
  assert.deepEqual([status, stdout], [1, '']);
});

test('the tables of specs/ are complete', async () => {
  const words = ['translate', '--lang', 'de,uk,ja,en', '--check'];
  const { status, stderr } = await project().run(...words, { cwd: ROOT });
  assert.deepEqual([status, stderr], [0, '']);
});

test('--prose keys a heading without its anchor or comment, as the wiki looks it up', async () => {
  const files = project({
    'guide.md': `
      # Start {#start}
      js: 1; // => 1
      ## Notes <!-- omit from toc -->`,
  });
  await files.run('translate', 'guide.md', '--lang', 'de', '--prose');
  const table = files.read('guide/de.md');
  assert.deepEqual(table.match(/(?<=^\| )[A-Z].*?(?= +\|)/gm), ['Start', 'Notes']);
  files.write('guide/de.md', table.replace(/Notes +\|/, '$& Hinweise'));
  await files.run('build', 'guide.md', '--lang', 'de');
  assert.match(files.read('site/de/guide.html'), /Hinweise/);
});
