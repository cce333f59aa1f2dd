import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { parse } from 'yaml';
import { widthOf } from '../../build/reporters/terminal.js';
import { project, ROOT } from '../support/project.js';

const LOCALES = readdirSync(path.join(ROOT, 'locales')).map((name) => [
  path.parse(name).name,
  parse(readFileSync(path.join(ROOT, 'locales', name), 'utf8')),
]);
const wordsOf = (lang) => new Map(LOCALES).get(lang);

test('the flag beats the variable, the configuration and the system, in that order', async () => {
  const files = project({ 'specpage.config.yaml': 'lang: pl' });
  const env = { LANG: 'no_NO.UTF-8', SPECPAGE_LANG: 'pt_br' };
  for (const [lang, { stdout }] of [
    ['ja', await files.run('--help', '--lang', 'JA', { env })],
    ['pt', await files.run('--help', { env })],
    ['pl', await files.run('--help', { env: { LANG: env.LANG } })],
    ['nb', await project().run('--help', { env: { LANG: env.LANG } })],
    ['en', await project().run('--help', { env: { LANG: 'ko_KR.UTF-8' } })],
  ]) {
    assert.equal(stdout.split('\n')[0], wordsOf(lang).help.usage);
  }
});

test('every keyword of every locale plays its role in a page of that language', async () => {
  const pages = LOCALES.filter(([lang]) => lang !== 'en').flatMap(([lang, { keywords }]) => {
    const most = Math.max(...Object.values(keywords).map((words) => words.length));
    return Array.from({ length: most }, (_, index) => {
      const word = (role) => keywords[role][index] ?? keywords[role][0];
      const text = `
        ---
        lang: ${lang}
        ---
        # ${word('top')} a
        js: const seen = [];
        ## ${word('describe').toUpperCase()} b
        ### ${word('context')} c
        #### ${word('afterAll')}
        js: seen.push(5);
        #### ${word('afterEach')}
        js: seen.push(4);
        #### ${word('beforeEach')}
        js: seen.push(2);
        #### ${word('beforeAll')}
        js: seen.push(1);
        #### ${word('it')} ${(-12345.5).toLocaleString(lang)}
        js: seen.push($1);
        ### it d
        js: expect(seen).toEqual([1, 2, -12345.5, 4, 5]);`;
      return [`${lang}-${index}.spec.md`, text];
    });
  });
  const { status, output, points } = await project(Object.fromEntries(pages)).run();
  assert.equal(status, 0, output);
  assert.equal(points.length, 2 * pages.length);
});

const SHOP = {
  'shop.spec.md': `
    # describe the shop
    ## Prices
    ### it charges $total for $count of $item
    | item | count | total |
    | ---- | ----- | ----- |
    | tea  | 1     | 2.50  |
    | jam  | 500   | 1,250 |

    js: require('node:fs').appendFileSync('runs', 'x'); expect($count * 2.5).toBe($total);
    ## it warns
    js: carp('only 1.5 kg left'); skip('closed today');
    ## it stops
    js: croak('sold out');
    ## it throws
    js: throw new Error('sold out');`,
  'shop.test.js': `test.each([1, 2])('has %i left', () => assert(true));`,
  'shop/de.md': `
    | en                      | de                                                |
    | ----------------------- | ------------------------------------------------- |
    | the shop                | der Laden                                         |
    | Prices                  | Preise                                            |
    | charges $1 for $2 of $3 | $1 € für {2, plural, one {einmal} other {#-mal}} $3 |
    | only $1 kg left         | nur noch $1 kg                                    |
    | closed today            | heute geschlossen                                 |
    | has $1 left             | hat noch $1                                       |
    | stops                   | hält bei $1                                       |`,
  'shared/de.yaml': 'sold out: ausverkauft\nthe shop: das Geschäft\nwarns: warnt',
};

test('tables translate cases, rows, titles, spies and reasons, live and from a saved run', async () => {
  const files = project(SHOP);
  const paths = ['shop.spec.md', 'shop.test.js'];
  const german = ['--lang', 'de', '--translations', 'shared'];
  const live = await files.run(...paths, ...german, '--reporter', 'json=run.json');
  assert.deepEqual(live.verdicts, [
    'ok 2,50 € für einmal tea',
    'ok 1.250 € für 500-mal jam',
    'skip warnt',
    'not ok stops',
    'not ok throws',
    'ok hat noch 1',
    'ok hat noch 2',
  ]);
  assert.equal(live.points[2].reason, 'heute geschlossen');
  assert.match(live.stdout, /der Laden[^]*Preise[^]*nur noch 1,5 kg/);
  assert.match(live.points[3].diag.message, /ausverkauft/);
  assert.match(live.points[4].diag.message, /sold out/);
  assert.match(live.stderr, /shop\/de\.md:9/);
  assert.ok(live.stderr.includes(wordsOf('de').table.passedOver));
  assert.doesNotMatch(files.read('run.json'), /Laden|warnt|ausverkauft|geschlossen|Testf/);

  const saved = await files.run('report', 'run.json', ...german);
  assert.deepEqual([saved.status, saved.points], [1, live.points]);
  const english = await files.run('report', 'run.json');
  assert.equal(english.verdicts[1], 'ok charges 1,250 for 500 of jam');
  assert.equal(english.stderr, '');
  assert.equal(files.read('runs'), 'xx');
});

