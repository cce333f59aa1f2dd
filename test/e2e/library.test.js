import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { project, ROOT } from '../support/project.js';
import { readTap } from '../support/tap.js';

const FILES = {
  'sum.ts': `export const sum = (a: number, b: number) => a + b;`,
  'all.test.ts': `
    import { sum } from './sum';
    context('words', () => {
      it('passes', () => { console.log('inside'); expect(sum(1, 2)).toBe(3); assert(true); });
      it('fails', () => expect(1).toBe(2));
      it('errs', () => process.exit(0));
      it('checks nothing', () => { jest.useFakeTimers(); jest.spyOn(Math, 'hypot'); process.chdir('..'); });
      it('waits');
      xit('is off', () => {});
    });`,
  'a.spec.md': `
    # describe first
    ## it is alone
    js: expect(1).toBe(1);
    # top all
    ## describe [sums](./sum.ts)
    js: let calls = 0;
    ### it adds 1 and 2
    js: expect(subject.sum($1, $2) + calls++).toBe(3);
    ### it adds 2 and 2
    # context last
    ## it is no value
    js: expect(1).toBe(1);`,
  'a/de.md': `| en | de |\n| - | - |\n| adds $1 and $2 | addiert $1 und $2 |`,
};

/** Runs the body of a function in a program of its own, and gives what it returns. */
async function host(body, files = {}) {
  const library = pathToFileURL(path.join(ROOT, 'dist/index.js'));
  const program = `
    import * as specpage from '${library}';
    const { load, run, testReport, errorReport, summaryReport } = specpage;
    console.log(JSON.stringify(await (async () => { ${body} })()));`;
  const folder = project({ ...FILES, ...files, 'host.mjs': program });
  const { stdout, stderr, status } = await folder.node(['host.mjs']).ended;
  assert.deepEqual([stderr, status], ['', 0]);
  return JSON.parse(stdout);
}

const verdictsOf = (tap) => readTap(tap).leaves.map(({ verdict, name }) => `${verdict} ${name}`);

test('load gives the tree and its value, and tap runs any case of it, any number of times', async () => {
  const [name, children, ...reports] = await host(`
    const { root, value } = await load('a.spec.md');
    return [value.name, root.children.map(({ type }) => type), await value.tap({ lang: 'de' }),
      await value.children[0].tap(), await root.tap()];`);
  assert.deepEqual([name, children], ['sums', ['describe', 'top', 'context']]);
  assert.deepEqual(reports.map(verdictsOf), [
    ['ok addiert 1 und 2', 'not ok addiert 2 und 2'],
    ['ok adds 1 and 2'],
    ['ok is alone', 'ok adds 1 and 2', 'not ok adds 2 and 2', 'ok is no value'],
  ]);
});

test('the value is the default export or result, else the last outermost describe', async () => {
  const cases = `describe('one', () => it('a')); describe('two', () => describe('inner', () => it('b'))); context('three', () => it('c'));`;
  const values = await host(
    `const sources = ['plain.cjs', 'plain.mjs', 'plain.ts', 'default.mjs', 'default.ts', 'assigned.cjs', 'all.test.ts',
      () => { ${cases} }, async () => { await null; ${cases} return 0; }];
    const values = [];
    for (const source of sources) values.push((await load(source)).value);
    return values.map((value) => value?.name ?? value);`,
    {
      'plain.cjs': cases,
      'plain.mjs': cases,
      'plain.ts': `${cases} export const named = 1;`,
      'default.mjs': `${cases} export default 'own';`,
      'default.ts': `${cases} export default false;`,
      'assigned.cjs': `${cases} module.exports = 7;`,
    },
  );
  assert.deepEqual(values, ['two', 'two', 'two', 'own', false, 7, null, 'two', 0]);
});

test('a loaded case keeps the hooks, spies and imports of its file', async () => {
  const reports = await host(
    `const loaded = [await load('spies.cjs'), await load('late.ts')];
    const twins = await load(() => { let n = 0; it.each([1, 1])('twin', () => expect(++n).toBe(1)); });
    return Promise.all([await loaded[0].root.children[1].tap(), await loaded[1].root.tap(), twins.root.children[1].tap()]);`,
    {
      'spies.cjs': `jest.useFakeTimers({ now: 5 }); let n; beforeEach(() => { n = 1; }); it('other'); it('spied', () => expect(Date.now() + n).toBe(6));`,
      'late.ts': `it('requires', () => expect(require('./sum').sum(1, 1)).toBe(2));`,
    },
  );
  assert.deepEqual(reports.map(verdictsOf), [['ok spied'], ['ok requires'], ['ok twin']]);
});

