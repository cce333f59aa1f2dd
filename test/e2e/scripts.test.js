import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project, runPage } from '../support/project.js';

const runScript = (name, text, ...words) => project({ [name]: text }).run(name, ...words);

test('titles are translated by shape, and failures point into the TypeScript', async () => {
  const script = `
    import { sum } from './sum';
    interface Row { a: number }
    enum Unused { a, b }

    describe('the sum', () => {
      test.each([[1.5, 2]])('adds %d and %d', (a: number, b: number) => expect(sum(a, b)).toBe(4));
      it('refuses "x"', async (): Promise<void> => {
        await null; sum('x' as never, 1);
      });
      it('waits', () => expect(Promise.resolve<number>(1)).resolves.toBe(2));
      it('is slow', () => new Promise<void>(() => {}), 10);
    });`;
  const files = {
    'sum.ts': `type N = number;\nexport function sum(a: N, b: N): N {\n  return Number(a.toFixed(1)) + b;\n}`,
    'a.spec.ts': script,
    'a/de.md': `| en | de |\n| - | - |\n| the sum | die Summe |\n| adds $1 and $2 | addiert $2 zu $1 |`,
  };
  for (const type of ['commonjs', 'module']) {
    const folder = project({ ...files, 'package.json': JSON.stringify({ type }) });
    const { points, stdout } = await folder.run('a.spec.ts', '--lang', 'de');
    assert.deepEqual(
      points.map(({ name, diag }) => `${name} ${diag.at}`),
      [
        'addiert 2 zu 1,5 a.spec.ts:6:87',
        'refuses "x" a.spec.ts:8:17',
        'waits a.spec.ts:10:65',
        'is slow a.spec.ts:11:3',
      ],
    );
    assert.match(stdout, /not ok 1 - die Summe/);
    assert.match(stdout, /sum\.ts:3:19/);
  }
});

test('a misuse fails its own case, at its line, in the language of the report', async () => {
  const misuses = [
    [`test.each([])('a', () => {});`, /no rows/],
    [`test.skip.each('a | b', [1])('a', () => {});`, /columns a \| b/],
    ["test.each`\\n a | b \\n ${1}`('a', () => {});", /columns a \| b/],
    [`describe.each(5)('a', () => {});`, /takes an array/],
    [`test('a', () => { it('b', () => {}); });`, /it cannot be called inside a running case/],
    [`test('a', async (done) => done());`, /done and also returns a promise/],
    [`test('a', (done) => { done(); done(); });`, /more than once/],
    [`test.failing('a', () => jest.mock('fs'));`, /Module mocks are not offered/],
    [`test('a', () => expect(1).toMatchSnapshot());`, /Snapshots are not offered/],
    [`test.todo('a', () => {});`, /test.todo takes only a title/],
    [`test('a', 5);`, /needs a function, but got 5/],
    [`test(() => {});`, /must be a title/],
    [`describe('a', async () => {});`, /must not be asynchronous/],
    [`describe('a', () => { beforeAll(() => {}); });`, /would never run/],
    [`describe('a', () => { afterEach('b'); });`, /afterEach needs a function/],
    [`describe.skip('a', () => { test('b', () => {}); null.c; });`, /reading 'c'/],
    [`describe('a', () => { beforeEach(() => it('b')); it('c', () => {}); });`, /inside a/],
  ];
  const folder = project({
    'a.test.js': [...misuses.map(([code]) => code), `test('fine', () => {});`].join('\n'),
  });
  const [english, german] = await Promise.all([
    folder.run('a.test.js'),
    folder.run('a.test.js', '--lang=de'),
  ]);
  misuses.forEach(([code, pattern], index) => {
    const { verdict, diag } = english.points[index];
    assert.equal(verdict, 'not ok', code);
    assert.match(diag.message, pattern);
    assert.match(diag.at, new RegExp(`^a.test.js:${index + 1}:`), code);
    if (!code.includes('null.c')) assert.notEqual(german.points[index].diag.message, diag.message);
  });
  assert.equal(english.verdicts.at(-1), 'ok fine');
});

test('whatever a case does to its process, it fails and the rest still run', async () => {
  const deeds = {
    loops: 'for (;;);',
    hangs: 'return new Promise(() => {});',
    exits: 'try { process.exit(0); } catch {}',
    'is killed': 'process.kill(process.pid, "SIGKILL");',
    'throws undefined': 'throw undefined;',
    'leaves a rejection': 'Promise.reject(new Error("lost"));',
    'forgets await': 'expect(Promise.resolve(1)).resolves.toBe(1);',
  };
  const cases = Object.entries(deeds).map(
    ([name, code]) => `test('${name}', () => { ${code} }, 200);`,
  );
  const { verdicts, status } = await runScript(
    'a.test.ts',
    `let isSetUp: boolean; beforeAll(() => { isSetUp = true; });
    ${cases.join('\n')}
    test.failing('times out', () => new Promise(() => {}), 20);
    describe('hook', () => { beforeAll(() => { throw 1; }); test('is blocked', () => {}); });
    test('is last', () => { console.log('not ok 99 - printed'); expect(isSetUp).toBe(true); });`,
  );
  const failed = [...Object.keys(deeds), 'times out', 'is blocked'].map((name) => `not ok ${name}`);
  assert.deepEqual(verdicts, [...failed, 'ok is last']);
  assert.equal(status, 1);
});

