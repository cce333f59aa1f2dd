// The same scripts go to Jest and to specpage: titles, verdicts and the order of all code must agree.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { before, test } from 'node:test';
import fc from 'fast-check';
import { Parser } from 'tap-parser';
import { project, ROOT } from '../support/project.js';

const PRELUDE = `
  const { appendFileSync } = require('node:fs');
  const log = (text) => appendFileSync(__filename + '.' + process.env.RUNNER, text + '\\n');
  const say = (text) => () => log(text);
  const fail = (text) => () => { log(text); expect(1).toBe(2); };
  const turn = () => new Promise((resolve) => setImmediate(resolve));
  const hooks = (name) => {
    afterAll(say(name + ' afterAll')); afterEach(say(name + ' afterEach'));
    beforeEach(say(name + ' beforeEach')); beforeAll(say(name + ' beforeAll'));
  };
`;

const SCRIPTS = {
  hooks: `
    hooks('file'); hooks('file again');
    test('first', say('first'));
    describe('outer', () => {
      log('outer is defined');
      test('before the hooks are named', say('a'));
      hooks('outer');
      describe('inner', () => { hooks('inner'); it('deep', say('b')); it('fails', fail('c')); });
      describe('nothing', () => {});
      test('last', say('d'));
    });
    describe('a failing beforeEach', () => {
      beforeEach(fail('e')); hooks('after it'); test('never runs', say('f'));
    });
    describe('a failing afterEach', () => {
      afterEach(fail('g')); hooks('after it'); test('runs', say('h'));
    });
    describe('this', () => {
      beforeEach(function () { log(this.n); this.n = 1; });
      test.each([1, 2])('is fresh %i', () => {});
      test('is shared', function () { expect(this.n).toBe(1); });
    });`,
  waiting: `
    beforeAll((done) => { setTimeout(() => { log('done hook'); done(); }, 5); });
    afterEach(function* () { log(yield Promise.resolve('generator hook')); });
    test('promise', () => turn().then(say('promise')));
    test('rejection', () => Promise.reject(new Error('no')));
    test('done', (done) => { setImmediate(done); });
    test('done with null', (done) => { done(null); });
    test('done with an error', (done) => { setImmediate(done, new Error('no')); });
    test('done with a text', (done) => { done('no'); });
    test('done twice', (done) => { done(); done(); });
    test('done and a promise', async (done) => { done(); });
    test('done and a throw', (done) => { done(); throw new Error('no'); });
    test('a throw in a callback', (done) => { setImmediate(fail('callback')); });
    test('never done', (done) => {}, 20);
    test('too slow', () => new Promise(() => {}), 20);
    test('generator', function* () {
      try { yield Promise.reject(new Error('caught')); } catch (error) { log(error.message); }
    });
    test('generator that yields many', function* () {
      expect(yield [Promise.resolve(1), 2]).toEqual([1, 2]);
      log((yield { a: (function* () { return yield Promise.resolve(3); })() }).a);
    });
    test('throws nothing at all', () => { throw undefined; });
    test('counts', async () => { expect.assertions(2); await expect(turn()).resolves.toBe(); expect(1).toBe(1); });
    test('miscounts', () => { expect.assertions(2); expect(1).toBe(1); });
    test('has none', () => { expect.hasAssertions(); });
    test('nests', () => { test('inner', () => {}); });
    test('nests a hook', () => { afterEach(() => {}); });
    test('knows its name', () => log(expect.getState().currentTestName));`,
  titles: `
    class Cart {}
    describe(Cart, () => test(function total() {}, () => {}));
    describe(5, () => test('', () => {}));
    test('*stars*, [links](x), 1,5 and \`code\`', () => {});
    describe.each([[1, 2]])('%i and %i', (a, b) => test('sum ' + (a + b), () => {}));
    describe.each\`
      a
      \${{ b: 1 }}
    \`('$a.b of $a', ({ a }) => test('row', say(a.b)));
    test.each([[1]])('%s with done', (a, done) => { setImmediate(() => { log(a); done(); }); });
    test.each([])('no rows', () => {});
    test.each([[1]])('%s too slow', () => new Promise(() => {}), 20);`,
  concurrent: `
    hooks('file');
    const slow = (name, turns) => async () => {
      log(name + ' starts');
      await gates[turns];
      log(name + ' ends');
      opens[turns + 1]?.();
    };
    const opens = [];
    const gates = [undefined, ...[1, 2].map((n) => new Promise((open) => (opens[n] = open)))];
    test('plain', say('plain'));
    test.concurrent('a', slow('a', 2));
    test('between', say('between'));
    test.concurrent('b', slow('b', 1));
    describe('inner', () => { hooks('inner'); test.concurrent('d', say('d')); });
    test.concurrent('c', slow('c', 0));`,
  doubles: `
    const fs = require('node:fs');
    afterEach(() => { jest.useRealTimers(); jest.restoreAllMocks(); });
    test('a mocked fs keeps nothing from loading', () => {
      const read = jest.spyOn(fs, 'readFileSync').mockReturnValue('not code');
      expect(require('./counter').next()).toBe(1);
      expect(fs.readFileSync('x')).toBe('not code');
      expect(read).toHaveBeenCalledTimes(1);
    });
    test('modules load anew', () => {
      const first = require('./counter');
      jest.isolateModules(() => log(require('./counter').next()));
      log(require('./counter') === first);
      jest.resetModules();
      log(require('./counter').next());
    });
    test('timers', async () => {
      jest.useFakeTimers({ now: 1000 });
      setTimeout(say('late'), 500); setInterval(say('again'), 200); process.nextTick(say('tick'));
      log(jest.getTimerCount());
      await jest.advanceTimersByTimeAsync(500);
      log(Date.now());
    });
    test('streams flow under fake timers', async () => {
      jest.useFakeTimers();
      log(await require('node:stream').Readable.from(['a', 'b']).toArray());
    });
    test('a server answers under fake timers', async () => {
      jest.useFakeTimers();
      const server = require('node:http').createServer((_, response) => response.end('hello'));
      await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
      log(await (await fetch('http://127.0.0.1:' + server.address().port)).text());
      server.close().closeAllConnections();
      log(await require('node:timers/promises').setTimeout(1, 'real'));
    }, 60_000);
    test('a spy on a fake timer', () => {
      jest.useFakeTimers(); jest.spyOn(globalThis, 'setTimeout');
      setTimeout(say('rings'), 9); jest.runAllTimers();
      expect(setTimeout).toHaveBeenLastCalledWith(expect.any(Function), 9);
      setTimeout.mockRestore();
    });
    test('a limit holds under fake timers', () => { jest.useFakeTimers(); return turn(); }, 20);
    test('mocks', () => {
      const pet = { name: 'Rex', speak: () => 'woof' };
      jest.spyOn(pet, 'speak').mockReturnValueOnce('meow'); jest.replaceProperty(pet, 'name', 'Tom');
      log([pet.name, pet.speak(), pet.speak(), pet.speak.mock.calls.length]);
      jest.clearAllMocks(); log(pet.speak.mock.calls.length);
      jest.restoreAllMocks(); log([pet.name, jest.isMockFunction(pet.speak)]);
    });
    test('own matchers', async () => {
      expect.extend({ toBeEven: (n) => ({ pass: n % 2 === 0, message: () => 'odd' }) });
      expect({ n: 2, m: 3 }).toEqual({ n: expect.toBeEven(), m: expect.not.toBeEven() });
      await expect(Promise.resolve(3)).resolves.not.toBeEven();
      log('so far'); expect(3).toBeEven();
    });`,
};