test('run resolves to the results, and tells the callbacks on the way', async () => {
  const { results, calls, reports } = await host(`
    const calls = [];
    const names = ['before', 'after', 'pass', 'fail', 'err', 'pending', 'unassertive'];
    const callbacks = Object.fromEntries(names.map((name) => [name, (each) => calls.push(name + ' ' + each.name)]));
    const results = await run('all.test.ts', { ...callbacks, labels: { pass: '✓', err: '!' }, assertionMessagePrefix: 'Oops: ' });
    return { results, calls, reports: [testReport(results), errorReport(results), summaryReport(results)] };`);
  assert.deepEqual(
    results.map(({ name, status, label, assertions }) => [name, status, label, assertions].join()),
    [
      'passes,pass,✓,2',
      'fails,fail,F,1',
      'errs,error,!,0',
      'checks nothing,unassertive,U,0',
      'waits,pending,?,0',
      'is off,skip,S,0',
    ],
  );
  assert.deepEqual([results[0].ancestors, results[0].output], [['words'], 'inside\n']);
  assert.match(results[1].message, /^Oops: The value is not[^]*all.test.ts:4:/);
  const told = {
    passes: 'pass',
    fails: 'fail',
    errs: 'err',
    'checks nothing': 'unassertive',
    waits: 'pending',
    'is off': [],
  };
  assert.deepEqual(
    calls,
    Object.entries(told).flatMap(([name, own]) =>
      ['before', own, 'after'].flat().map((each) => `${each} ${name}`),
    ),
  );
  const [tests, errors, { line, counts }] = reports;
  assert.match(tests, /^ {2}words:\n {4}passes +\[✓\]$/m);
  assert.match(errors, /^words › fails:[^]*^words › errs:/m);
  assert.match(line, /^6 cases · 1 passed · 3 assertions · 1 failed · 1 error/);
  assert.deepEqual(counts, {
    tests: 6,
    assertions: 3,
    passed: 1,
    failed: 1,
    errors: 1,
    unassertive: 1,
    pending: 1,
    skipped: 1,
  });
});

test('run takes a filter and the flags, and runs may overlap', async () => {
  const names = await host(`
    const runs = await Promise.all([
      run([], { filter: ({ ancestors }) => ancestors.includes('sums'), lang: 'de' }),
      run(['all.test.ts'], { grep: /^passes/, timeout: 1000, inProcess: true }),
    ]);
    runs.push(await run('all.test.ts', { bail: true }));
    return runs.map((results) => results.map(({ label, name }) => label + ' ' + name));`);
  assert.deepEqual(names, [
    ['P addiert 1 und 2', 'F addiert 2 und 2'],
    ['P passes'],
    ['P passes', 'F fails'],
  ]);
});

test('a wrong call rejects, and says why', async () => {
  const messages = await host(
    `const refuse = () => { throw new Error('mine'); };
    const calls = [() => run('nowhere.md'), () => run([], { timout: 1 }), () => run([], { pass: refuse }),
      () => run([], { filter: refuse }), () => load('nowhere.js'), () => load('broken.ts'), () => load(refuse), async () => specpage.it('a')];
    const messages = [];
    for (const call of calls) messages.push(await call().then(() => 'resolved', ({ message }) => message));
    return messages;`,
    { 'broken.ts': 'it(;' },
  );
  [
    /nowhere.md/,
    /timout/,
    /^mine$/,
    /^mine$/,
    /nowhere.js/,
    /broken.ts:1:4/,
    /mine/,
    /only while specpage runs/,
  ].forEach((pattern, index) => assert.match(messages[index], pattern));
});

test('the calling process is left as it was found', async () => {
  // Only the first run after a build waits for the exit, to write the code cache.
  await host(`return run(['all.test.ts', 'a.spec.md']);`);
  const changes = await host(`
    const { default: Module } = await import('node:module');
    const state = () => ({
      globals: Object.getOwnPropertyNames(globalThis).sort().join(), folder: process.cwd(), exitCode: process.exitCode,
      listeners: process.eventNames().map((name) => String(name) + process.listenerCount(name)).sort().join(),
      exit: process.exit, nextTick: process.nextTick, write: process.stdout.write, setTimeout, Date, hypot: Math.hypot,
      depth: Error.stackTraceLimit, maps: process.sourceMapsEnabled, load: Module._load, resolve: Module._resolveFilename,
      extensions: Object.getOwnPropertyNames(Module._extensions).join(), javaScript: Module._extensions['.js'],
    });
    process.stderr;
    const before = state();
    await run(['all.test.ts', 'a.spec.md']);
    await (await load('all.test.ts')).root.tap();
    return Object.entries(state()).filter(([name, value]) => value !== before[name]).map(([name, value]) => [name, String(value), String(before[name])]);`);
  assert.deepEqual(changes, []);
});

test('a running case can use the library, and keeps its own verdict, count and mocks', async () => {
  const { verdicts, stdout, status } = await project({
    ...FILES,
    'outer.test.ts': `
      import { load, run } from 'specpage';
      it('runs a red file', async () => {
        expect.assertions(3);
        jest.spyOn(Math, 'cbrt').mockReturnValue(9);
        expect((await run('all.test.ts')).map(({ label }) => label).join('')).toBe('PFEU?S');
        expect(Math.cbrt(1)).toBe(9);
        const { value } = await load(() => { describe('inner', () => it('fails', () => croak('no'))); });
        expect(await value.tap()).toMatch(/not ok 1 - fails/);
      }, 60_000);
      it('goes on', () => expect(require('./sum').sum(1, 1)).toBe(2));`,
  }).run('outer.test.ts');
  assert.deepEqual([verdicts, status], [['ok runs a red file', 'ok goes on'], 0], stdout);
  assert.doesNotMatch(stdout, /inside/);
});

test('the outline reporter prints the three reports', async () => {
  const { stdout, status } = await project(FILES).run('all.test.ts', '--reporter=outline');
  assert.deepEqual(stdout.match(/(?<=\[).(?=\]$)/gm), [...'PFEU?S']);
  assert.match(stdout, /│ inside[^]*words › fails:[^]*\n6 cases · .*\n$/);
  assert.equal(status, 1);
});
