import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readArrowText } from '../../build/code/arrow-text.js';
import { compileBlock } from '../../build/code/compile.js';

const numRuns = Number(process.env.FUZZ_RUNS ?? 300);
const seed = Number(process.env.FUZZ_SEED ?? 1);

/** The comment's lines, the value's text, and its form if it is an expression. */
const READINGS = [
  [[' 1 '], '1', 'literal'],
  [[' a (b) // c'], 'a', 'name'],
  [[' f(a)'], 'f(a)', 'other'],
  [[" '//' //x"], "'//'", 'literal'],
  [[' /[/]/ // a path'], '/[/]/', 'other'],
  [[' [', ' 1, // ]', ' ];', ' Next.'], '[\n 1, // ]\n ]', 'literal'],
  [['', ' 1'], '1', 'literal'],
  [['', ' Next'], ''],
  [[' Alice Smith (a name)', ' Next.'], 'Alice Smith'],
  [[' Set(1) {', ' 1', ' } // so', ' Next.'], 'Set(1) {\n 1\n }'],
  [[' :-(', ' Next.'], ':-('],
  [[' 1,000'], '1,000'],
  [[' delete a.b'], 'delete a.b'],
  [[' 1), (2'], '1), (2'],
];

test('it tells a value from its remarks and from the next comment', () => {
  for (const [lines, text, form] of READINGS) {
    const read = readArrowText(lines);
    assert.deepEqual([read.text, read.expression?.form], [text, form]);
  }
});

test('it survives deep and long text', () => {
  const units = [
    '(',
    '[',
    '{a:',
    '!',
    'a=>',
    '1+',
    'a.',
    'a?b:',
    '`${',
    '//',
    ' (',
    ' ',
    '[\n',
    '1+\n',
  ];
  for (const unit of units) {
    for (const count of [900, 50_000]) {
      const text = `${unit.repeat(count)}1`;
      assert.ok(text.includes(readArrowText(text.split('\n')).text));
    }
  }
});

const noise = fc
  .array(
    fc.constantFrom(
      ...'()[]{}\'"`\\/,;:+=>. \t\n1aé😀',
      '//',
      ' // ',
      '=>',
      '${',
      '/*',
      '*/',
      '\u00A0',
      'throws',
      'Error',
    ),
    { maxLength: 30 },
  )
  .map((parts) => parts.join(''));

test('the extent of any text is where that text stands', () => {
  const property = fc.property(noise, (text) => {
    const lines = text.split('\n');
    const { start, end, ...read } = readArrowText(lines);
    const offsetOf = ([line, column]) => lines.slice(0, line).join('').length + line + column;
    assert.equal(text.slice(offsetOf(start), offsetOf(end)), read.text);
  });
  fc.assert(property, { seed, numRuns });
});

const STATEMENTS = [
  ...[
    'a',
    'a++',
    '(a, b)',
    '"s"',
    '[a]',
    'a = () => {}',
    'await a',
    'a?.b()',
    'throw a',
    'import("a")',
  ],
  ...['var v', 'var { v } = a', 'var v = 1, ¶ w = (2)', 'import.meta', 'new A(a, ¶ ...b ¶ )'],
  ...['console.log(a ¶ )', 'a.then(console.log)', 'a() ¶ .b() ¶ .c', '({ a, ¶ b: 1, ¶ c() {} ¶ })'],
  ...[
    'if (a) b ¶ else c',
    'do a(); ¶ while (b)',
    'for (var v = a(); ¶ ;) a',
    'l: for (;;) { continue l ¶ }',
  ],
  ...[
    'switch (a) { case 1: b ¶ }',
    'try { a ¶ } finally {}',
    'a(function* () { yield ¶ return ¶ })',
  ],
  ...[
    'a(() => b ¶ )',
    '(class extends A { f = 1 ¶ constructor() { super() ¶ } })',
    '[a, , ¶ b] = c',
  ],
  ...['export var v = 1', 'import "a"', 'a`${b() ¶ }`', 'new (a() ¶ )', 'async () => a'],
];

test('comments never make a sound block unsound, and every arrow is counted', () => {
  const comment = fc.oneof(
    fc.constantFrom(
      '',
      '// throws',
      '// => 1',
      '// => Error: a',
      '// => 1\n// => 2',
      '// throws\n// => 1',
    ),
    noise.map((text) => `// =>${text.replaceAll('\n', '\n//')}`),
  );
  const blocks = fc.record({
    statements: fc.array(fc.constantFrom(...STATEMENTS), { minLength: 1, maxLength: 3 }),
    end: fc.constantFrom(' ¶ ', '; ¶ '),
    comments: fc.array(comment, { minLength: 1 }),
    typescript: fc.boolean(),
  });
  const compile = (code, typescript) => {
    const sheet = { path: 'a.md', absolute: '/a.md', lines: [] };
    return compileBlock(
      { sheet, code, typescript, at: { file: 'a.md', line: 1, column: 1 } },
      true,
    );
  };
  const property = fc.property(blocks, ({ statements, end, comments, typescript }) => {
    const template = statements.join(end) + end;
    try {
      compile(template.replaceAll('¶', '\n'), typescript);
    } catch {
      fc.pre(false);
    }
    let count = 0;
    const code = template.replaceAll('¶', () => `${comments[count++ % comments.length]}\n`);
    const arrows = compile(code, typescript).claims.flatMap((claim) => claim.arrows ?? []);
    const written = code.split('\n').filter((line) => /^[^/]*\/\/\s*=>/.test(line));
    assert.equal(arrows.length, written.length);
  });
  fc.assert(property, { seed, numRuns });
});
