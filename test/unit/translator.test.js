import assert from 'node:assert/strict';
import { test } from 'node:test';
import { format } from 'prettier';
import { readDescription, toDescription } from '../../build/description/read.js';
import { Translator } from '../../build/translation/translator.js';
import { project } from '../support/project.js';

const PAGE = { path: 's.spec.md', lang: 'en' };
const read = (text) => toDescription(readDescription(text, { lang: 'en', markup: {} }));

/** The headings in a language, and the warnings as `file:line key`. */
function translate(files, headings, { lang = 'de', page = PAGE, ...options } = {}) {
  const warnings = [];
  const translator = new Translator(
    { root: project(files).folder, lang, aliases: {}, ...options },
    ({ at, message }) => warnings.push(`${at.file}:${at.line} ${message.key}`),
  );
  return { texts: headings.map((text) => translator.describe(page, read(text))), warnings };
}

/** One row, in a JSON table. */
function byRow(key, translation, heading, lang = 'de') {
  const files = { [`s/${lang}.json`]: JSON.stringify({ [key]: translation }) };
  const { texts, warnings } = translate(files, [heading], { lang });
  return [...texts, ...warnings.map((warning) => warning.split(' ')[1])];
}

const GOODS = '$1 {1, plural, one {товар} few {товари} other {товарів}}';

// The key, its translation, a heading, what the reader gets, and the language if not German.
for (const [key, translation, heading, wanted, lang] of [
  ['adds $1 and $2', '$2, $1, $2', 'adds 1.50 and "a"', '"a", 1,50, "a"'],
  ['adds $1 and $2', 'addiert', 'adds 1 and 2', 'addiert'],
  ['It  ADDS\u00A0$1.', 'addiert $1', 'adds 1', 'addiert 1'],
  ['won’t pay the cafe\u0301', 'zahlt nicht', "won't pay the café", 'zahlt nicht'],
  ['describe: sums', 'Summen', 'sums', 'Summen'],
  ['costs $$1', 'kostet $$1', 'costs $5.50', 'kostet $5,50'],
  ['costs $5', 'kostet $5', 'costs $5', 'kostet $5'],
  ['reads $HOME', 'liest $HOME', 'reads $HOME', 'liest $HOME'],
  ['shows $1 $2', "l'un $1 '{$2}' #", 'shows "$2 $& #" 4', `l'un "$2 $& #" '{4}' #`],
  ['shows $1', '$1 $t(status.pass) {{x}}', 'shows 1', '1 $t(status.pass) {{x}}'],
  ['shows $1', '$1 in {1, 2} or {a: {b}}', 'shows 1', '1 in {1, 2} or {a: {b}}'],
  ['has $1 $2', '＄２と$１個', 'has 3 4', '4と3個', 'ja'],
  ['has $1', '\u202Bفيه $\u200F1\u202C', 'has 3', 'فيه 3', 'ar'],
  ['has $1', GOODS, 'has 21', '21 товар', 'uk'],
  ['has $1', GOODS, 'has -3', '-3 товари', 'uk'],
  ['has $1', GOODS, 'has 11', '11 товарів', 'uk'],
  ['has $1', GOODS, 'has 1.0', '1,0 товарів', 'uk'],
  ['has $1', GOODS, 'has "some"', '"some" товарів', 'uk'],
  ['has $1', GOODS, 'has 10000000000000000002', '10000000000000000002 товари', 'uk'],
  ['has $1', '{1, plural, one {#} =0 {rien} other {#s}}', 'has 0', 'rien', 'fr'],
  ['has $1', '{1, plural, one {# l’an} other {#s}}', 'has 1.5', '1,5 l’an', 'fr'],
  ['has $1', '{١، plural، two {اثنان} other {#}}', 'has 2', 'اثنان', 'ar'],
  ['has $1', '{ $1 , Plural , One {eins} Other {#} }', 'has 1', 'eins'],
  ['$1 in $2', '{1,plural,other{# {2,plural,one{# K} other{$1/#}} #}}', '3 in 2', '3 3/2 3'],
]) {
  test(`“${translation}” translates “${heading}”`, () => {
    assert.deepEqual(byRow(key, translation, heading, lang), [wanted]);
  });
}

