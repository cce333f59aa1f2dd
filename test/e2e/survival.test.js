import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { BIN, project, runPage } from '../support/project.js';
import { readTap } from '../support/tap.js';
import { assertAllOk } from '../support/verdicts.js';

const KILL = "process.kill(process.pid, 'SIGKILL'); await new Promise(() => {});";
const limited = (code) => `\`\`\`js timeout=100\n${code}\n\`\`\``;

test('whatever a case does, it fails alone and the rest still run', async () => {
  const troubles = [
    [limited('for (;;);'), /still busy after 100 ms/],
    [limited('for (;;) await 0;'), /still busy/],
    [limited('await new Promise(() => {});'), /within 100 ms/],
    [limited('for (const end = Date.now() + 200; Date.now() < end; );'), /100 ms/],
    ['```js timeout=0\nawait new Promise(() => {});\n```', /can no longer happen/],
    ['js: try { process.exit(0); } catch {}', /process\.exit\(0\)/],
    ['js: process.reallyExit(0);', /status 0/],
    [`js: ${KILL}`, /SIGKILL/],
    [
      '```js timeout=0\nfor (const all = []; ; ) all.push(Array(1e6).fill(0));\n```',
      /out of memory/,
    ],
    ['js: throw undefined;', /threw undefined/],
    ["js: Promise.reject(new Error('lost'));", /lost/],
    ["js: await new Promise(() => setTimeout(() => { throw new Error('thrown'); }));", /thrown/],
    ['js: expect(Promise.resolve(1)).resolves.toBe(1);', /Nothing awaited/],
  ];
  const cases = troubles.map(([block], index) => `## it v${index}\n${block}\n## it is followed`);
  const { points, status } = await runPage(
    `# describe trouble\n## before all\njs: const ready = true;\n## it is followed\njs: assert(ready);\n${cases.join('\n')}`,
    '--timeout',
    '60000',
    { env: { NODE_OPTIONS: '--max-old-space-size=200' } },
  );
  assert.equal(points.length, troubles.length * 2 + 1);
  troubles.forEach(([block, reason], index) => {
    assert.match(points[index * 2 + 1].diag?.message ?? 'ok', reason, block);
    assert.equal(points[index * 2 + 2].verdict, 'ok', block);
  });
  assert.equal(status, 1);
});

