import assert from 'node:assert/strict';
import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { fence } from '../support/examples.js';
import { project } from '../support/project.js';

/** In a template, `«old¦new»` marks what an update must change. */
const before = (template) => template.replace(/«([^¦]*)¦[^»]*»/g, '$1');
const after = (template) => template.replace(/«[^¦]*¦([^»]*)»/g, '$1');

function projectOf(texts) {
  return project(
    Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, Buffer.from(text)])),
  );
}

async function assertUpdates(template, status, name = 'a.md') {
  const folder = project({ [name]: Buffer.from(before(template)) });
  const result = await folder.run(name, '--update');
  assert.equal(folder.read(name), after(template));
  assert.equal(result.status, status, result.stdout);
  if (status === 0) assert.equal((await folder.run(name)).status, 0);
  return result;
}

test('it rewrites the value of an arrow, and keeps its remarks and style', async () => {
  const code = [
    '1 + 1;   //=>«3¦2»   (a remark) // and another',
    '0x10; // => 0x10',
    '\'😀\' + \'b\'; // → «"a"¦"😀b"»',
    "'it\\'s\\n\\u2028'; // => «Alice¦\"it's\\n\\u2028\"»",
    '[-0, NaN, 1n, , undefined]; // => «[]¦[-0, NaN, 1n, , undefined]»;',
    "({ 'a b': new Map([[1, new Set([/a/g])]]) }); // => «1¦{ 'a b': new Map([[1, new Set([/a/g])]]) }»",
    "[new Date(0), Buffer.of(1), Int8Array.of(2)]; // => «1¦[new Date('1970-01-01T00:00:00.000Z'), Buffer.from([1]), new Int8Array([2])]»",
    '5; // =>«¦ 5»\n// This comment stays.',
    '5; // =>«¦ 5 »// So does this.',
    '({ a: 1, b: [2] });\n  // => «{\n  //   a: 2\n  // }¦{\n  //   a: 1,\n  //   b: [2]\n  // }»\n  // And this.',
    '5;\n// => «[\n//   1,\n// ]¦5»',
    '[5];\n// =>\n//   «[4]¦[5]»',
    "console.log('a', 1); // => «b 1¦'a 1'»",
    'class P { x = 1 }\nnew P(); // => «P { x: 2 }¦P { x: 1 }»',
    'for (const n of [1, 1]) n; // => «2¦1»',
    "['a', 'b'].forEach((s) => console.log(s));\n// => a\n// => «c¦'b'»",
    'const f = (n) => {\n  n; // => «2¦1»\n};\nf(1);',
  ];
  const { stdout } = await assertUpdates(fence(code.join('\n')) + fence('f(1);'), 0);
  assert.match(stdout, /expectation on line 2 was updated/);
});

test('it rewrites the lines of an output fence that differ, wherever it stands', async () => {
  const log = "console.log('a\\n\\n  b\\nc');";
  await assertUpdates(
    [
      `${fence(log)}\`\`\`output\na  \n«x\ny\n¦\n  b\n»c \n\`\`\`\n`,
      `${fence(log)}\n~~~~ output\n«¦a\n\n  b\nc\n»~~~~\n`,
      `${fence('1;')}\`\`\`output\n«x\n¦»\`\`\`\n`,
      `${fence(log)}\n> 1. \`\`\`output\n«>    x\n¦>    a\n>\n>      b\n>    c\n»>    \`\`\`\n`,
      `${fence(log)}\n>\`\`\`output\n«>x\n¦> a\n>\n>   b\n> c\n»>\`\`\`\n`,
      `${fence(log)}\n-\t\`\`\`output\n«\tx\n¦ \ta\n\n \t  b\n \tc\n»\t\`\`\`\n`,
      `${fence(log)}\n  \`\`\`output\n«¦  a\n\n    b\n  c\n»\`\`\``,
    ].join('\n'),
    0,
  );
});

