import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { fence, testExamples } from '../support/examples.js';
import { project } from '../support/project.js';

const blocks = (...codes) => codes.map((code) => fence(code)).join('');
const typed = (...codes) => codes.map((code) => fence(code, 'ts')).join('');

function runDocument(text, ...words) {
  return project({ 'a.md': Buffer.from(text) }).run('a.md', ...words);
}

test('each block is a case, named by its heading', async () => {
  const { verdicts, status } = await runDocument(
    [
      fence('1;'),
      '# The `pie` *cutter*\n## Test\n',
      blocks('throw 1;', '2;'),
      fence('no code', 'js ignore'),
      fence('no code', 'sh'),
      `<!--\n${fence('no code')}-->\n`,
      '~~~JavaScript title="a.js"\n3;\n~~~\n',
      'Set up\n======\n',
      fence('4;', 'cts'),
    ].join('\n'),
  );
  assert.deepEqual(verdicts, ['ok a.md', 'not ok Test', 'ok Test (2)', 'ok Test (3)', 'ok Set up']);
  assert.equal(status, 1);
});

describe('one scope', () => {
  testExamples([
    [
      'holds every kind of declaration',
      blocks(
        'const [a] = [1]; let b = 2; class C {} function d() {}',
        '[a, b, C.name, d.name]; // => [1, 2, "C", "d"]',
      ),
    ],
    [
      'holds a nested var',
      blocks(
        'for (var i = 0; i < 2; i++) { var j = i; }\n(() => { var k; })();',
        '[i, j, typeof k]; // => [2, 1, "undefined"]',
      ),
    ],
    ['takes a name again', blocks('const a = 1;', 'function a() {}', 'let a = 3;', 'a; // => 3')],
    ['keeps a var that is declared again', blocks('var v = 1;', 'var v = v + 1; // => 2')],
    [
      'shares assignments',
      blocks('let n = 0;\nconst next = () => ++n;', 'n = 5;\nnext();\nn; // => 6'),
    ],
    ['keeps constants', blocks('const c = 1;', 'c = 2; // throws TypeError')],
    [
      'shows a function a later name',
      blocks('const greet = () => who;', "const who = 'Ada';\ngreet(); // => 'Ada'"),
    ],
    [
      'shows a function the old name until the new is set',
      blocks('const m = 1;', 'const get = () => m;', 'const m = get() + 1;\nget(); // => 2'),
    ],
    [
      'may shadow the names that it is given',
      blocks('const test = 1, require = 2;', 'test + require; // => 3'),
    ],
    ['is strict', 'undeclared = 1; // throws ReferenceError'],
    ['leaves a function with parameters uncalled', '(a) => a.b.c'],
    ['calls a function with none', "() => { throw new Error('called'); }", /called/],
  ]);
});

describe('module syntax', () => {
  testExamples(
    [
      [
        'default, named and whole imports',
        "import one, { two, two as deux, 'a b' as ab } from './m.mjs';\nimport * as m from './m.mjs';\n[one, two, deux, ab, m.two]; // => [1, 2, 2, 2, 2]",
      ],
      ['imports are hoisted', "sep; // => '/'\nimport {\n  sep,\n} from 'node:path/posix'"],
      [
        'imports are live and last',
        blocks(
          "import { count, bump } from './m.mjs';",
          'bump();\ncount; // => 1\ncount = 5; // throws TypeError',
        ),
      ],
      [
        'a name imported again',
        blocks("import x from './m.mjs';", "import x from './c.cjs';", 'x; // => { three: 3 }'),
      ],
      ['a bare import', "import './m.mjs'\nimport {} from './m.mjs'\n[1].length // => 1"],
      ['JSON', "import data from './d.json' with { type: 'json' };\ndata; // => [4]"],
      [
        'import()',
        "(await import('./m.mjs')).two; // => 2\nimport('./c.cjs').then(({ three }) => console.log(three)); // => 3",
      ],
      [
        'import.meta',
        "import.meta.filename; // => __filename\nimport.meta.url.endsWith('/a.md'); // => true",
      ],
      [
        'CommonJS',
        "module.exports = { three } = require('./c.cjs');\nvar three;\nexports.three; // => 3",
      ],
      [
        'exports',
        blocks(
          "export const a = 1\nexport /* default */ default function b() {}\nexport { a as c }\nexport * as d from './m.mjs'",
          '[a, b.name]; // => [1, "b"]',
        ),
      ],
      [
        'nameless default exports',
        blocks(
          'export default () => {}',
          'export default async function () {}\n[1].at(0)',
          'export default class {}',
          'export default { a: 1 };',
        ),
      ],
      ['a hashbang', '#!/usr/bin/env node\n1; // => 1'],
      [
        'the package by its name',
        "import pie from '@demo/pie';\nconst { three } = require('@demo/pie/c.cjs');\n[pie.three, three]; // => [3, 3]",
      ],
      [
        'types',
        typed(
          "import type { A } from './none';\nimport { type B } from './none';\nimport { Shape, five } from './t';\nexport type { A };\nexport default interface C {}\ndeclare const one: Shape;",
          'five; // => 5',
        ),
      ],
      [
        'enums and namespaces',
        typed(
          'export const enum E { A = 1 }\nnamespace N { export const b = 2; }\nabstract class K { constructor(public c = 3) {} }',
          '[E.A, N.b, new K().c]; // => [1, 2, 3]',
        ),
      ],
      [
        'import = and export =',
        typed(
          "import c = require('./c.cjs');\nimport type T = require('./none');",
          'export = c;\nmodule.exports; // => { three: 3 }',
        ),
      ],
      [
        'decorators',
        typed(
          'const mark = (c: any) => { c.marked = true; };\n@mark export class A {}\nexport @mark class B {}',
          '[A.marked, B.marked]; // => [true, true]',
        ),
      ],
      ['a missing export', "import { none } from './m.mjs';", /no export named none.*js ignore/],
      ['a missing module', "export * from 'none';", /none was not found.*js ignore/],
    ],
    {
      'package.json': '{ "name": "@demo/pie", "main": "c.cjs" }',
      'm.mjs': `
        export default 1;
        export let two = 2, count = 0;
        export { two as 'a b' };
        export const bump = () => count++;
      `,
      'c.cjs': 'module.exports = { three: 3 };',
      'd.json': '[4]',
      't.ts': 'export interface Shape {}\nexport const five: number = 5;',
    },
  );
});

