import assert from 'node:assert/strict';
import { test } from 'node:test';
import { page, project } from '../support/project.js';
import { readTap } from '../support/tap.js';

const GOOD = '# describe it\n## it doubles 2 to 4\njs: assert.equal($1 * 2, $2);\n';
const TABLE = '\n\n| a | b |\n| - | - |\n';

// What follows five good lines, the place of its fault, and the remedy.
const FAULTS = {
  fence: ['~~~text\n## it is lost', '6:1', /never closed.*~~~/],
  quotedFence: ['> ~~~text\n> open\n\ntext', '6:3', /never closed/],
  nested: [
    '## it a\n```js\nassert(true);\n## it b\n```js\nassert(false);\n```',
    '7:1',
    /still open when another opens on line 10/,
  ],
  comment: ['<!-- note\n\n## it is lost', '6:1', /Close it with -->/],
  htmlBlock: ['<details>\n```js\nassert(false);\n```\n</details>', '7:1', /Put a blank line/],
  htmlCase: ['<div>\n## it is lost\n</div>', '7:1', /Put a blank line/],
  space: ['##it is lost', '6:1', /Write “## it is lost”/],
  slip: ['## ti doubles 3 to 7', '6:1', /Did you mean “it”/],
  capital: ['## Test doubles 3 to 7', '6:1', /Did you mean “test”/],
  modifier: ['## it.skpi works', '6:1', /no modifier \.skpi/],
  comma: ['## it weighs 1,5 kg', '6:14', /Write 1\.5 for one number/],
  column: [`## it takes $a and $c${TABLE}| 1 | 2 |`, '6:20', /no column named “c”/],
  cells: [`## it takes $a${TABLE}| 1 | 2 | 3 |`, '10:1', /more cells/],
  cell: [`## it takes $a${TABLE}| 1 | 2,5 |`, '10:7', /Write 2\.5/],
  noRows: [`## it takes $a${TABLE}|   |   |`, '8:1', /no rows/],
  afterBlank: [`## it takes $a${TABLE}| 1 | 2 |\n\n| 3 | 4 |`, '12:1', /in no table/],
  afterComment: [`## it.each works${TABLE}| 1 | 2 |\n<!-- x -->\n| 3 | 4 |`, '12:1', /in no table/],
  dashes: ['## it takes $a\n\n| a | b |\n| - |\n| 1 | 2 |', '8:1', /in no table/],
  noTable: ['## it.each works', '6:1', /has no table/],
  twice: ['## it takes $a\n\n| a | A |\n| - | - |\n| 1 | 2 |', '8:1', /two columns/],
  timeout: ['## it a\n```js timeout=soon\nassert(true);\n```', '7:1', /milliseconds/],
};

test('each fault has its place, excerpt and remedy, and the other cases still run', async (t) => {
  const files = Object.entries(FAULTS).map(([name, [text]]) => [`${name}.spec.md`, GOOD + text]);
  const { status, stdout, stderr } = await project(Object.fromEntries(files)).run();
  const { leaves, groups } = readTap(stdout);
  const problems = [...leaves, ...groups].flatMap(({ diag }) =>
    diag ? [diag, ...(diag.also ?? [])] : [],
  );
  for (const [name, [, place, remedy]] of Object.entries(FAULTS)) {
    await t.test(name, () => {
      const problem = problems.find(({ at }) => at === `${name}.spec.md:${place}`);
      assert.match(problem?.message ?? stdout, remedy);
      assert.ok(problem.excerpt.some((line) => line.startsWith('>')));
      assert.equal(problem.stack, undefined);
    });
  }
  assert.equal(
    leaves.filter(({ name, verdict }) => name === 'doubles 2 to 4' && verdict === 'ok').length,
    files.length,
  );
  assert.deepEqual([status, stderr], [1, '']);
});

test('what only looks like a fault is none', async () => {
  const { verdicts, status } = await project({
    's.spec.md': `${GOOD}<details>\n\njs: assert(true);\n\n</details>\n\n## If doubling fails\n#hashtag\n\n\`\`\`\`md\n\`\`\`js\n##it\n\`\`\`\n\`\`\`\`\n<!--\n## it is retired\njs: assert(false);\n-->`,
  }).run();
  assert.deepEqual([verdicts, status], [['ok doubles 2 to 4'], 0]);
});

test('files that cannot be used are refused by name, and never stop the others', async () => {
  const refusals = {
    'empty.spec.md': [Buffer.alloc(0), /has no case/],
    'prose.spec.md': ['# describe nothing\nWords.', /has no case/],
    'latin.spec.md': [Buffer.from(page(`${GOOD}café`), 'latin1'), /encoding.*Save it as UTF-8/],
    'wide.spec.md': [Buffer.from(page(GOOD), 'utf16le'), /encoding/],
    'yaml.spec.md': [`---\ntitle: [open\n---\n${GOOD}`, /not valid YAML/],
    'lang.spec.md': [`---\nlang: 12\n---\n${GOOD}`, /language tag/],
  };
  const files = Object.entries(refusals).map(([name, [contents]]) => [name, contents]);
  const { stdout, stderr } = await project({
    ...Object.fromEntries(files),
    'z.spec.md': GOOD,
  }).run();
  const { leaves, groups } = readTap(stdout);
  for (const [file, [, reason]] of Object.entries(refusals)) {
    const { verdict, diag } = [...leaves, ...groups].find(({ name }) => name === file);
    assert.equal(verdict, 'not ok', file);
    assert.match(diag.message, reason, file);
    assert.equal(diag.stack, undefined, file);
  }
  assert.match(stdout, /^ok \d+ - z\.spec\.md$/m);
  assert.equal(stderr, '');
});

test('a page gives the same result however it is saved', async () => {
  const clean = page(`
    ---
    timeout: 9000
    ---
    # describe café
    ## it keeps "a\u00A0b" for $n

    | n |
    | - |
    | 1 |

    \`\`\`js
    expect([$1, $2, \`
    \u00A0#\u3000\`]).toEqual(['a\\u00A0b', 1, '\\n\\u00A0#\\u3000']);
    \`\`\`
  `);
  const forms = {
    clean,
    bom: `\uFEFF${clean}`,
    crlf: clean.replaceAll('\n', '\r\n'),
    cr: clean.replaceAll('\n', '\r'),
    unended: clean.trimEnd(),
    'C# 100%/path': clean,
    le: Buffer.from(`\uFEFF${clean}`, 'utf16le'),
    be: Buffer.from(`\uFEFF${clean}`, 'utf16le').swap16(),
    spaces: clean
      .replace('## it ', '##\u00A0it\u3000')
      .replace('| 1 |', '|\u00A01\u00A0|')
      .replace('| - |', '|\u00A0-\u00A0|')
      .replace(/```\n$/, '```\u00A0\n'),
    marks: clean
      .replace('## it ', '\u200F## \u200Fit\u200E ')
      .replace('| 1 |', '\u200F| \u200E1 |')
      .replace('```js', '```js\u200E'),
  };
  const files = Object.entries(forms).map(([name, form]) => [`${name}.spec.md`, Buffer.from(form)]);
  const { verdicts, stdout } = await project(Object.fromEntries(files)).run();
  assert.deepEqual(
    verdicts,
    files.map(() => 'ok keeps "a\u00A0b" for 1'),
    stdout,
  );
});
