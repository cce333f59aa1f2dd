import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readAddedLocales } from '../../build/files/added-locales.js';
import { fallbacks, isRightToLeft, readTag, systemTag } from '../../build/messages/tags.js';
import { createVoice } from '../../build/messages/voice.js';
import { project } from '../support/project.js';

const cases = (count) => ({ key: 'count.cases', params: { count } });

test('tags are read as people type them', () => {
  const typed = {
    pt_BR: 'pt-BR',
    'PT-br': 'pt-BR',
    'de_DE.UTF-8': 'de-DE',
    'de_DE@euro': 'de-DE',
    'zh-hant': 'zh-Hant',
    no: 'nb',
    no_NO: 'nb-NO',
    'es-419': 'es-419',
    'C.UTF-8': 'en',
    POSIX: 'en',
    ' fr ': 'fr',
  };
  for (const [text, tag] of Object.entries(typed)) assert.equal(readTag(text), tag);
  for (const text of ['', 'german', 'de-', '../de', 'de/x', '1', 'constructor'])
    assert.equal(readTag(text), undefined, text);
});

test('tags fall back step by step', () => {
  assert.deepEqual(fallbacks('zh-Hant-HK'), ['zh-Hant-HK', 'zh-Hant', 'zh']);
  assert.deepEqual(fallbacks('zh-TW'), ['zh-TW', 'zh-Hant', 'zh']);
  assert.deepEqual(fallbacks('de'), ['de']);
});

test('the system’s language follows POSIX’s order', () => {
  assert.equal(systemTag({ LC_ALL: 'uk_UA', LC_MESSAGES: 'fr', LANG: 'de' }), 'uk-UA');
  assert.equal(systemTag({ LC_ALL: '', LC_MESSAGES: 'fr', LANG: 'de' }), 'fr');
});

test('the script decides the direction', () => {
  const tags = ['ar', 'ar-EG', 'he', 'pa-Arab', 'arn', 'ug-Latn', 'de'];
  assert.deepEqual(tags.filter(isRightToLeft), tags.slice(0, 4));
});

test('a count picks its language’s plural form and separators', () => {
  const said = (lang, ...counts) => counts.map(cases).map(createVoice(lang));
  assert.deepEqual(said('en-US', 0, 1, 12345), ['0 cases', '1 case', '12,345 cases']);
  assert.deepEqual(said('de-CH', 1, 2), ['1 Testfall', '2 Testfälle']);
  assert.deepEqual(said('uk', 1, 3, 11, 21), ['1 тест', '3 тести', '11 тестів', '21 тест']);
  assert.deepEqual(said('es', 1e6), ['1.000.000 de casos']);
  assert.deepEqual(said('ar', 2, 5), ['اختباران', '5 اختبارات']);
  // Korean has one form, but the English that stands in for it has two.
  assert.deepEqual(said('ko', 1, 2), ['1 case', '2 cases']);
});

test('parameters are put in as they are', () => {
  const message = '$t(status.pass) {{name}} $& <b>';
  assert.equal(
    createVoice('en')({ key: 'problem.threw', params: { name: '{{message}}', message } }),
    `The code threw {{message}}: ${message}`,
  );
});

const addedVoice = (lang, files) =>
  createVoice(lang, readAddedLocales(project(files).folder, 'words', lang));

test('added locales override key by key, and add languages', () => {
  const files = {
    'words/DE.yml': `status:\n  pass: grün\n  fail:\ncount:\n  cases_one: ''\nlabel:`,
    'words/de_AT.json': '{ "@metadata": [1], "status": { "skip": "ausgelassen" } }',
    'words/cs.yaml': `count:\n  cases_few: '{{count, number}} testy'`,
    'words/fr.yaml': 'never: [read',
  };
  const german = addedVoice('de-AT', files);
  assert.deepEqual(
    [...['pass', 'skip', 'fail'].map((name) => ({ key: `status.${name}` })), cases(1)].map(german),
    ['grün', 'ausgelassen', 'fehlgeschlagen', '1 Testfall'],
  );
  assert.deepEqual([2, 5].map(cases).map(addedVoice('cs', files)), ['2 testy', '5 cases']);
});

test('added locales are tried in the order of the fallbacks, under their own tags', () => {
  const files = {
    'words/zh-Hant.yaml': `count:\n  cases_other: '{{count}} 個案例'`,
    'words/tl-PH.yaml': `count:\n  cases_one: '{{count}} kaso'`,
  };
  assert.deepEqual(
    ['zh-TW', 'zh-Hant-HK', 'zh-CN', 'tl-PH'].map((lang) => addedVoice(lang, files)(cases(1))),
    ['1 個案例', '1 個案例', '1 个用例', '1 kaso'],
  );
});

test('an added entry gives its own text or the next language’s', () => {
  for (const [entry, said] of [
    [`cases_one: '{{- count}} fall'`, '1 fall'],
    ['cases_one: >\n    ett\n    fall', 'ett fall'],
    [`cases_one: '{{constructor}} $t(status.pass)'`, '{{constructor}} $t(status.pass)'],
    ['cases: { one: ett fall }', '1 case'],
  ]) {
    assert.equal(addedVoice('sv', { 'words/sv.yaml': `count:\n  ${entry}` })(cases(1)), said);
  }
});

test('a parameter may have the name of one of i18next’s options', () => {
  const params = { count: 2, lng: 'de', lngs: 'de', ns: 'x', context: 'x', defaultValue: 'x' };
  assert.equal(createVoice('en')({ key: 'count.cases', params }), '2 cases');
});

test('an added locale of another form is refused at its line', () => {
  for (const [text, key, line] of [
    ['- a', 'file.notMap', 1],
    ['label: {}\nstatus.pass: gut', 'file.notMap', 2],
    ['status:\n  pass: [gut]', 'table.notText', 2],
    ['keywords:\n  top: welt\n  it: { es: ja }', 'table.notText', 3],
  ]) {
    assert.throws(
      () => addedVoice('de', { 'words/de.yaml': text }),
      ({ problem }) => problem.message.key === key && problem.at.line === line,
      text,
    );
  }
});