test('a script whose cases pass is still red for what happens around them', async () => {
  const passing = `test('passes', () => expect(1).toBe(1));`;
  const scripts = {
    empty: `describe('nothing', () => {});`,
    exits: `${passing} process.exit(0);`,
    throws: `${passing} throw new Error('top');`,
    mocks: `import fs from 'fs'; jest.mock('fs'); ${passing}`,
    afterAll: `${passing} afterAll(() => Promise.reject(new Error('after')));`,
    late: `test('passes', () => { setTimeout(() => expect(1).toBe(2), 10); });`,
    lateDone: `test('passes', (done) => { done(); setTimeout(done, 10, new Error('late')); });`,
    lateTest: `new Promise((resolve) => test('passes', () => resolve())).then(() => test('late', () => {}));`,
    focus: passing.replace('test', 'test.only'),
  };
  const folder = project(
    Object.fromEntries(Object.entries(scripts).map(([name, code]) => [`${name}.js`, code])),
  );
  const { stdout } = await folder.run('*.js', { env: { CI: '1' } });
  for (const name of Object.keys(scripts))
    assert.match(stdout, new RegExp(`^not ok \\d+ - ${name}.js`, 'm'));
});

test('.extract passes the values of a title, and sets the subject', async () => {
  const { verdicts, stdout } = await project({
    'cart.ts': `export const prices = { tea: 2, of(item: 'tea') { return this[item]; } };`,
    'a.test.js': `
      extractor({ name: 'colour', pattern: /#([0-9a-f]{6})/, cast: (_, hex) => parseInt(hex, 16) });
      describe.extract('[the cart](./cart.ts)', () => {
        for (const item of Object.keys(subject.prices)) it('lists ' + item, () => expect(subject.prices).toHaveProperty(item));
        describe.extract('\`prices.of\`', () => {
          it.extract('asks 2 for "tea"', (price, item) => expect(subject(item)).toBe(price));
        });
        context.extract('with 3 items', (count) => {
          they.extract('are #0000ff', (colour, done) => { expect([count, colour]).toEqual([3, 255]); done(); });
          it.extract.each([[5]])('take the row of %i and not 6', (...values) => expect(values).toEqual([5]));
        });
      });
      it('has no subject, and no values for 1', (...values) => expect([subject, typeof values[0]]).not.toContain('number'));
      describe.skip.extract('\`./nowhere\`', () => it('is skipped', () => {}));
      describe.extract('\`./nowhere\`', () => it('is blocked', () => {}));`,
  }).run('a.test.js');
  assert.deepEqual(verdicts, [
    ...[
      'lists tea',
      'lists of',
      'asks 2 for "tea"',
      'are #0000ff',
      'take the row of 5 and not 6',
    ].map((name) => `ok ${name}`),
    'ok has no subject, and no values for 1',
    'skip is skipped',
    'not ok is blocked',
  ]);
  assert.match(stdout, /ok 1 - the cart\n[^]*The subject .\/nowhere was not found/);
});

test('every alias has its role', async () => {
  const groups = ['top', 'world', 'describe', 'spec', 'context'];
  const cases = ['test', 'it', 'they', 'should'];
  const forms = (prefix) => [
    ...groups.map((word) => `${prefix}${word}('g', () => it('${prefix}${word}', () => {}));`),
    ...cases.map((word) => `${prefix}${word}('${prefix}${word}', () => {});`),
  ];
  const { verdicts } = await project({
    'a.js': [...forms(''), ...forms('x'), `it('bare');`].join('\n'),
    'b.js': [...forms('f'), `it('other', () => {});`].join('\n'),
    'c.js': `
      const log = [];
      for (const name of ['before', 'after', 'setup', 'teardown']) globalThis[name](() => log.push(name));
      it('one', () => expect(log).toEqual(['before', 'setup']));
      it('two', () => expect(log.slice(2)).toEqual(['after', 'teardown', 'before', 'setup']));`,
  }).run('*.js');
  const all = (start) => [...groups, ...cases].map((word) => start + word);
  assert.deepEqual(verdicts, [
    ...all('ok '),
    ...all('skip x'),
    'todo bare',
    ...all('ok f'),
    'skip other',
    'ok one',
    'ok two',
  ]);
});

