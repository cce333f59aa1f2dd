import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project, runPage } from '../support/project.js';

/** Runs each block as a case, and gives the cases' statuses. */
async function statusesOf(rows, files) {
  const cases = rows.map(
    ([code, , modifier = ''], index) => `## it${modifier} v${index}\njs: ${code}`,
  );
  const { stdout } = await project({ ...files, 's.spec.md': cases.join('\n') }).run(
    '--reporter',
    'json',
  );
  return JSON.parse(stdout).files[0].children.map(({ status }, index) => [rows[index][0], status]);
}

test('each way to end has its status', async () => {
  const rows = [
    ['assert(true);', 'pass'],
    ["import ok from 'node:assert'; ok.equal(1, '1');", 'pass'],
    ["require('assert').ok(1);", 'pass'],
    ['1;', 'unassertive'],
    ['expect(1).toBe(2);', 'fail'],
    ["assert.equal(1, '1');", 'fail'],
    ["croak('a');", 'fail'],
    ['null.a;', 'error'],
    ['throw null;', 'error'],
    ['throw Object.create(null);', 'error'],
    ['throw new Proxy({}, { get() { throw 1; } });', 'error'],
    ["todo('later'); assert(false);", 'pending'],
    ['try { skip(); } catch {}', 'skip'],
    ['await new Promise(() => setTimeout(skip));', 'skip'],
    ["try { croak('a'); } catch {} skip();", 'fail'],
    ['null.a;', 'pass', '.failing'],
    ['assert(true);', 'fail', '.failing'],
    ['const = 1;', 'error', '.failing'],
    ['process.exit(1);', 'error', '.failing'],
  ];
  assert.deepEqual(
    await statusesOf(rows),
    rows.map((row) => row.slice(0, 2)),
  );
});

test('listed errors are ok, but never a check of the case’s own', async () => {
  const rows = [
    ['mustThrow(TypeError); null.a;', 'pass'],
    ["mustThrow('b', /^x/); throw new Error('abc');", 'pass'],
    ["mustThrow({ code: 'ENOENT', message: /gone/ }); require('fs').readFileSync('gone');", 'pass'],
    ["mustThrow('text'); throw 'some text';", 'pass'],
    ['mustThrow(); await Promise.reject(new Error());', 'pass'],
    ['mustThrow(TypeError);', 'fail'],
    ['mustThrow(RangeError); null.a;', 'error'],
    ['mayThrow(TypeError); assert(true);', 'pass'],
    ['mayThrow(Error); expect(1).toBe(2);', 'fail'],
    ['mustThrow(Error); assert(false);', 'fail'],
    ["mustThrow(assert.AssertionError); require('./guarded.cjs')(0);", 'pass'],
    ["mustThrow(Error); require('./gone.cjs');", 'error'],
    ["mustThrow(SyntaxError); JSON.parse('{');", 'pass'],
    ["mayThrow(); Promise.reject(new Error('lost'));", 'error'],
    ["mayThrow('known'); try { croak('known'); } catch {}", 'pass'],
    ["mayThrow('other'); try { croak('known'); } catch {}", 'fail'],
    ["mayThrow(Error); try { croak('known'); } catch {}", 'fail'],
    ["mustThrow('known'); croak('known');", 'pass'],
    ['mayThrow(undefined); null.a;', 'error'],
  ];
  const files = { 'guarded.cjs': "module.exports = (n) => require('assert').ok(n > 0);" };
  assert.deepEqual(await statusesOf(rows, files), rows);
});