test('a broken table changes no verdict', async () => {
  const { status, verdicts, stderr } = await project({
    's.spec.md': '# describe a\n## it works\njs: assert(true);',
    's/de.yaml': 'a: b\nworks: "läuft',
  }).run('--lang', 'de', '--strict');
  assert.deepEqual([status, verdicts], [0, ['ok works']]);
  assert.match(stderr, /s\/de\.yaml:2/);
});

test('a failure lines up in every language, with its verdict before any right-to-left text', async () => {
  const files = project({
    's.spec.md': '# describe a\n## it b\njs: expect(41).toBe(42);',
    's/ar.yaml': 'a: المتجر\nb: يجمع',
  });
  await files.run('--reporter', 'json=run.json');
  for (const lang of ['ar', 'hi', 'ja', 'uk']) {
    const { stdout } = await files.run('report', 'run.json', '--reporter=pretty', '--lang', lang);
    const { check, label } = wordsOf(lang);
    assert.ok(stdout.includes(check.equal), stdout);
    const [expected, received] = [label.expected, label.received].map((text) =>
      widthOf(new RegExp(`^.*${text}.* (?=4[12]$)`, 'm').exec(stdout)[0]),
    );
    assert.equal(expected, received, stdout);
    assert.doesNotMatch(stdout.replace(/\u2068[^\u2069\n]*\u2069/g, ''), /\p{sc=Arabic}/u);
    if (lang === 'ar') assert.match(stdout, /^not ok +\u2068يجمع\u2069$/m);
  }
});

test('an English run loads no other locale', async () => {
  const files = project({
    's.spec.md': '# describe a\n## it b\njs: expect(1).toBe(2);',
    'spy.cjs': `
      const fs = require('node:fs');
      const { readFileSync } = fs;
      fs.readFileSync = (file, ...rest) => {
        const [, name] = /locales.(.+)$/.exec(file) ?? [];
        if (name) fs.appendFileSync(__dirname + '/read', name + '\\n');
        return readFileSync(file, ...rest);
      };`,
  });
  await files.run({ env: { NODE_OPTIONS: `--require ${JSON.stringify(files.path('spy.cjs'))}` } });
  assert.deepEqual(new Set(files.read('read').trim().split('\n')), new Set(['en.json']));
});

const manual = (name) => readFileSync(path.join(ROOT, 'docs', name), 'utf8');

test('the translator’s guide shows what readers really see', async () => {
  const guide = manual('translating.md');
  const tables = guide.match(/(?<=^```markdown\n)[^]*?(?=^```$)/gm);
  const results = guide.match(/(?<=The reader sees.*\n.*\n)(?:\|.*\n)+/g);
  assert.deepEqual([tables.length, results.length], [2, 2]);
  for (const [index, lang] of ['de', 'uk'].entries()) {
    const rows = [...results[index].matchAll(/^\| (.+?) +\| (.+?) +\|$/gm)];
    const { verdicts } = await project({
      's.spec.md': rows.map(([, source]) => `## it ${source}\njs: assert(true);`).join('\n'),
      [`s/${lang}.md`]: tables[index],
    }).run('--lang', lang);
    assert.deepEqual(
      verdicts,
      rows.map(([, , translation]) => `ok ${translation}`),
    );
  }
});

test('the manual lists every keyword, and its German page passes', async () => {
  const text = manual('languages.md');
  for (const [lang, { keywords }] of LOCALES.filter(([each]) => each !== 'en')) {
    const cells = [lang, ...Object.values(keywords).map((words) => words.join(', '))];
    assert.ok(text.replace(/ +/g, ' ').includes(`| ${cells.join(' | ')} |`), lang);
  }
  const [example] = text.match(/(?<=^````markdown\n)[^]*?(?=^````$)/m);
  const { verdicts } = await project({ 's.spec.md': example }).run();
  assert.deepEqual(verdicts, ['ok rundet 1.234,5 auf 1.235']);
});

test('expect with two values is refused in the reader’s language', async () => {
  const { points } = await project({
    's.spec.md': `
      ## it has two values
      js: expect(1, 1);
      ## it catches the error of Jest
      js: assert.throws(() => expect(1, 1), /at most one argument/);`,
  }).run('--lang', 'de');
  const [{ diag }, caught] = points;
  assert.deepEqual(
    [diag.status, diag.message, diag.at, caught.verdict],
    ['error', wordsOf('de').misuse.expectArguments, 's.spec.md:3:1', 'ok'],
  );
});

test('on a German page, a shared German table translates only what the code says', async () => {
  const { stdout, verdicts } = await project({
    's.spec.md':
      "---\nlang: de\n---\n## Kontext Gift\n### Es warnt\njs: carp('sold out'); assert(true);",
    'shared/de.yaml': 'gift: Geschenk\nsold out: ausverkauft',
  }).run('--lang', 'de', '--translations', 'shared');
  assert.deepEqual(verdicts, ['ok warnt']);
  assert.match(stdout, /ok 1 - Gift$/m);
  assert.match(stdout, /# carp: ausverkauft/);
});
