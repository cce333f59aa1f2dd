import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project, runPage } from '../support/project.js';
import { assertAllOk } from '../support/verdicts.js';

test('finds spec pages, but not in node_modules or dot folders', async () => {
  const page = '# describe it\n## it runs\njs: assert(true);';
  const names = ['b.spec.md', 'a/c.spec.md', 'node_modules/d.spec.md', '.git/e.spec.md', 'f.md'];
  const files = project(Object.fromEntries(names.map((name) => [name, page])));
  const found = async (...words) =>
    (await files.run(...words)).stdout.match(/(?<=^# Subtest: ).*/gm);
  assert.deepEqual(await found(), ['a/c.spec.md', 'b.spec.md']);
  assert.deepEqual(await found('f.md', 'a', '.git/*.md', './f.md'), [
    '.git/e.spec.md',
    'a/c.spec.md',
    'f.md',
  ]);
  assert.equal((await files.run('nowhere.md')).status, 2);
});

test('front matter overrules what kind a page is, and sets its time limit', async () => {
  const { verdicts, points } = await project({
    'a.md':
      '---\nkeywords: true\ntimeout: 20\nlayout: [x]\n---\n## it waits\njs: await new Promise(() => {});',
    'b.spec.md': '---\nkeywords: false\n---\n## it is prose\njs: 1;',
    'c.md': '# Describe yourself\njs: 1;',
    'd.spec.md':
      '---\nkeywords: [seo]\ntimeout: 20\n---\n## it may take longer\n```js timeout=60000\nawait new Promise((r) => setTimeout(r, 60)); assert(true);\n```',
  }).run('a.md', 'b.spec.md', 'c.md', 'd.spec.md');
  assert.deepEqual(verdicts, [
    'not ok waits',
    'ok it is prose',
    'ok Describe yourself',
    'ok may take longer',
  ]);
  assert.match(points[0].diag.message, /within 20 ms/);
});

test('plain headings are groups if they hold cases, and otherwise prose', async () => {
  const { stdout, verdicts } = await runPage(`
    # Chapter 1
    ## it has its code further down
    ### How
    js: expect(args).toEqual([]);
    ## context with a block and no cases
    js: assert(true);
    ## it holds cases
    js: const shared = 1;
    ### it sees the block
    js: expect(shared).toBe(1);
    ## context left empty

    it is underlined
    ----------------

    js: assert(true);
  `);
  assert.deepEqual(verdicts, [
    'ok has its code further down',
    'ok with a block and no cases',
    'ok sees the block',
    'todo left empty',
    'ok is underlined',
  ]);
  assert.match(stdout, /# Subtest: Chapter 1/);
});

test('a page runs in reading order, with hooks as in Jest', async () => {
  assertAllOk(
    await runPage(`
    js: const log = ['page'];
    # describe order
    js: log.push('block');
    ## before all
    js: log.push('all');
    ## after all
    js: log.push('/all');
    ## before each
    js: log.push('each');
    ## after each
    js: log.push('/each');
    ## context inner
    js: log.push('inner block');
    ### it one
    js: log.push('one'); assert(true);
    #### after each
    js: log.push('own');
    ## Notes
    js: log.push('later block');
    ## it two
    js: log.push('two'); assert(true);
    # it saw it all
    js: expect(log.join()).toBe('page,block,all,inner block,each,one,own,/each,later block,each,two,/each,/all');
  `),
    3,
  );
});

test('declarations reach later blocks and cases beneath, and nothing else', async () => {
  assertAllOk(
    await runPage(`
    # describe scope
    js: let count = 0; const { a, b: [c] } = { a: 1, b: [2] }; function bump() { count += 1; } class K {} var v = 3;
    js: const total = () => cart.length;
    ## before all
    js: const once = [];
    ## before each
    js: const cart = []; once.push(1);
    ## after each
    js: cart.push('seen');
    ## it shares live bindings
    js: bump(); count += 1; expect([count, a, c, v, typeof K]).toEqual([2, 1, 2, 3, 'function']);
    ## it may declare again
    js: const a = 'mine';
    js: expect(a).toBe('mine'); const row = 1;
    js: expect(row).toBe(1);
    ## it gets fresh names from before each, and none from siblings
    js: expect([cart, a, once.length, total(), row]).toEqual([[], 1, 3, 0, undefined]);
    ## it cannot assign to a constant or to an unknown name
    js: expect(() => { a = 2; }).toThrow(TypeError); expect(() => { stray = 2; }).toThrow(ReferenceError);
    ## it is module code
    js: expect([this, typeof require, __dirname, import.meta.dirname]).toEqual([undefined, 'function', process.cwd(), process.cwd()]);
  `),
    5,
  );
});

test('a group’s block is told to move under before each', async () => {
  const { points, stdout } = await runPage(`
    # describe carts
    ## before each
    js: const cart = [];
    ## context filled
    js: cart.push(1);
    ### it has one
    js: assert(true);
  `);
  assert.match(stdout, /cart is declared under “before each”.*Move this code/);
  assert.equal(points[0].diag.at, 's.spec.md:8:1');
});

test('a syntax error fails only its case, even if another block would complete it', async () => {
  const { verdicts, points } = await runPage(`
    # describe syntax
    ## it opens a comment
    js: assert(true); /*
    ## it stands between
    js: assert(false);
    ## it closes it
    js: */ assert(true);
    ## it returns early
    js: if (true) return;
    ## it breaks out
    js: }}, function () {{
    ## it is fine
    js: assert(true);
  `);
  assert.deepEqual(
    verdicts.map((each) => each.startsWith('ok')),
    [false, false, false, false, false, true],
  );
  assert.deepEqual(
    points.slice(0, 4).map(({ diag }) => diag.at),
    ['s.spec.md:4:15', 's.spec.md:8:1', 's.spec.md:12:1', 's.spec.md:16:11'],
  );
});

test('every frame has the page’s own line and column, and none is ours', async () => {
  const { points } = await runPage(`
    # describe places
    ts: function fail(text: string): never { throw new Error(text); }
    ## it is in a list
    - Step:
      \`\`\`js
      import 'node:fs'; fail('a');
      \`\`\`
    ## it is in a quote
    > \`\`\`ts
    > type A = 1;
    >   expect(1 as A).toBe(2);
    > \`\`\`
  `);
  assert.deepEqual(points[0].diag.stack, ['fail (s.spec.md:3:44)', 's.spec.md:8:21']);
  assert.equal(points[1].diag.at, 's.spec.md:13:20');
});

test('a lone function is called with the values, in each way of writing one', async () => {
  const { verdicts } = await runPage(
    `
    # describe functions
    ## it arrow 1
    js: (n) => expect(n).toBe(2)
    ## it bare 1
    js: n => { expect(n).toBe(2); };
    ## it anonymous 1
    js: function (n) { expect(n).toBe(2); }
    ## it asynchronous 1
    js: /* first */ async function (n) { await 0; expect(n).toBe(2); };
    ## it typed 1
    ts: async (n: number): Promise<void> => { await 0; expect(n).toBe(2); }
    ## it named 1
    js: function check(n) { expect(n).toBe(2); }
    ## it importing 1
    js: import { equal } from 'node:assert'; (n) => equal(n, 2);
    ## it bracketed 1
    js: (function* check(n) { expect(yield n).toBe(2); })
  `,
    '--reporter',
    'tap',
  );
  assert.deepEqual(
    verdicts.filter((each) => each.startsWith('ok')),
    [],
  );
});

test('blocks and tables are read on use', async () => {
  const { verdicts, points } = await runPage(`
    # describe data
    ## it reads what it uses
    ~~~json
    { broken
    ~~~
    ~~~YAML
    a: [1]
    ~~~
    ~~~js ignore
    text
    ~~~

    | n | note |
    | - | ---- |
    | 1 | "x"  |

    js: const [, a, b] = [0, blocks[1], blocks[2]]; expect([a, b, blocks.length, tables]).toEqual([{ a: [1] }, 'text', 3, [[{ n: 1, note: 'x' }]]]);
    ## it echoes
    ~~~text
    one
    ~~~
    js: assert.deepEqual(blocks, ['one']);
    ## it echoes
    ~~~text
    two
    ~~~
    ## it uses broken data
    ~~~json
    { broken
    ~~~
    js: blocks[0];
  `);
  assert.deepEqual(verdicts, [
    'ok reads what it uses',
    'ok echoes',
    'not ok echoes',
    'not ok uses broken data',
  ]);
  assert.equal(points[3].diag.at, 's.spec.md:32:1');
});

test('a group’s block may add cases, whose focus holds within that group', async () => {
  const { verdicts } = await runPage(`
    # describe adding
    ## before each
    js: const fresh = [];
    ## context by code
    js: it.only('is focused', () => expect(fresh).toEqual([])); it('is not', () => assert(false));
    ## it adds one too late
    js: it('nested', () => {});
  `);
  assert.deepEqual(verdicts, ['ok is focused', 'skip is not', 'not ok adds one too late']);
});

test('modifiers combine and are inherited', async () => {
  const { verdicts } = await runPage(`
    # describe modifiers
    js: let open; const gate = new Promise((resolve) => (open = resolve));
    ## xdescribe \`./missing.js\`
    js: throw new Error('ran');
    ### it.only is skipped anyway
    js: assert(false);
    ## context.todo later
    ### it waits
    js: assert(false);
    ## context.concurrent together
    ### it waits for the gate
    js: expect(await gate).toBe(1);
    ### it.failing opens it
    js: open(1); assert(false);
  `);
  assert.deepEqual(verdicts, [
    'skip is skipped anyway',
    'todo waits',
    'ok waits for the gate',
    'ok opens it',
  ]);
});

test('focus holds within one file, and fails in CI unless allowed', async () => {
  const files = project({
    'a.spec.md':
      '# describe a\n## fit one\njs: assert(true);\n## describe `./gone.js`\n### it two\njs: assert(false);',
    'b.spec.md': '# describe b\n## it three\njs: assert(true);',
  });
  const env = { CI: 'true' };
  const [local, ci, allowed] = await Promise.all([
    files.run(),
    files.run({ env }),
    files.run('--allow-only', { env }),
  ]);
  assert.deepEqual(local.verdicts, ['ok one', 'skip two', 'ok three']);
  assert.deepEqual([local.status, ci.status, allowed.status], [0, 1, 0]);
  assert.match(ci.stdout, /at: "a\.spec\.md:2:1"/);
});

test('a function is called although inert statements or types stand around it', async () => {
  const result = await runPage(`
    ## it follows a semicolon 1
    js: ;(n) => expect(n).toBe(1)
    ## it follows a directive 2
    js: 'use strict'; (n) => expect(n).toBe(2);
    ## it follows a type 3
    ts: type N = number; (n: N) => expect(n).toBe(3);
    ## it satisfies a type 4
    ts: ((n: number) => expect(n).toBe(4)) satisfies Function;
  `);
  assertAllOk(result, 4);
});

test('a group adds cases through a function that was declared above it', async () => {
  const text = `
    # describe lists
    js: function holds(list) { it('holds ' + list, () => assert(list.length)); } const shared = (list) => holds(list);
    ## context of letters
    js: shared(['a']);
    ## context of nothing
    js: holds([]);
  `;
  assert.deepEqual((await runPage(text)).verdicts, ['ok holds a', 'not ok holds']);
  assert.deepEqual((await runPage(text, '--grep', 'holds a')).verdicts, ['ok holds a']);
});

test('a missing module and an assignment to a value are told at their own place', async () => {
  const { points } = await runPage(`
    ## it imports
    js: await import('./missing.js');
    ## it assigns to 5
    js: $1 = 4;
  `);
  assert.match(points[0].diag.at, /^s\.spec\.md:3:/);
  assert.match(points[1].diag.at, /^s\.spec\.md:7:/);
  assert.match(points[1].diag.message, /read only property '\$1'/);
});

test('an anchor in a heading hides no keyword and is no value', async () => {
  const result = await runPage(`
    ## <a id="first"></a>it takes 1
    js: expect(args).toEqual([$1]);
    ## it takes 2 <a name="second"></a>
  `);
  assertAllOk(result, 2);
  assert.deepEqual(result.verdicts, ['ok takes 1', 'ok takes 2']);
});

test('invisible characters at the ends of lines change neither front matter nor tables', async () => {
  const lines = [
    ...['---', 'lang: de', 'timeout: 9000', '---'],
    ...['## es halbiert $a zu 1,5', '', 'tags: schnell', '', '| a |', '| - |', '| 3 |', ''],
    ...['```js', 'expect($1 / 2).toBe($2);', '```'],
  ];
  const saved = (mark) =>
    Buffer.from(lines.map((line) => (line.startsWith('expect') ? line : mark(line))).join('\n'));
  const result = await project({
    'before.spec.md': saved((line) => `\u200F${line}`),
    'after.spec.md': saved((line) => `${line}\u200F`),
    'space.spec.md': saved((line) => `${line}\u00A0`),
  }).run('--tag', 'schnell');
  assertAllOk(result, 3);
});

test('a group that is a case says how an imported function can add cases', async () => {
  const { verdicts, points } = await project({
    'shared.cjs': "module.exports = () => it('is shared', () => assert(true));",
    's.spec.md': `
      ## context bare
      js: require('./shared.cjs')();
      ## context wrapped
      js: describe('inner', () => require('./shared.cjs')());
    `,
  }).run();
  assert.deepEqual(verdicts, ['not ok bare', 'ok is shared']);
  assert.match(points[0].diag.notes[0], /call it inside describe/);
});
