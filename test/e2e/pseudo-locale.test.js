// In a locale whose letters are all circled, a plain word in the output is one that skipped locales/.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { parse } from 'yaml';
import { project, ROOT } from '../support/project.js';

const circle = (text) =>
  text.replace(/\{\{\w+\}\}|[a-z]/gi, (found) =>
    found.length > 1 ? found : String.fromCodePoint(0x24d0 + parseInt(found, 36) - 10),
  );
const english = parse(readFileSync(path.join(ROOT, 'locales/en.yaml'), 'utf8'));
const PSEUDO = JSON.stringify(english, (_, value) =>
  typeof value === 'string' ? circle(value) : value,
);

/** What stays English: TAP's tokens, names that a user types, and Node's own message. */
const TOKENS = `
  TAP version ok not Subtest SKIP TODO
  specpage spec md js json qps only concurrent each deepStrictEqual
  ReferenceError is not defined`;

const FILES = {
  'a.spec.md': `
    # describe а
    ## it 1
    js: carp('б'); cluck('в'); console.log('г'); assert(true);
    ## it д
    js: 1;
    ## it е 1
    js: expect(1).toBe(2);
    ## it е 2
    ## it ж
    js: expect({ б: [1] }).toEqual({ б: [2] });
    ## it з
    js: expect([1]).not.toContain(1);
    ## it и
    js: expect(jest.fn()).toHaveBeenCalledWith(1);
    ## it к
    js: expect(() => {}).toThrow();
    ## it л
    js: await expect(Promise.reject(1)).resolves.toBe(1);
    ## it л л
    js: expect('б').toBeGreaterThan(1);
    ## it м
    js: assert.deepEqual([1], [2]);
    ## it н
    js: assert(false);
    ## it н н
    js: assert.throws(() => {});
    ## it н н н
    js: assertEqual(1, 2);
    ## it о
    js: throw new RangeError('б');
    ## it п
    js: throw undefined;
    ## it р
    js: ю();
    ## it с
    js: croak('б');
    ## it т
    js: mustThrow(RangeError);
    ## it у
    \`\`\`js timeout=1
    await new Promise((б) => setTimeout(б, 50));
    \`\`\`
    ## it ф
    js: process.exit(0);
    ## it х
    js: 1; // => 2
    ## it.failing ц
    js: assert(true);
    ## it.skip ч
    ## it.todo ш
    ## it щ
    ## it э 1,5
    ## it.я я
    ##it я
    ## it $ю
    | я |
    | - |
    | 1 |
    ## context ы
    ### before all
    js: confess('б');
    ### it ь
    js: assert(true);
    ## describe [ъ](./ъ.js)
    ### it ь ь
    js: assert(true);`,
  'a/qps.md': '| а | б |\n| - | - |\n| д | $3 |\n| ж | {1, plural |\n| ё | ё |\n| ё | ё |',
  'b.spec.md': '# б',
  'c.spec.md': Buffer.from([0x23, 0x20, 0xe4]),
  'd.spec.md': '# describe а\n## it б\n```js',
};

const wordsIn = (text) => text.match(/[a-z]{2,}/gi) ?? [];

function assertNoEnglish(output, ...allowed) {
  const known = new Set(wordsIn([TOKENS, ...Object.values(FILES), ...allowed].join(' ')));
  assert.match(output, /[ⓐ-ⓩ]/);
  const lines = output.split('\n').filter((line) => wordsIn(line).some((word) => !known.has(word)));
  assert.deepEqual(lines, []);
}

const files = project({ ...FILES, 'words/qps.json': PSEUDO });
const run = (...words) =>
  files.run('--messages', 'words', ...words, { env: { SPECPAGE_LANG: 'qps' } });

test('no English reaches the reports of a run with every status and the common errors', async () => {
  const reporters = ['pretty', 'outline', 'github', 'junit', 'json'];
  const { output } = await run(
    '--strict',
    ...reporters.map((name) => `--reporter=${name}=${name}`),
  );
  for (const status of Object.keys(english.status))
    assert.ok(files.read('json').includes(`"${status}"`), status);
  assertNoEnglish(output.replace(/^ +(?:(?:type|status): .*|\w+:)/gm, ''));
  assertNoEnglish(files.read('pretty'));
  assertNoEnglish(files.read('outline'));
  assertNoEnglish(
    files.read('github').replaceAll('%0A', '\n'),
    'error warning notice file line col title',
  );
  const markup = /<\?xml.*|<\/?[\w-]+| type="\w+"| \w+=|&\w+;/g;
  assertNoEnglish(files.read('junit').replace(markup, ' '));
});

test('no English reaches the other commands, the help or a wrong call', async () => {
  const flags = (await files.run('--help')).stdout.match(/^ {2}\S+(?: \S+)?/gm);
  const calls = [
    ['list'],
    ['translate', '--lang', 'qps', '--check'],
    ['translate', '--help'],
    ['--help'],
    ['--ъ'],
    ['--lang'],
    ['--workers', 'ъ'],
    ['ъ.md'],
    ['report', 'b.spec.md'],
  ];
  for (const words of calls)
    assertNoEnglish((await run(...words)).output, ...words, ...flags, 'prose', 'check');
});
