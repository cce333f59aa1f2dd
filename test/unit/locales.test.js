// Keeps the files in locales/ in step with English, and English with the source.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { parseSync, Visitor } from 'oxc-parser';
import { parse } from 'yaml';
import { ROOT } from '../support/project.js';

const SHIPPED = ['ar', 'de', 'en', 'es', 'fr', 'hi', 'ja', 'nb', 'pl', 'pt', 'uk', 'zh'];
const ROLES = 'top describe context it beforeEach afterEach beforeAll afterAll'.split(' ');
const FORM = /_(zero|one|two|few|many|other)$/;

function flatten(node, prefix = '') {
  return Object.entries(node).flatMap(([name, value]) =>
    value && typeof value === 'object'
      ? flatten(value, `${prefix}${name}.`)
      : [[prefix + name, value]],
  );
}

const locales = new Map(
  readdirSync(path.join(ROOT, 'locales')).map((name) => {
    const { keywords, ...sections } = parse(readFileSync(path.join(ROOT, 'locales', name), 'utf8'));
    return [path.basename(name, '.yaml'), { keywords, texts: new Map(flatten(sections)) }];
  }),
);
const english = locales.get('en').texts;
const keys = new Set([...english.keys()].map((key) => key.replace(FORM, '')));

const placeholdersOf = (text) => [...new Set(text.match(/\{\{.*?\}\}/g))].sort();
/** What a reader has to type, and so must find unchanged in every language. */
const flagsOf = (text) => [...new Set(text.match(/--[a-z][a-z-]*[a-z]/g))].sort();

test('the promised languages are shipped', () => {
  assert.deepEqual(
    SHIPPED.filter((tag) => !locales.has(tag)),
    [],
  );
});

for (const [tag, { keywords, texts }] of locales) {
  const rules = new Intl.PluralRules(tag);

  test(`${tag} has every key, in every plural form of its language, and no other`, () => {
    const wanted = [...keys].flatMap((key) =>
      english.has(key)
        ? key
        : rules.resolvedOptions().pluralCategories.map((form) => `${key}_${form}`),
    );
    assert.deepEqual(
      {
        missing: wanted.filter((key) => typeof texts.get(key) !== 'string' || !texts.get(key)),
        unknown: [...texts.keys()].filter((key) => !wanted.includes(key)),
      },
      { missing: [], unknown: [] },
    );
  });

  test(`${tag} has the placeholders and flags of the English sentences`, () => {
    const counts = Array.from({ length: 200 }, (_, count) => rules.select(count));
    for (const [key, text] of texts) {
      const source = english.get(key.replace(FORM, '_other'));
      if (source === undefined) continue;
      // A form for just one number, such as Arabic's dual, may say it in words.
      const isOneNumber = counts.filter((form) => form === FORM.exec(key)?.[1]).length === 1;
      const implied = isOneNumber ? '{{count}}' : '';
      assert.deepEqual(placeholdersOf(text + implied), placeholdersOf(source + implied), key);
      assert.deepEqual(flagsOf(text), flagsOf(source), key);
    }
  });

  if (tag === 'en') continue;

  test(`${tag} has its own keywords for every role`, () => {
    assert.deepEqual(Object.keys(keywords), ROLES);
    for (const role of ROLES) assert.ok(keywords[role].length > 0, role);
    const words = Object.values(keywords).flat();
    assert.deepEqual(words, [...new Set(words)]);
  });

  test(`${tag} leaves no sentence in English`, () => {
    const copied = [...texts].filter(
      ([key, text]) => text === english.get(key) && /(?:\b[a-z]+ ){3}/i.test(text),
    );
    assert.deepEqual(copied, []);
  });
}

/** The source's strings, the fixed starts of its templates, and what it passes to `message`. */
function readSource() {
  const found = { strings: new Set(), starts: new Set(), words: new Set(), calls: [] };
  const folder = path.join(ROOT, 'src');
  for (const name of readdirSync(folder, { recursive: true })) {
    if (!/\.[jt]s$/.test(name)) continue;
    const { program } = parseSync(name, readFileSync(path.join(folder, name), 'utf8'));
    const prefixes = new Set();
    new Visitor({
      Literal(node) {
        if (typeof node.value === 'string' && !prefixes.has(node)) found.strings.add(node.value);
      },
      Identifier: (node) => found.words.add(node.name),
      TemplateLiteral: ({ quasis }) => found.starts.add(quasis[0].value.cooked),
      CallExpression({ callee, arguments: [key, params] }) {
        if (callee.property?.name === 'startsWith') prefixes.add(key);
        if (callee.name === 'message' && typeof key?.value === 'string')
          found.calls.push({ name, key: key.value, params });
      },
    }).visit(program);
  }
  return found;
}

const source = readSource();

test('every key that the source uses exists', () => {
  const sections = new Set([...keys].map((key) => key.split('.')[0]));
  const isKey = (text) =>
    sections.has(
      /^(\w+)\.(?!(?:[cm]?[jt]s|css|exports|html|json|md|svg|yaml)$)[\w.]*\w$/.exec(text)?.[1],
    );
  const used = [...source.calls.map(({ key }) => key), ...[...source.strings].filter(isKey)];
  assert.ok(used.length > 100);
  assert.deepEqual(
    used.filter((key) => !keys.has(key)),
    [],
  );
});

test('every placeholder gets a parameter', () => {
  for (const { name, key, params = { properties: [] } } of source.calls) {
    const given = params.properties?.map((property) => property.key?.name);
    if (!given || given.includes(undefined)) continue;
    const text = english.get(key) ?? english.get(`${key}_other`) ?? '';
    const unfilled = placeholdersOf(text).filter((each) => !given.includes(each.slice(2, -2)));
    assert.deepEqual(unfilled, [], `${key} in ${name}`);
  }
});

test('every key is used', () => {
  // A key may be built, as in `status.${status}`. Its last part must then be a word of the source.
  const isBuilt = (key) =>
    [...source.starts].some((start) => {
      const rest = key.slice(start.length);
      const isWord = source.strings.has(rest) || source.words.has(rest);
      return start.includes('.') && key.startsWith(start) && isWord;
    });
  assert.deepEqual(
    [...keys].filter((key) => !source.strings.has(key) && !isBuilt(key)),
    [],
  );
});