test('a broken row gives a warning and the source text', () => {
  for (const [translation, key] of [
    ['hat $2', 'unknownPlaceholder'],
    ['hat $0', 'unknownPlaceholder'],
    ['hat $anzahl', 'unknownPlaceholder'],
    ['{2, plural, other {x}}', 'unknownPlaceholder'],
    ['{1, plural, one {x}}', 'noOther'],
    ['{1, plural, eins {x} other {y}}', 'unknownForm'],
    ['{1, plural, one {x} other {y}', 'brokenPlural'],
    ['{1, plural one {x} other {y}}', 'brokenPlural'],
    ['{1, plurale, one {x} other {y}}', 'brokenPlural'],
    ['{1, Mehrzahl, one {x} other {y}}', 'brokenPlural'],
    ['{1, select, a {x} other {y}}', 'brokenPlural'],
    ['{1, plural, other {'.repeat(5000), 'brokenPlural'],
  ]) {
    assert.deepEqual(byRow('has $1', translation, 'has 1'), ['has 1', `table.${key}`], translation);
  }
});

test('the exact text comes first, then the shape, then the next table', () => {
  const files = {
    's/pt-BR.yaml': `has $1: BR $1\nhas 0: BR nada\nhas 1: ''\nb: ~\nc: BR $9\n'@x': { y: z }`,
    's/pt.md': '| en | pt |\n| - | - |\n| has 2 | pt dois |\n| b | pt b |\n| c | pt c |',
    'shared/pt.json': '{ "b": "comum b", "d": "comum d", "e": null }',
  };
  const headings = ['has 0', 'has 1', 'has 2', 'b', 'c', 'c', 'd', 'e', '@x'];
  assert.deepEqual(translate(files, headings, { lang: 'pt-BR', translations: 'shared' }), {
    texts: ['BR nada', 'BR 1', 'BR 2', 'pt b', 'pt c', 'pt c', 'comum d', 'e', '@x'],
    warnings: ['s/pt-BR.yaml:5 table.unknownPlaceholder'],
  });
});

test('a shared table spares a page that is written in its language', () => {
  const files = Object.fromEntries(
    ['de', 'de-CH', 'en', 'zh'].map((tag) => [`shared/${tag}.yaml`, `gift: shared ${tag}`]),
  );
  const options = (written, lang) => ({
    lang,
    page: { ...PAGE, lang: written },
    translations: 'shared',
  });
  for (const [written, lang, wanted] of [
    ['en', 'de', 'shared de'],
    ['de', 'de', 'Gift'],
    ['de', 'de-AT', 'Gift'],
    ['de-AT', 'de', 'Gift'],
    ['de', 'de-CH', 'shared de-CH'],
    ['zh-Hant', 'zh-TW', 'Gift'],
    ['zh-Hant', 'zh', 'shared zh'],
    ['en', 'en', 'shared en'],
  ]) {
    const { texts } = translate(files, ['Gift'], options(written, lang));
    assert.deepEqual(texts, [wanted], `${written} read in ${lang}`);
  }
  const withOwn = { ...files, 's/de.yaml': 'gift: own' };
  assert.deepEqual(translate(withOwn, ['Gift'], options('de', 'de')).texts, ['own']);
});

test('pages, scripts and documents share a subpage', () => {
  for (const path of ['a/s.spec.md', 'a/s.spec.ts', 'a/s.test.js', 'a/s.md']) {
    const { texts } = translate({ 'a/s/de.yml': 'x: y' }, ['x'], { page: { ...PAGE, path } });
    assert.deepEqual(texts, ['y']);
  }
});

const HEAD = '| en | de |\n| --- | --- |\n';
const ROWS = ['| adds $1 and $2 | zählt $1 zu $2 |\n', '| a\\|b_c *works* | a\\|b_c *läuft* |\n'];
const CLEAN = HEAD + ROWS.join('');
const MAP = { 'adds $1 and $2': 'zählt $1 zu $2', 'a|b_c works': 'a|b_c läuft' };
const YAML = 'adds $1 and $2: zählt $1 zu $2\na|b_c works: a|b_c läuft\n';
const HEADINGS = ['adds 1 and 2.5', 'a|b_c works'];
const RESULT = { texts: ['zählt 1 zu 2,5', 'a|b_c läuft'], warnings: [] };
const GLOSSARY = '| term | meaning |\n| - | - |\n| a\\|b_c works | see the wiki | x |\n';

