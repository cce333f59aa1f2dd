// Set FUZZ_SEED and FUZZ_PAGES for a longer run with other pages.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { project } from '../support/project.js';

const MARKS = [
  ...`"'\`[]{}()\\*_~$.,:-!&#<>| \u00A0\u200F\0é😀`,
  '1',
  '2,5',
  '$a',
  '${b}',
  'null',
  'a',
  '](#)',
];
const words = fc.string({ unit: fc.constantFrom(...MARKS) });
const oneOf = (...choices) => fc.constantFrom(...choices);
const line = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));

const KEYWORDS = [
  'it ',
  'it ',
  'it.each ',
  'it.failing ',
  'context ',
  'describe ',
  'top ',
  'before each',
  'after all',
  'ti ',
  '',
];
const part = fc.oneof(
  line(oneOf('# ', '## ', '### ', '##', '> ## ', '- ### '), oneOf(...KEYWORDS), words),
  line(
    oneOf('## it ', '### it ', '## context '),
    oneOf('takes $a', 'takes 1', 'takes "$b" and $a'),
  ),
  line(oneOf('\n| a | b |\n| - | - |\n| '), words, oneOf(' | '), words, oneOf(' |\n', '\n')),
  line(
    oneOf('\n```js\n', '\n```ts\n'),
    oneOf('assert(args);', '(a) => assert(1)', 'const a = [...blocks, ...tables];', 'args // => 1'),
    oneOf('\n```'),
  ),
  line(oneOf('```json\n', '```yaml\n', '```output\n'), words, oneOf('\n```')),
  line(oneOf('', '<!--', '-->', '<div>', '---', 'tags: ', '[a]: ', '    '), words),
);

test('no page makes specpage itself throw', async () => {
  const { FUZZ_SEED = 5, FUZZ_PAGES = 200 } = process.env;
  const pages = fc.sample(fc.array(part, { maxLength: 25, size: 'max' }), {
    seed: Number(FUZZ_SEED),
    numRuns: Number(FUZZ_PAGES),
  });
  const files = pages.map((parts, index) => [`${index}.spec.md`, Buffer.from(parts.join('\n'))]);
  const { stdout, stderr } = await project(Object.fromEntries(files)).run('--reporter', 'json');
  const run = JSON.parse(stdout);
  assert.deepEqual([run.files.length, run.problems, stderr], [pages.length, [], '']);
  // These blocks throw nothing themselves, so an error with a class can only be ours.
  const thrown = ({ problems, children }) => [
    ...problems.filter(({ name }) => name),
    ...children.flatMap(thrown),
  ];
  for (const file of run.files) {
    assert.deepEqual(thrown(file), [], pages[Number.parseInt(file.path)].join('\n'));
  }
  assert.ok(run.counts.ran > pages.length / 10);
});