const PLAIN = [
  ...['test', 'it', 'test.skip', 'xit', 'xtest', 'test.failing', 'it.skip.failing'],
  ...['test.concurrent', 'test.concurrent.skip', 'test.concurrent.failing'],
];
const FOCUSED = ['test.only', 'fit', 'test.only.failing', 'test.concurrent.only'];

/** Each keyword once with a passing and once with a failing function, and with `.each`. */
function everyForm(keywords) {
  return keywords.flatMap((keyword) => [
    `${keyword}('${keyword} passes', say('${keyword}'));`,
    `${keyword}('${keyword} fails', fail('${keyword}'));`,
    `${keyword}.each([1, 2])('${keyword} %i', (n) => { log(n); expect(n).toBe(1); });`,
  ]);
}
SCRIPTS.modifiers = [`hooks('file'); test.todo('later');`, ...everyForm(PLAIN)].join('\n');
SCRIPTS.focus = [`hooks('file'); test.todo('later');`, ...everyForm([...PLAIN, ...FOCUSED])].join(
  '\n',
);

/** A random tree. A skipped group holds no focus and no todo, for which Jest would run code. */
function tree(depth, mayFocus, isSkipped) {
  const focus = (...keywords) => (mayFocus && !isSkipped ? keywords : []);
  const leaf = fc
    .tuple(
      fc.constantFrom(...PLAIN, 'test', 'it', isSkipped ? 'it' : 'test.todo', ...focus(...FOCUSED)),
      fc.constantFrom('say', 'fail'),
    )
    .map(([keyword, body]) => `${keyword}('@'${keyword === 'test.todo' ? '' : `, ${body}('@')`});`);
  if (depth === 0) return leaf;
  const keywords = [
    'describe',
    'describe',
    'describe.each([1])',
    'describe.skip',
    'xdescribe.each([1])',
  ];
  const group = fc
    .constantFrom(...keywords, ...focus('describe.only', 'fdescribe', 'describe.only.each([1])'))
    .chain((keyword) =>
      fc
        .array(tree(depth - 1, mayFocus, isSkipped || /skip|^x/.test(keyword)), {
          minLength: 1,
          maxLength: 3,
        })
        .map((items) => `${keyword}('@', () => { hooks('@');\n${items.join('\n')}\n});`),
    );
  return fc.oneof(leaf, group, group);
}
const files = fc
  .boolean()
  .chain((mayFocus) => fc.array(tree(3, mayFocus), { minLength: 3, maxLength: 4 }));