const SAVINGS = {
  'as UTF-8': (text) => Buffer.from(text),
  'with a BOM and CRLF': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
  'with CR': (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'as UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'as big-endian UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'with no last line end': (text) => Buffer.from(text.trimEnd()),
};

for (const [how, save] of Object.entries(SAVINGS)) {
  test(`a table saved ${how} gives the clean result`, () => {
    const json = `${JSON.stringify(MAP, null, '\t')}\n`;
    for (const [name, text] of Object.entries({ 'DE.MD': CLEAN, 'De.yaml': YAML, 'de.json': json }))
      assert.deepEqual(translate({ [`s/${name}`]: save(text) }, HEADINGS), RESULT, name);
  });
}

for (const [what, text] of Object.entries({
  'a title and notes': `---\ntitle: x\n---\n# Summen\n\nBitte duzen.\n${CLEAN}\nStand: Mai\n`,
  'a glossary above it': `${GLOSSARY}\n${CLEAN}`,
  'a glossary, and names as its header': `${GLOSSARY}\n${CLEAN.replace('| de', '| Deutsch')}`,
  'extra columns': `| en | de | Notiz |\n|:-|-:|:-:|\n${ROWS[0].trim()} $9? |\n${ROWS[1]}`,
  'empty rows': `${HEAD}| | |\n${ROWS[0]}|\u00A0|\u200F|\n||\n${ROWS[1]}`,
  'blank lines': `${HEAD}\n${ROWS.join('\n')}`,
  'notes between its rows': `${HEAD + ROWS[0]}\n## Mehr\n<!-- neu -->\nUngeprüft:\n${ROWS[1]}`,
  'two parts': `${HEAD + ROWS[0]}\n## Mehr\n\n${HEAD + ROWS[1]}`,
  'no outer bars': CLEAN.replace(/^\| | \|$/gm, ''),
  'no-break spaces': CLEAN.replace(/ \||\| /g, (bar) => bar.replace(' ', '\u00A0')),
  'direction marks': CLEAN.replace(/^|(?<=\| )/gm, '\u200F'),
  'Prettier’s layout': await format(CLEAN, { parser: 'markdown' }),
})) {
  test(`a table with ${what} gives the clean result`, () => {
    assert.deepEqual(translate({ 's/de.md': Buffer.from(text) }, HEADINGS), RESULT);
  });
}

test('a broken table gives one located warning and the source text', () => {
  for (const [name, contents, warning] of [
    ['de.md', 'Notiz\n\n| en | de |\n| adds $1 and $2 | x |', '3 table.noTable'],
    ['de.md', 'adds $1 and $2;x', '1 table.noTable'],
    ['de.md', `${HEAD}| adds $1 and $2 | a | b |`, '3 row.tooManyCells'],
    ['de.md', Buffer.from(CLEAN, 'latin1'), '3 file.encoding'],
    ['de.yaml', 'a: b\nc: [d', '2 file.yaml'],
    ['de.yaml', '- a', '1 file.notMap'],
    ['de.json', '{\n"adds $1 and $2": { "de": "x" } }', '2 table.notText'],
  ]) {
    assert.deepEqual(translate({ [`s/${name}`]: contents }, HEADINGS), {
      texts: HEADINGS,
      warnings: [`s/${name}:${warning}`],
    });
  }
});

test('a table of 10,000 rows costs a look-up per case, not a scan', () => {
  const words = Array.from({ length: 10_000 }, (_, index) => `w${index}x`);
  const text = HEAD + words.map((word) => `| ${word} has $1 | ${word} hat $1 |\n`).join('');
  const root = project({ 's/de.md': Buffer.from(text) }).folder;
  const translator = new Translator({ root, lang: 'de', aliases: {} });

  let touches = 0;
  for (const row of translator.tablesOf(PAGE)[0].rows) {
    for (const [name, value] of Object.entries(row))
      Object.defineProperty(row, name, { get: () => ((touches += 1), value) });
  }
  for (const word of words.slice(-100)) {
    assert.equal(translator.describe(PAGE, read(`${word} has 2`)), `${word} hat 2`);
    assert.equal(translator.describe(PAGE, read(`${word} lacks 2`)), `${word} lacks 2`);
  }
  assert.ok(touches > 0 && touches < 1000, `${touches} reads of rows`);
});