test('a group that fails takes its cases with it, and still tidies up', async () => {
  const { points, stdout, status } = await runPage(`
    # describe broken
    ## before all
    js: const opened = 'opened'; throw new Error('no database'); const later = 1;
    ## after all
    js: console.log('closes ' + opened); later;
    ## it one
    js: assert(true);
    ## context deeper
    ### it two
    js: assert(true);
    ### xit three
    # describe fine
    ## before each
    js: throw new Error('each');
    ## after each
    js: console.log('tidied');
    ## it four
    js: console.log('body');
  `);
  assert.deepEqual(
    points.map(({ verdict, diag }) => [verdict, diag?.at]),
    [
      ['not ok', 's.spec.md:4:32'],
      ['not ok', 's.spec.md:4:32'],
      ['skip', undefined],
      ['not ok', 's.spec.md:23:7'],
    ],
  );
  assert.deepEqual(stdout.match(/(?<=# \| ).*/g), ['closes opened', 'tidied']);
  assert.doesNotMatch(stdout, /ReferenceError/);
  assert.equal(status, 1);
});

test('the exit status needs some code to have run, and --strict needs more', async () => {
  const files = project({
    'lax.spec.md': '## it asserts nothing\njs: 1;',
    'unrun.spec.md': '## it has no code\n## xit is skipped\njs: assert(true);',
  });
  const runs = await Promise.all([files.run(), files.run('--strict'), files.run('unrun.spec.md')]);
  assert.deepEqual(
    runs.map(({ status }) => status),
    [0, 1, 1],
  );
  assert.deepEqual(runs[1].verdicts, [
    'not ok asserts nothing',
    'not ok has no code',
    'skip is skipped',
  ]);
});

test('spies report to their own case, from the code under test and under concurrency', async () => {
  const { stdout } = await project({
    'work.mjs':
      'export async function work(name, wait) {\n  await wait;\n  cluck(name, { n: 1 });\n}',
    's.spec.md': `
      # describe.concurrent \`./work.mjs\`
      js: let open; const gate = new Promise((resolve) => (open = resolve));
      ## it one
      js: await subject.work('first', gate); console.log('printed by one');
      ## it two
      js: await subject.work('second'); open();
    `,
  }).run('--reporter', 'json');
  const [one, two] = JSON.parse(stdout).files[0].children[0].children;
  const at = { file: 'work.mjs', line: 3, column: 3 };
  assert.deepEqual(one.reports, [
    {
      spy: 'cluck',
      message: 'first',
      details: ['{ n: 1 }'],
      at,
      stack: [
        { ...at, name: 'Module.work' },
        { file: 's.spec.md', line: 7, column: 1 },
      ],
    },
  ]);
  assert.deepEqual(
    [one.output, two.output, two.reports[0].message],
    ['printed by one\n', '', 'second'],
  );
});

test('a planted spy lasts until its case ends', async () => {
  const { verdicts, stdout } = await runPage(`
    js: class Base { twice(n) { return n * this.factor; } } const o = Object.assign(new Base(), { factor: 2 });
    ## it calls through
    js: carp.on(o, 'twice'); expect(o.twice(4)).toBe(8);
    ## it stops
    js: confess.on(o, 'twice', 'not this'); o.twice(5); console.log('went on');
    ## it is gone
    js: expect([o.twice(6), Object.keys(o)]).toEqual([12, ['factor']]);
    ## it needs a method
    js: carp.on(o, 'thrice');
  `);
  assert.deepEqual(verdicts, [
    'ok calls through',
    'not ok stops',
    'ok is gone',
    'not ok needs a method',
  ]);
  assert.match(stdout, /twice\(4\)[^]*not this[^]*twice\(5\)/);
  assert.doesNotMatch(stdout, /went on|twice\(6\)/);
});

test('an error that is allowed, but is not the required one, is shown', async () => {
  const { points } = await runPage(`
    ## it throws the other one
    js: mayThrow('busy'); mustThrow(RangeError); throw new Error('busy');
  `);
  assert.deepEqual([points[0].diag.status, points[0].diag.message], ['fail', 'busy']);
  assert.match(points[0].diag.notes.join(), /RangeError/);
});

test('spies of concurrent cases are all removed, in whatever order the cases end', async () => {
  const { status, output } = await runPage(`
    ## context.concurrent two spies
    js: const door = { open() {} }; const { open } = door;
    ### it ends first
    js: carp.on(door, 'open'); await null;
    ### it ends last
    js: carp.on(door, 'open'); await new Promise((resolve) => setTimeout(resolve, 30));
    ### after all
    js: assert(door.open === open);
  `);
  assert.equal(status, 0, output);
});

test('a short timer fails its case although it does not hold the process', async () => {
  const { verdicts } = await runPage(`
    ## it leaves one
    js: setTimeout(() => { throw new Error('late'); }, 30).unref();
  `);
  assert.deepEqual(verdicts, ['not ok leaves one']);
});