test('it keeps the encoding and the line ends', async () => {
  const template = [
    '# Größe 😀\u00A0 \n',
    '> ```js\n> console.log("é😀"); // => «1¦\'é😀\'»\n> [1, 2];\n> // => «[\n> // ]¦[\n> //   1,\n> //   2\n> // ]»\n> ```\n',
    '```output\n«x\ny¦é😀»\n```\n',
    '- a\n\n\t```js\n\t1; // => «2¦1»\n\t```',
  ].join('\n');
  const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
  const forms = {
    'bom.md': (text) => Buffer.from(`\uFEFF${text}`),
    'crlf.md': (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
    'cr.md': (text) => Buffer.from(text.replaceAll('\n', '\r')),
    'mixed.md': (text) => Buffer.from(text.replace('\n', '\r\n')),
    'le.md': (text) => utf16(text.replaceAll('\n', '\r\n')),
    'be.md': (text) => utf16(text).swap16(),
  };
  const folder = project();
  for (const [name, encode] of Object.entries(forms)) folder.write(name, encode(before(template)));
  assert.equal((await folder.run('*.md', '--update')).status, 0);
  for (const [name, encode] of Object.entries(forms)) {
    assert.deepEqual(folder.read(name, null), encode(after(template)), name);
  }
});

test('it records no error, and nothing that it cannot write back', async () => {
  const refused = [
    'Math.max; // => 1',
    '[Symbol()]; // => 1',
    'new (class A {})(); // => 1',
    'new Error("x"); // => 1',
    'Promise.resolve(2); // => 1',
    'const loop = {};\nloop.a = loop.b = loop; // => 1',
    'let wide = [];\nfor (let n = 0; n < 14; n++) wide = [wide, wide];\nwide; // => 1',
    '({ [Symbol.iterator]: 1 }); // => 1',
    'for (const n of [1, 2]) n; // => 3',
    'for (const n of [1, 2]) n; // => 2',
    'for (const n of [1, 2]) n; // => 1',
    'null.x; // => 1',
    '1; // throws',
    'if (false) 1; // => 2',
    'var lost = null.x;',
    'lost; // => 1',
    'const f = (n) => {\n  n; // => 2\n};\nf(1);',
  ];
  const outputs = [
    "console.log('```');",
    "console.log('\\0');",
    "console.log('a'); null.x;",
    "console.log('a'); setTimeout(() => null.x);",
    "console.log('a'.repeat(2 ** 20));",
  ];
  const { verdicts, stdout } = await assertUpdates(
    [
      ...outputs.map((code) => fence(code) + fence('x', 'output')),
      ...refused.map((code) => fence(code)),
      fence('f(2);'),
      fence('1; // => «2¦1»'),
    ].join(''),
    1,
  );
  assert.equal(verdicts.filter((each) => each.startsWith('ok')).length, 2);
  assert.match(stdout, /It was not updated/);
});

test('in a spec page it leaves alone what a heading or several cases have a say in', async () => {
  const { verdicts } = await assertUpdates(
    [
      `## it is its own\n${fence('1; // => «2¦1»')}`,
      `## it adds 1 to get 3\n${fence('$1 + 1; // => $2')}`,
      `## it takes 1 to get 3\n${fence('(a, b) => {\n  a + 1; // => b\n}')}`,
      `## it lends 1\n${fence('$1; // => 2')}`,
      '## it lends 2\n',
      `## it has $n\n${fence('$n; // => 2')}\n| n |\n| - |\n| 1 |\n| 2 |\n`,
    ].join('\n'),
    1,
    'a.spec.md',
  );
  assert.equal(verdicts[0], 'ok is its own');
});

test('a block with more wrong arrows than a case reports does not pass for it', async () => {
  const folder = project({ 'a.md': fence('1; // => 2\n'.repeat(1001)) });
  const update = () => folder.run('a.md', '--update', '--timeout', '0');
  assert.equal((await update()).status, 1);
  assert.equal((await update()).status, 0);
  assert.doesNotMatch(folder.read('a.md'), /2/);
});

test('it leaves a file alone that changed during the run', async () => {
  const text = fence("require('node:fs').appendFileSync(__filename, 'More.');\n1; // => 2");
  const folder = project({ 'a.md': text });
  const { status, stdout } = await folder.run('a.md', '--update');
  assert.equal(status, 1);
  assert.match(stdout, /changed during the run/);
  assert.equal(folder.read('a.md'), `${text}More.`);
});

test('it keeps links and modes, and touches no file that passes', async () => {
  const folder = project({ 'real/a.md': 'js: 1; // => 2', 'b.md': 'js: 1; // => 1' });
  chmodSync(folder.path('real/a.md'), 0o640);
  symlinkSync('real/a.md', folder.path('a.md'));
  const { ino, mtimeMs } = statSync(folder.path('b.md'));
  assert.equal((await folder.run('a.md', 'b.md', '--update')).status, 0);
  assert.equal(folder.read('real/a.md'), fence('1; // => 1'));
  assert.ok(lstatSync(folder.path('a.md')).isSymbolicLink());
  assert.equal(statSync(folder.path('real/a.md')).mode & 0o777, 0o640);
  assert.deepEqual(readdirSync(folder.path('real')), ['a.md']);
  const now = statSync(folder.path('b.md'));
  assert.deepEqual([now.ino, now.mtimeMs], [ino, mtimeMs]);
});

test('spoiling any one arrow fails a document, and an update mends it', async () => {
  const example = fc.record({
    value: fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.string({ unit: 'binary' }), fc.string()),
    statement: fc.constantFrom('(%);', 'const a = %;', 'console.log(%)', 'await (%);'),
    arrow: fc.constantFrom(' // => ', '\n//=> ', '\n// → '),
    remark: fc.constantFrom('', ' (a remark)', ' // a remark'),
    spacing: fc.constantFrom(0, 2),
    language: fc.constantFrom('js', 'ts'),
    prefix: fc.constantFrom('', '> ', '  '),
  });
  const write = ({ value, statement, arrow, remark, spacing, language, prefix }, isSpoiled) => {
    const codeOf = (data) =>
      JSON.stringify(data, null, spacing).replace(
        /[\u2028\u2029]/g,
        (end) => `\\u${end.charCodeAt(0).toString(16)}`,
      );
    const wanted = codeOf(isSpoiled ? [value] : value).replaceAll('\n', '\n// ');
    const code = statement.replace('%', () => codeOf(value)) + arrow + wanted + remark;
    return fence(code, language).replace(/^(?=.)/gm, prefix);
  };
  const documents = fc.sample(fc.array(example, { minLength: 1, maxLength: 4 }), {
    seed: 7,
    numRuns: 25,
  });
  const [sound, spoiled] = [{}, {}];
  documents.forEach((examples, number) => {
    const textOf = (target) =>
      examples.map((each, index) => write(each, index === target)).join('\n');
    sound[`${number}.md`] = textOf(-1);
    for (const index of examples.keys()) spoiled[`${number}-${index}.md`] = textOf(index);
  });
  const failures = ({ points }) => points.filter(({ verdict }) => verdict !== 'ok');
  assert.deepEqual(failures(await projectOf(sound).run('*.md')), []);

  const folder = projectOf(spoiled);
  const failed = failures(await folder.run('*.md')).map(({ diag }) => diag.at.split(':')[0]);
  assert.deepEqual(failed.sort(), Object.keys(spoiled).sort());
  assert.deepEqual(failures(await folder.run('*.md', '--update')), []);
  assert.deepEqual(failures(await folder.run('*.md')), []);
  for (const [name, text] of Object.entries(spoiled)) {
    const [old, mended] = [text, folder.read(name)].map((each) => each.split('```\n\n'));
    assert.equal(mended.filter((block, index) => block !== old[index]).length, 1, name);
  }
});

test('a case that must throw still fails once its arrow is updated', async () => {
  const template = '## it throws\n```js\nmustThrow(TypeError);\n1; // => «2¦1»\n```\n';
  const { verdicts, stdout } = await assertUpdates(template, 1, 'a.spec.md');
  assert.deepEqual(verdicts, ['not ok throws']);
  assert.match(stdout, /The case must throw TypeError/);
});