test('a package with exports resolves its own name, from any folder', async () => {
  const exports = { '.': { import: './m.mjs', require: './c.cjs' }, './sub': './m.mjs' };
  const { verdicts } = await project({
    'package.json': JSON.stringify({ name: 'pie', exports }),
    'm.mjs': "export default 'module';",
    'c.cjs': "module.exports = 'common';",
    'docs/a.md': fence(
      "import a from 'pie';\nimport b from 'pie/sub';\n[a, b, require('pie')]; // => ['module', 'module', 'common']",
    ),
  }).run('docs/a.md');
  assert.deepEqual(verdicts, ['ok a.md']);
});

test('a block that fails for want of an earlier one says so, and no other does', async () => {
  const failing = [
    ['const a = JSON.parse("{");', 'a;'],
    ['var b = JSON.parse("{");', 'b.length;'],
    ['let c;\nc = JSON.parse("{");', 'c; // => 1'],
    ['const d = <b/>;', 'd;'],
    ["import e from 'none';", 'e;'],
    ['const f = 1;\nprocess.kill(process.pid, "SIGKILL");', 'f;'],
  ];
  const innocent = ['const g = 1;\nthrow g;', 'g.a.b;', 'var b;', 'b.length;', 'typeof d;\nother;'];
  const { points } = await runDocument(blocks(...failing.flat(), ...innocent));
  const blamed = points.map(({ diag }) => /should have declared (\w)/.exec(JSON.stringify(diag)));
  assert.equal(blamed.map((match) => match?.[1] ?? '-').join(''), '-a-b-c-d-e-f-----');
  assert.match(JSON.stringify(points[1].diag), /the one on line 1 did/);
  assert.match(JSON.stringify(points.at(-1).diag), /No block up to here declares other.*js ignore/);
});

test('a selected block runs after those that it builds on', async () => {
  const text = `# A\n${fence('const a = 1;\nconst f = () => {\n  a; // => 1\n};')}# B\n${fence('a; // => 1')}# C\n${fence('f();')}`;
  const { verdicts, status } = await runDocument(text, '--grep', 'B');
  assert.deepEqual([verdicts, status], [['ok B'], 0]);
});

test('places are those of the page, however a block was rewritten', async () => {
  // Each failure is to be found where its line has an `@`, which is taken out before the run.
  const marked = [
    fence("import 'node:path'; const a = 1; null.@x; // => 1"),
    fence('enum E { A }\nconst b: number = 1; // => 1\nconst c: E = @missing as E;', 'ts'),
    '> - ```js\n>   export const d = 1;\n>   throw @new Error();\n>   ```\n',
    '1.\t```js\n\t@missing;\n\t```\n',
    fence("'😀\u2028'; // => '😀\\u2028'\n'é😀'; @missing;").replace("\u2028'; //", "\u2028';\n//"),
    fence('const e = @;'),
    fence('const f: = 1;'.replace('=', '@='), 'ts'),
    fence("import g from @'none';"),
    fence('1;\nd @= 2;'),
    fence('function () {\n  @missing;\n}'),
    fence('const h = () => { throw @new Error(); }; // => [Function: h]\n\nh();'),
  ].join('\n');
  const lines = marked.split('\n');
  const wanted = lines.flatMap((line, index) =>
    line.includes('@') ? `a.md:${index + 1}:${line.indexOf('@') + 1}` : [],
  );
  const { points, stdout } = await runDocument(marked.replaceAll('@', ''));
  assert.deepEqual(
    points.map(({ diag }) => diag.at),
    wanted,
  );
  assert.match(JSON.stringify(points.at(-1).diag.stack), new RegExp(`a.md:${lines.length - 2}:1`));
  assert.doesNotMatch(stdout, /specpage-block|__specpage|dist/);
});

test('5,000 blocks build on each other', async () => {
  const codes = Array.from({ length: 5000 }, (_, n) => `const n = next(); // => ${n + 1}`);
  const text = blocks('let count = 0;\nconst next = () => ++count;', ...codes);
  const { stdout, status } = await runDocument(text);
  assert.equal(status, 0);
  assert.match(stdout, /ok 5001 - a\.md \(5001\)/);
});