fc.sample(files, { seed: 11, numRuns: 10 }).forEach((items, index) => {
  let count = 0;
  SCRIPTS[`random${index}`] = `hooks('file');\n${items.join('\n')}`.replace(
    /@/g,
    () => `n${count++}`,
  );
});

const folder = project({
  'package.json': '{ "jest": { "transform": {} } }',
  'counter.js': 'let count = 0; exports.next = () => ++count;',
  ...Object.fromEntries(
    Object.entries(SCRIPTS).map(([name, code]) => [`${name}.test.js`, PRELUDE + code]),
  ),
});
const seen = { jest: {}, specpage: {} };

function leavesOf(events, trail) {
  let child;
  return events.flatMap(([type, value]) => {
    if (type === 'child') child = value;
    if (type !== 'assert') return [];
    const [inner, names] = [child, [...trail, value.name]];
    child = undefined;
    const status = value.skip ? 'pending' : value.todo ? 'todo' : value.ok ? 'passed' : 'failed';
    return inner ? leavesOf(inner, names) : [[...names, status]];
  });
}

before(async () => {
  const jest = [
    path.join(ROOT, 'node_modules/jest/bin/jest.js'),
    '--json',
    '-i',
    '--no-cache',
    '--no-watchman',
  ];
  const [theirs, ours] = await Promise.all([
    folder.node([...jest, '--cacheDirectory=.cache'], { env: { RUNNER: 'jest' } }).ended,
    folder.run('*.test.js', { env: { RUNNER: 'specpage' } }),
  ]);
  for (const { name, assertionResults } of JSON.parse(theirs.stdout).testResults) {
    seen.jest[path.basename(name)] = assertionResults.map(({ ancestorTitles, title, status }) =>
      [...ancestorTitles, title, status].join(' › '),
    );
  }
  for (const [file, ...rest] of leavesOf(Parser.parse(ours.stdout), [])) {
    (seen.specpage[file] ??= []).push(rest.join(' › '));
  }
});

for (const name of Object.keys(SCRIPTS)) {
  test(`${name} runs as in Jest`, () => {
    const file = `${name}.test.js`;
    const logOf = (runner) =>
      existsSync(folder.path(`${file}.${runner}`))
        ? folder.read(`${file}.${runner}`).split('\n')
        : [];
    assert.ok(seen.jest[file].length > 0);
    assert.deepEqual(seen.specpage[file], seen.jest[file]);
    assert.deepEqual(logOf('specpage'), logOf('jest'));
  });
}
