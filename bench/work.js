// The same work in each runner's own form: one check a case, each case with code of its own.
const range = (length) => Array.from({ length }, (_, index) => index);

/** The cases of each file, as pairs of numbers to add. */
function filesOf({ cases, files }) {
  const each = cases / files;
  return range(files).map((file) => range(each).map((index) => [file, index]));
}

const title = ([a, b]) => `adds ${a} and ${b} to get ${a + b}`;
const sum = ([a, b], { typescript }) => (typescript ? `add(${a}, ${b})` : `${a} + ${b}`);

function perFile(work, nameOf, write) {
  const files = filesOf(work).map((cases, index) => [nameOf(index), write(cases, index)]);
  if (work.typescript)
    files.push(['add.ts', 'export const add = (a: number, b: number): number => a + b;\n']);
  return Object.fromEntries(files);
}

function pages(work) {
  const heading = work.typescript ? '[sums](./add.ts)' : 'sums';
  const call = work.typescript ? 'subject.add($1, $2)' : '$1 + $2';
  const block = `\`\`\`js\nexpect(${call}).toBe($3);\n\`\`\`\n`;
  const sentences = (cases) => cases.map((each) => `## it ${title(each)}\n\n${block}`).join('\n');
  const rows = (cases) =>
    `## it adds $a and $b to get $sum\n\n${block}\n| a | b | sum |\n| - | - | - |\n` +
    cases.map(([a, b]) => `| ${a} | ${b} | ${a + b} |\n`).join('');
  const body = work.rows ? rows : sentences;
  const table =
    '| en | de |\n| - | - |\n| sums | Summen |\n| adds $1 and $2 to get $3 | addiert $1 und $2 zu $3 |\n';
  return {
    ...perFile(
      work,
      (index) => `f${index}.spec.md`,
      (cases) => `# describe ${heading}\n\n${body(cases)}`,
    ),
    ...(work.translated &&
      perFile(
        work,
        (index) => `f${index}/de.md`,
        () => table,
      )),
  };
}

function scripts(work, head, check, tail = '') {
  const imports = work.typescript ? "import { add } from './add.ts';\n" : '';
  const test = (each) =>
    `it('${title(each)}', () => { ${check(sum(each, work), each[0] + each[1])}; });\n`;
  const nameOf = (index) => `test/f${index}.test.${work.typescript ? 'ts' : 'js'}`;
  return perFile(
    work,
    nameOf,
    (cases) => imports.replace('./', '../') + head + cases.map(test).join('') + tail,
  );
}

const toBe = (received, expected) => `expect(${received}).toBe(${expected})`;
const strictEqual = (received, expected) => `assert.strictEqual(${received}, ${expected})`;

function features(work) {
  const scenario = (each) => `  Scenario: ${title(each)}\n    Then it ${title(each)}\n`;
  return {
    ...perFile(
      work,
      (index) => `features/f${index}.feature`,
      (cases) => `Feature: sums\n${cases.map(scenario).join('')}`,
    ),
    'features/steps.js': `const assert = require('node:assert');
      require('@cucumber/cucumber').Then('it adds {int} and {int} to get {int}', (a, b, sum) => assert.strictEqual(a + b, sum));`,
  };
}

/** For each runner: its files, its command, and where its output tells how many cases passed. */
export const RUNNERS = {
  specpage: {
    files: pages,
    words: ({ translated }) => ['../dist/bin.cjs', ...(translated ? ['--lang', 'de'] : [])],
    passed: /· ([\d,.]+) (?:passed|bestanden)\n$/,
  },
  mocha: {
    files: (work) =>
      scripts(
        work,
        `${work.typescript ? "import assert from 'node:assert'" : "const assert = require('node:assert')"};\ndescribe('sums', () => {\n`,
        strictEqual,
        '});\n',
      ),
    words: ({ typescript }) => [
      'node_modules/mocha/bin/mocha.js',
      '--reporter',
      'tap',
      ...(typescript ? ['--require', 'tsx/cjs', '--extension', 'ts'] : []),
    ],
    passed: /# pass (\d+)/,
  },
  uvu: {
    files: (work) =>
      scripts(
        work,
        "const it = require('uvu').suite('sums');\nconst assert = require('uvu/assert');\n",
        (a, b) => `assert.is(${a}, ${b})`,
        'it.run();\n',
      ),
    words: ({ typescript }) => [
      'node_modules/uvu/bin.js',
      'test',
      ...(typescript ? ['-r', 'tsx/cjs'] : []),
    ],
    passed: /Passed:\s+(\d+)/,
  },
  cucumber: {
    files: features,
    words: ({ typescript }) => !typescript && ['node_modules/@cucumber/cucumber/bin/cucumber.js'],
    passed: /scenarios? \((\d+) passed\)/,
  },
  jest: {
    files: (work) => scripts(work, "describe('sums', () => {\n", toBe, '});\n'),
    words: ({ typescript }) => !typescript && ['node_modules/jest/bin/jest.js'],
    passed: /Tests:\s+(\d+) passed/,
  },
  vitest: {
    files: (work) =>
      scripts(
        work,
        "import { describe, expect, it } from 'vitest';\ndescribe('sums', () => {\n",
        toBe,
        '});\n',
      ),
    words: () => ['node_modules/vitest/vitest.mjs', 'run'],
    passed: /Tests\s+(\d+) passed/,
  },
};