test('a crash in a group’s code fails that group, and in flight fails every case', async () => {
  const { verdicts, stdout } = await runPage(`
    ## context a block
    js: ${KILL}
    ### it one
    js: assert(true);
    ## context a hook
    ### after all
    js: ${KILL}
    ### it two
    js: assert(true);
    ## context.concurrent in flight
    ### after all
    js: console.log('tidied');
    ### it three
    js: await new Promise(() => {});
    ### it four
    js: ${KILL}
    ## it five
    js: assert(true);
  `);
  assert.deepEqual(verdicts, ['not ok one', 'ok two', 'not ok three', 'not ok four', 'ok five']);
  assert.deepEqual(
    readTap(stdout).groups.map(({ verdict }) => verdict),
    Array(4).fill('not ok'),
  );
  assert.match(stdout, /# \| tidied/);
});

test('an error that comes after its case names that case', async () => {
  const { verdicts, points, stdout, status } = await project({
    'a.spec.md': `
      js: let release; const released = new Promise((resolve) => (release = resolve));
      ## it is late
      js: released.then(() => expect(1).toBe(2)); assert(true);
      ## it is innocent
      js: release(); await new Promise((resolve) => setTimeout(resolve, 5)); assert(true);
      ## it reaches into the next page
      js: new Promise((resolve) => (globalThis.next = resolve)).then(() => null.a); assert(true);
      ## it is last
      js: setTimeout(() => { throw new Error('at the end'); }); assert(true);
    `,
    'b.spec.md': '## it wakes it\njs: globalThis.next(); assert(true);',
  }).run('--workers', '1');
  assert.deepEqual(verdicts.slice(0, 5), [
    'not ok is late',
    'ok is innocent',
    'ok reaches into the next page',
    'not ok is last',
    'ok wakes it',
  ]);
  assert.match(
    points[5].diag.notes.join(),
    /caused by “reaches into the next page” in a\.spec\.md/,
    stdout,
  );
  assert.equal(status, 1);
});

test('an exit handler that throws fails the run', async () => {
  const { status, stdout } = await runPage(
    "## it checks at exit\njs: process.on('exit', () => assert.fail('not called')); assert(true);",
  );
  assert.match(stdout, /not called/);
  assert.equal(status, 1);
});

test('timers are named, and no open handle keeps the run alive', async () => {
  for (const mode of [[], ['--in-process']]) {
    const { verdicts, stdout, status } = await runPage(
      `
      ## it leaves a timer
      js: setInterval(() => {}, 1e6); clearTimeout(setTimeout(() => {}, 1e6)); assert(true);
      ## it leaves a port open
      js: new MessageChannel().port1.on('message', () => {}); assert(true);
    `,
      ...mode,
    );
    assert.deepEqual([verdicts, status], [['ok leaves a timer', 'ok leaves a port open'], 0]);
    assert.match(stdout, /leaves a timer\n\s*# 1 timer /);
  }
});

test('output by any route stays with its case, as text, and is cut at 1 MiB', async () => {
  const { stdout } = await runPage(
    `
    ## it prints
    js: console.log('a'); require('fs').writeSync(1, 'b'); console.error('c'); require('child_process').execFileSync(process.execPath, ['-p', '"d"'], { stdio: 'inherit' });
    ## it floods
    js: for (let n = 0; n < 3000; n += 1) console.log('x'.repeat(999));
    ## it dies speaking
    js: console.log('last'); require('fs').writeSync(2, 'words'); ${KILL}
  `,
    '--reporter',
    'json',
  );
  const [prints, floods, dies] = JSON.parse(stdout).files[0].children;
  assert.deepEqual([prints.output, dies.output], ['a\nbc\nd\n', 'last\nwords']);
  assert.deepEqual(
    [floods.output.length, floods.notes],
    [1024 * 1024, [{ key: 'note.outputCut' }]],
  );
});

test('following a case leaves no trace on what it prints', async () => {
  const { stdout } = await runPage(
    '## it prints\njs: console.log(Promise.resolve(1)); assert(true);',
  );
  assert.match(stdout, /# \| Promise \{ 1 \}\n/);
});

test('pages share modules, but not the working folder, timers or mocks', async () => {
  const files = project({
    'state.cjs': 'module.exports = { visits: 0, get: () => "real" };',
    'a.spec.md': `
      ## it makes a mess
      js: const state = require('./state.cjs'); state.visits += 1; jest.spyOn(state, 'get').mockReturnValue('mock'); jest.useFakeTimers(); process.chdir('..'); console.log = Date.now = () => 0; assert(true);
    `,
    'b.spec.md': `
      ## it finds it tidy
      js: const state = require('./state.cjs'); await new Promise((resolve) => setTimeout(resolve)); console.log('visits', state.visits); expect([state.get(), process.cwd(), Date.now() > 0]).toEqual(['real', __dirname, true]);
    `,
  });
  for (const [words, visits] of [
    [['--workers', '1'], 1],
    [['--in-process'], 1],
    [['--workers', '1', '--isolate'], 0],
  ]) {
    const run = await files.run(...words);
    assertAllOk(run, 2);
    assert.match(run.stdout, new RegExp(`visits ${visits}`));
  }
});

test('files are reported in the order of their paths, whichever ends first', async () => {
  const { verdicts } = await project({
    'a.spec.md':
      "## it waits for b\njs: while (!require('fs').existsSync('b')) await new Promise((r) => setTimeout(r, 10)); assert(true);",
    'b.spec.md': "## it is quick\njs: require('fs').writeFileSync('b', ''); assert(true);",
  }).run('--workers', '2', '--timeout', '0');
  assert.deepEqual(verdicts, ['ok waits for b', 'ok is quick']);
});

test('telling of a step calls no spy on an array’s map', async () => {
  const script = `
    beforeEach(() => jest.spyOn(Array.prototype, 'map'));
    afterEach(() => jest.restoreAllMocks());
    test('counts', () => assert([].map.mock.calls.length === 0));`;
  assertAllOk(await project({ 'a.test.js': script }).run('a.test.js'), 1);
});

test('a worker needs no pipe once it has its last file, as on Windows', async () => {
  assertAllOk(
    await runPage("## it closes the pipe\njs: require('fs').closeSync(3); assert(true);"),
    1,
  );
});

test('workers get Node’s flags, but not the debugger’s', async () => {
  const files = project({
    's.spec.md': "## it has one flag\njs: expect(process.execArgv).toEqual(['--expose-gc']);",
  });
  assertAllOk(await files.node(['--inspect-port', '0', '--expose-gc', BIN]).ended, 1);
});

test(
  'a worker in an endless loop does not outlive a killed run',
  { skip: process.platform !== 'linux' },
  async () => {
    const files = project({
      pid: Buffer.alloc(0),
      's.spec.md':
        "## it loops\njs: require('fs').writeFileSync('pid', `${process.pid}`); for (;;);",
    });
    const { child, ended } = files.start(['--timeout', '0']);
    while (files.read('pid') === '') await sleep(10);
    child.kill('SIGKILL');
    await ended;
    const isAlive = () => {
      try {
        return !/\) Z /.test(readFileSync(`/proc/${files.read('pid')}/stat`, 'utf8'));
      } catch {
        return false;
      }
    };
    for (let tries = 0; tries < 3000 && isAlive(); tries += 1) await sleep(10);
    assert.equal(isAlive(), false);
  },
);
