import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { readDescription, toDescription } from '../../build/description/read.js';
import { extendTable, isExtension } from '../../build/translation/extend.js';
import { examine } from '../../build/translation/gaps.js';
import { readTranslationTable } from '../../build/translation/table.js';
import { project } from '../support/project.js';

const TABLES = [
  ['de.md', ''],
  ['de.md', '# Titel'],
  ['de.md', 'Notiz\n\n| en  | de | Wer |\n|:--|--|--|\n| old   | alt ä | ich |\n\nEnde  \n'],
  ['de.md', 'en | de\n-- | --\nold | alt'],
  ['de.md', '> | en | de |\n> | - | - |\n> | old | alt |\n\n| Tag | Wer |\n| - | - |\n'],
  ['de.md', '| en | de |\n| - | - |\n\n| old | alt |\nNotiz\n'],
  ['de.yaml', ''],
  ['de.yaml', '# nur eine Notiz'],
  ['de.yaml', `---\n"@metadata": { by: ich }\n\n# Notiz\nold:   'alt ä' # gut\n...\n`],
  ['de.yaml', '  old: >\n    alt\n    ä'],
  ['de.yaml', '{ old: alt, } # Notiz\n'],
  ['de.json', ''],
  ['de.json', '{}'],
  ['de.json', '{"old":"alt \\u00e4","@x":[1]}'],
  ['de.json', '{\n\t"old": "alt"\n}\n'],
];
const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\uFEFF${text}`),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
];
const PIECES = [
  ...'ab1 |\\*_~`&<>[]{}()#:-?!@"\'$%,.\n\t\u00A0ä茶',
  ...['it ', '&amp;', '---', ': ', ' #', 'null', 'long '.repeat(250)],
];
const anyTitle = fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1 });

/** Whether `after` is `before` with bytes put in at one place. */
function isInsertion(before, after) {
  const found = before.findIndex((byte, index) => byte !== after[index]);
  const rest = before.subarray(found < 0 ? before.length : found);
  return after.length > before.length && after.subarray(after.length - rest.length).equals(rest);
}

test('whatever the titles, a table keeps every byte and then lacks nothing', () => {
  const files = project({ 's.test.js': '' });
  const root = files.folder;
  const property = fc.property(
    fc.constantFrom(...TABLES),
    fc.constantFrom(...ENCODINGS),
    fc.constantFrom('\n', '\r\n', '\r'),
    fc.array(anyTitle, { maxLength: 4 }),
    ([name, text], encode, lineEnd, titles) => {
      const path = `s/${name}`;
      const before = encode(text.replaceAll('\n', lineEnd));
      rmSync(files.path('s'), { recursive: true, force: true });
      files.write(path, before);
      const children = ['adds 1', ...titles].map((title) => ({
        type: 'it',
        description: toDescription(readDescription(title, { lang: 'en' })),
        at: { file: 's.test.js', line: 1, column: 1 },
        children: [],
      }));
      const script = { type: 'file', kind: 'script', path: 's.test.js', lang: 'en', children };
      const look = () => examine([script], { root, lang: 'de', aliases: {} }, false);

      const needs = [...look().gaps[0].needs.values()];
      const old = readTranslationTable(root, path);
      const after = extendTable(old, needs, ['en', 'de']);
      files.write(path, after);
      const table = readTranslationTable(root, path);
      assert.ok(isInsertion(before, after));
      assert.ok(isExtension(table, old, needs.length));
      assert.equal(table.file.encoding, old.file.encoding);
      if (text.includes('\n'))
        assert.deepEqual(new Set(table.file.raw.match(/\r\n?|\n/g)), new Set([lineEnd]));
      if (name.endsWith('.json')) JSON.parse(table.file.text);
      const { gaps, findings } = look();
      assert.deepEqual([gaps, findings.filter(({ isWarning }) => !isWarning)], [[], []]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});