test('--max-concurrency bounds the cases in flight, and a line selects its case', async () => {
  const folder = project({
    'a.js': `
      let [now, most] = [0, 0];
      describe.concurrent('many', () => {
        beforeEach(() => { most = Math.max(most, ++now); });
        test.each([1, 2, 3, 4])('%i', async () => {
          await new Promise(setImmediate); now -= 1;
        });
      });
      test('were two', () => expect(most).toBe(2));`,
  });
  assert.equal((await folder.run('a.js', '--max-concurrency=2')).status, 0);
  assert.deepEqual((await folder.run('a.js:5')).verdicts, ['ok 1', 'ok 2', 'ok 3', 'ok 4']);
});

test("the same functions work in a page's blocks, and end with the page", async () => {
  const { verdicts, points } = await project({
    'a.spec.md': `
      # describe functions
      js: const log = []; beforeEach(() => log.push('hook')); jest.spyOn(Math, 'hypot').mockReturnValue(0);
      js: test.each\`\\n n \\n \${1} \${2}\`('row $n', ({ n }, done) => { expect(log).toHaveLength(n); done(); });
      ts: describe('inner', () => { it.failing('fails', () => expect(<number>1).toBe(2)); it('is wrong', () => expect(1).toBe(2)); });
      ## context with focus
      js: fit('focused', () => {}); it('unfocused', () => {});
      ## it fakes timers
      js: jest.useFakeTimers(); const f = jest.fn(); setTimeout(f, 1e6); jest.runAllTimers(); expect(f).toHaveBeenCalled();
      ## it nests
      js: it('inner', () => {});`,
    'b.spec.md': `
      # describe the next page
      ## it has real ones
      js: await new Promise((resolve) => setTimeout(resolve)); expect(Math.hypot(1)).toBe(1); expect(process.nextTick.clock).toBe();`,
  }).run('--workers=1');
  assert.deepEqual(verdicts, [
    ...['ok row 1', 'ok row 2', 'ok fails', 'not ok is wrong', 'ok focused', 'skip unfocused'],
    ...['ok fakes timers', 'not ok nests', 'ok has real ones'],
  ]);
  assert.equal(points[3].diag.at, 'a.spec.md:9:112');
});

test('a failed check is told in the language of the report, with its values', async () => {
  const checks = [
    [`expect({ a: 1 }).toEqual({ a: 2 })`, /"a": 2/, /"a": 1/],
    [`expect([1]).never.toContain(1)`, /1/, /1/],
    [`expect(() => null.a).toThrow(RangeError)`, /RangeError/, /TypeError/],
    [`expect(1).toMatch(/a/)`, /a/, /1/],
    [`const f = jest.fn(); f(1); expect(f).toBeCalledWith(2)`, /2/, /1/],
    [`await expect(Promise.reject(1)).rejects.toBe(2)`, /2/, /1/],
    [`expect.assertions(2)`, /2/, /0/],
    [`assert.deepEqual([1], [2])`, /2/, /1/],
    [`import { equal } from 'node:assert'; equal(1, 2)`, /2/, /1/],
    [`await assert.rejects(Promise.reject(new Error('a')), { message: 'b' })`, /b/, /a/],
  ];
  const page = `# describe checks\n${checks.map(([code]) => `## it fails\njs: ${code}`).join('\n')}`;
  const { points } = await runPage(page, '--lang=uk');
  checks.forEach(([code, expected, received], index) => {
    const { diag } = points[index];
    assert.match(diag.message.replace('toMatch', ''), /^\P{Script=Latin}+$/u, code);
    assert.match(
      JSON.stringify(Object.entries(diag).find(([key]) => /expected/i.test(key))?.[1]).replace(
        /\\/g,
        '',
      ),
      expected,
      code,
    );
    assert.match(JSON.stringify(diag.received).replace(/\\/g, ''), received, code);
    assert.match(diag.at, new RegExp(`^s.spec.md:${4 + index * 4}:`), code);
  });
});

test('NODE_ENV is "test" unless it is set, as Jest suites assume', async () => {
  const files = project({ 'a.test.js': `test(process.env.NODE_ENV, () => {});` });
  assert.deepEqual((await files.run('a.test.js')).verdicts, ['ok test']);
  const staged = await files.run('a.test.js', { env: { NODE_ENV: 'staging' } });
  assert.deepEqual(staged.verdicts, ['ok staging']);
});

test('expect refuses a second argument, which nothing would check', async () => {
  const { points } = await runScript('a.test.js', `test('adds', () => { expect(1 + 1, 3); });`);
  assert.deepEqual([points[0].verdict, points[0].diag.at], ['not ok', 'a.test.js:1:22']);
});
