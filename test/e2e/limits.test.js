// Each run has a small heap, so a limit that is checked too late shows as a crash.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project } from '../support/project.js';
import { readTap } from '../support/tap.js';
import { assertAllOk } from '../support/verdicts.js';

const CAPPED = ['--timeout', '0', { env: { NODE_OPTIONS: '--max-old-space-size=128' } }];
const MIB = 1024 * 1024;
const GOOD = '# describe a\n## it passes\n```js\nassert(true);\n```\n';
const [LARGE, DEEP, ALIASES] = [/limit of 16 MiB/, /limit of 64 levels/, /aliases.*limit/];

const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n');
const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);

/** Each entry holds the one before it so many times. */
const chain = (first, length, times) =>
  `a0: &a0 ${first}\n${lines(length, (n) => `a${n + 1}: &a${n + 1} [${Array(times).fill(`*a${n}`)}]`)}`;

const YAML_BEYOND = {
  justTooDeep: [`a: ${nested(64)}`, DEEP],
  brackets: [`a: ${nested(MIB)}`, DEEP],
  dashes: [`a:\n${'- '.repeat(MIB)}a`, DEEP],
  deepByAliases: [chain('[]', 5000, 1), DEEP],
  explosion: [chain('x', 30, 9), ALIASES],
  emptyExplosion: [chain('[]', 30, 9), ALIASES],
};

const inFrontMatter = (yaml) => `---\n${yaml}\n---\n${GOOD}`;
const inFence = (yaml, code = 'assert(blocks[0]);') =>
  `# describe a\n## it reads\n~~~yaml\n${yaml}\n~~~\n~~~js\n${code}\n~~~\n`;

/** Saves the texts as they are. */
const projectOf = (files) =>
  project(Object.fromEntries(files.map(([name, text]) => [name, Buffer.from(text)])));

test('a page beyond a limit is refused by name, and the others run', async () => {
  const pages = [
    ['large', 'a'.repeat(16 * MIB + 1), LARGE],
    ['quotes', `${GOOD}${'> '.repeat(65)}a`, DEEP],
    ['manyQuotes', `${GOOD}${'>'.repeat(MIB)}## it is lost`, DEEP],
    ['heading', `${GOOD}## it takes ${nested(65)}`, DEEP],
    ['cell', `${GOOD}## it takes $a\n| a |\n| - |\n| ${nested(MIB)} |`, DEEP],
    ['lists', `${GOOD}${'- '.repeat(65)}a`, DEEP],
    ...Object.entries(YAML_BEYOND).flatMap(([name, [yaml, reason]]) => [
      [`front-${name}`, inFrontMatter(yaml), reason],
      [`fence-${name}`, inFence(yaml), reason],
    ]),
  ];
  const { status, stdout, stderr } = await projectOf([
    ...pages.map(([name, text]) => [`${name}.spec.md`, text]),
    ['z.spec.md', GOOD],
  ]).run(...CAPPED);
  const { leaves, groups } = readTap(stdout);
  for (const [name, , reason] of pages) {
    const { verdict, diag } = [...leaves, ...groups].find(({ diag }) =>
      diag?.at?.startsWith(`${name}.spec.md:`),
    );
    assert.equal(verdict, 'not ok', name);
    assert.match(diag.message, reason, name);
  }
  assert.match(stdout, /^ok \d+ - z\.spec\.md$/m);
  assert.deepEqual([status, stderr], [1, '']);
});

test('a table beyond a limit is refused by name, and changes no verdict', async () => {
  const tables = [
    ['large/en.md', 'a'.repeat(16 * MIB + 1), LARGE],
    ...Object.entries(YAML_BEYOND).map(([name, rest]) => [`${name}/en.yaml`, ...rest]),
  ];
  const page = inFrontMatter('lang: de');
  const result = await projectOf([
    ...tables,
    ...tables.map(([name]) => [name.replace(/\/.*/, '.spec.md'), page]),
  ]).run(...CAPPED);
  assertAllOk(result, tables.length);
  for (const [name, , { source }] of tables)
    assert.match(result.stderr, new RegExp(`${source}.*\\n(?:.*\\n)?${name}:\\d`));
});

test('a configuration beyond a limit is refused by name', async () => {
  const configurations = [
    ['specpage.config.yaml', '#'.repeat(16 * MIB + 1), LARGE],
    ['specpage.config.yaml', ...YAML_BEYOND.brackets],
    ['specpage.config.yaml', ...YAML_BEYOND.emptyExplosion],
    ['package.json', `{ "specpage": { "strict": ${nested(100_000)} } }`, DEEP],
  ];
  for (const configuration of configurations) {
    const [name, , reason] = configuration;
    const { status, stderr } = await projectOf([configuration, ['a.spec.md', GOOD]]).run(...CAPPED);
    assert.match(stderr, reason);
    assert.ok(stderr.includes(`\n${name}:`), stderr);
    assert.equal(status, 2);
  }
});

test('what is just within the limits is read whole', async () => {
  const paragraph = `\n${'Some words. '.repeat(1000)}\n`;
  const pairs = lines(10_000, (n) => `- &a${n} [${n}]\n- *a${n}`);
  const pages = [
    GOOD.padEnd(16 * MIB, paragraph),
    `${GOOD}${'> '.repeat(64)}a`,
    `${GOOD}${'- '.repeat(64)}a`,
    `## it takes ${nested(64)}\n~~~js\nexpect(JSON.stringify($1)).toBe('${nested(64)}');\n~~~`,
    inFence(nested(64), `expect(JSON.stringify(blocks[0])).toBe('${nested(64)}');`),
    inFence(pairs, 'expect(blocks[0].at(-1)).toEqual([9999]);'),
    inFence(`- &a x\n${'- *a\n'.repeat(500)}`, `expect(blocks[0]).toEqual(Array(501).fill('x'));`),
    inFence('[&a 1, *a, &a 2, *a]', 'expect(blocks[0]).toEqual([1, 1, 2, 2]);'),
    inFence('&a [*a]', 'expect(blocks[0][0]).toBe(blocks[0]);'),
    inFence(
      '- !!merge <<: &a { b: 1 }\n- *a\n- !!merge <<: *a',
      'expect(blocks[0]).toEqual(Array(3).fill({ b: 1 }));',
    ),
  ];
  const files = pages.map((text, index) => [`${index}.spec.md`, text]);
  assertAllOk(await projectOf(files).run(...CAPPED), pages.length);
});

test('output is whole up to 1 MiB, and cut beyond it', async () => {
  const printing = (name, code) => `## it ${name}\n~~~js\n${code}\nassert(true);\n~~~\n`;
  const page = [
    '# describe output\n',
    printing('fits', `console.log('a'.repeat(${MIB - 1}));`),
    printing('floods', `for (let n = 0; n < 200; n++) console.log('b'.repeat(${MIB}));`),
  ].join('');
  const result = await projectOf([['a.spec.md', page]]).run(...CAPPED);
  const printed = (letter) => result.stdout.match(new RegExp(`${letter}{100,}`, 'g')).join('');
  assert.deepEqual([printed('a').length, printed('b').length], [MIB - 1, MIB]);
  assert.equal(result.stdout.match(/cut after 1 MiB/g).length, 1);
  assert.equal(result.status, 0);
});
