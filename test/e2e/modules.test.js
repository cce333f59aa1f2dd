import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import Module from 'node:module';
import { test } from 'node:test';
import { project } from '../support/project.js';

/** Every case must pass, and there must be so many. */
function assertGreen({ points, status, output }, count) {
  assert.equal(status, 0, output);
  assert.equal(points.filter(({ verdict }) => verdict === 'ok').length, count, output);
}

const within = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

const SOURCES = {
  'lib/index.ts': `export * from './sum'; export { default as Cart } from './cart.js'; export type { Item } from './cart';`,
  'lib/sum.ts': `export enum Sign { Plus = 1 } export const sum = (a: number, b: number) => a + b;`,
  'lib/cart.ts': `export interface Item {} export default class Cart { constructor(public size = 2) {} }`,
  'counter.js': `export let count = 0; export function next() { return ++count; }`,
  'even.ts': `import { isOdd } from './odd'; export function isEven(n: number): boolean { return n === 0 || isOdd(n - 1); }`,
  'odd.ts': `import { isEven } from './even'; export const isOdd = (n: number): boolean => n !== 0 && isEven(n - 1);`,
  'data.json': '{ "answer": 42 }',
  'old.cjs': `module.exports = { named: 1, other() {} };`,
  'new.mjs': `export default 'modern';`,
  'helper.ts': `
    import { expect, test } from '@jest/globals';
    import { carp } from 'specpage';
    export const define = () => test('from a helper', () => { carp('hello'); expect(1).toBe(1); });`,
  'node_modules/dual/package.json': '{ "exports": { "import": "./i.mjs", "require": "./r.cjs" } }',
  'node_modules/dual/i.mjs': 'export class Thing {}',
  'node_modules/dual/r.cjs': 'exports.Thing = class {};',
  'thing.ts': `import { Thing } from 'dual'; export const thing = new Thing();`,
};
const SUITE = `
  import { strictEqual } from 'node:assert';
  import { Thing } from 'dual';
  import { Cart, Sign, sum } from './lib';
  import { count, next } from './counter';
  import { isEven } from './even.js';
  import data from './data.json';
  import old, { named } from './old.cjs';
  import modern from './new.mjs';
  import { define } from './helper';
  import { thing } from './thing';
  define();
  test('folders and TypeScript', () => strictEqual(sum(new Cart().size, Sign.Plus), 3));
  test('live bindings', () => { next(); expect(count).toBe(1); });
  test('cycles', () => expect(isEven(4)).toBe(true));
  test('other formats', () => expect([data.answer, old.named, named, modern]).toEqual([42, 1, 1, 'modern']));
  test('one instance', async () => {
    expect((await import('./counter')).next).toBe(next);
    expect(thing).toBeInstanceOf(Thing);
  });
  test('its own place', () => expect(decodeURIComponent(import.meta.url)).toContain('a b#c%20d'));`;

test('a suite with import syntax runs in every kind of package, at an awkward path', async () => {
  const manifests = {
    none: '{}',
    commonjs: '{ "type": "commonjs" }',
    module: '{ "type": "module" }',
  };
  const files = Object.entries(manifests).map(([name, manifest]) =>
    within(`a b#c%20d/${name}`, {
      ...SOURCES,
      'package.json': manifest,
      'a.test.ts': SUITE,
      'b.test.js': SUITE,
      'c.test.mts': SUITE,
      'd.test.ts': `${SUITE}\n  await Promise.resolve();`,
    }),
  );
  const folder = project(Object.assign({}, ...files));
  const result = await folder.run('*/*/*.test.*');
  assertGreen(result, 3 * 4 * 7);
  assert.doesNotMatch(result.output, /Warning|Unassertive/);
});

test('a suite written for Babel or ts-jest has their interop', async () => {
  const result = await project({
    ...SOURCES,
    'tsconfig.json': '{ // base\n "extends": "./base", }',
    'base.json': '{ "compilerOptions": { "experimentalDecorators": true } }',
    'total.ts': `import { sum } from './lib/sum'; export const total = () => sum(1, 2);`,
    'read.js': `import { readFileSync } from 'fs'; export default () => readFileSync('nowhere');`,
    'types.ts': `import { Item } from './lib/cart'; export { Item }; export { Item as Other } from './lib/cart';`,
    'assigned.ts': `import path = require('path'); export = { sep: path.sep };`,
    'setup.ts': `import { next } from './counter'; next();`,
    'a.test.ts': `
      import * as fs from 'fs';
      import * as sums from './lib/sum';
      import { count } from './counter';
      import { total } from './total';
      import read from './read';
      import './types';
      import assigned from './assigned';
      test('a spy on an export', () => { jest.spyOn(sums, 'sum').mockReturnValue(9); expect(total()).toBe(9); });
      test('a spy on a built-in', () => {
        const spy = jest.spyOn(fs, 'readFileSync').mockReturnValue('text');
        expect(read()).toBe('text');
        expect(require('./data.json').answer).toBe(42);
        spy.mockRestore();
      });
      test('require gets the same module', () => expect(require('./lib/sum')).toBe(sums));
      test('so does a set-up module', () => expect(count).toBe(1));
      test('CommonJS names', () => expect(require('path').dirname(__filename)).toBe(__dirname));
      test('export =', () => expect(assigned.sep).toHaveLength(1));
      test('old decorators', () => {
        const mark = jest.fn();
        class Service { run(@mark input: string) {} }
        expect(mark).toHaveBeenCalledWith(Service.prototype, 'run', 0);
      });`,
    'b.test.cjs': `
      const read = jest.spyOn(require('fs'), 'readFileSync').mockReturnValue('not code');
      const { sum } = require('./lib');
      read.mockRestore();
      require('./helper').define();
      test('require of TypeScript', () => expect(sum(require('./lib/sum.js').Sign.Plus, 1)).toBe(2));
      test('import() of TypeScript', async () => expect((await import('./even')).isEven(2)).toBe(true));`,
    'c.test.cts': `const { test: own } = require('specpage'); own('cts', () => expect(<number>1).toBe(1));`,
  }).run('*.test.*', '--setup', 'setup.ts');
  assertGreen(result, 11);
});

test('a suite that needs real ES modules gets them', async () => {
  const result = await project({
    'node_modules/only/package.json': '{ "exports": { "import": "./i.mjs" } }',
    'node_modules/only/i.mjs': 'export default 1;',
    'uses.js': `export { default } from 'only';`,
    'waits.ts': `export const late: number = await Promise.resolve(2);`,
    'a.test.js': `import one from './uses'; test('a', () => expect([one, typeof require]).toEqual([1, 'function']));`,
    'b.test.ts': `import { late } from './waits'; test('b', () => expect(late).toBe(2));`,
    'c.test.ts': `
      export {};
      test('c', async () => expect([(await import('./waits')).late, (await import('only')).default]).toEqual([2, 1]));`,
  }).run('*.test.*');
  assertGreen(result, 3);
});

test('an error in loading points into the module that has it', async () => {
  const faults = {
    'syntax.ts': ['export const a: number = 1;\nexport const b = ;', '2:18'],
    'loose.js': ['export const a = 1;\nexport const b = ;', '2:18'],
    'native.mjs': ['export const a = 1;\nexport const b = ;', '2:18'],
    'plain.cjs': ['exports.a = 1;\nexports.b = ;', '2:13'],
    'missing.ts': ['// first\nimport "./nowhere";', '2:'],
    'absent.mjs': ['// first\nimport "nowhere";', '2:'],
    'throws.ts': ['enum E { a }\n\nexport const b = JSON.parse("{" as string);', '3:23'],
  };
  const files = {};
  for (const [name, [code]] of Object.entries(faults)) {
    files[name] = code;
    for (const kind of ['ts', 'mjs'])
      files[`${name}.test.${kind}`] = `import './${name}'; test('a', () => {});`;
  }
  const { points, status } = await project(files).run('*.test.*');
  assert.equal(status, 1);
  assert.equal(points.length, Object.keys(faults).length * 2);
  for (const { name, verdict, diag } of points) {
    const module = name.replace(/\.test\..*/, '');
    assert.equal(verdict, 'not ok');
    assert.ok(
      JSON.stringify(diag).includes(`${module}:${faults[module][1]}`),
      `${name} ${JSON.stringify(diag)}`,
    );
  }
});

test('a page has one instance of a module, by whatever route it comes', async () => {
  const page = `
    # describe [a counter](./leaf.ts)
    ## it is the imported one
    js: import * as leaf from './leaf'; expect(leaf).toBe(subject);
    ## it is the required one
    js: expect(require('./leaf').next).toBe(subject.next);
    ## it is the one that other modules get
    js: import { next } from './branch'; next(); expect(subject.count).toBe(1);
    ## it is so for a module with imports
    js: import { own } from './branch'; expect(require('./branch').own).toBe(own);
    ## it is so if it is required first
    js: const { own } = require('./twig'); expect((await import('./twig')).own).toBe(own);
    ## it fails in its own lines
    js: try { subject.fail(); } catch (error) { expect(error.stack).toContain('leaf.ts:4:35'); } expect.hasAssertions();
    ## it throws again what it threw in loading
    js: for (const _ of [1, 2]) await expect(import('./throws')).rejects.toThrow('broken');`;
  const files = {
    'leaf.ts': `export let count: number = 0;\nexport const next = () => ++count;\ntype T = 1;\nexport const fail = () => { throw new Error(); };\nexport default 1;`,
    'branch.ts': `export { next } from './leaf'; export const own = {};`,
    'twig.ts': `import './leaf'; export const own = {};`,
    'throws.ts': `export const a: number = 1; throw new Error('broken');`,
  };
  const folder = project({
    ...within('loose', { ...files, 'a.spec.md': page }),
    ...within('module', { ...files, 'a.spec.md': page, 'package.json': '{ "type": "module" }' }),
    'loose/b.spec.md': `# describe \`./throws\`\n## it never runs\njs: expect(1).toBe(1);`,
  });
  const [green, red] = await Promise.all([
    folder.run('*/a.spec.md', '--isolate'),
    folder.run('loose/b.spec.md'),
  ]);
  assertGreen(green, 14);
  assert.match(red.output, /broken[^]*throws\.ts:1:35/);
});

/** For each name and its code: a page's case, or a script's. */
const asPage = (cases) =>
  Object.entries(cases).reduce(
    (page, [name, code]) => `${page}\n## it ${name}\njs: ${code}`,
    '# describe it',
  );
const asScript = (cases) =>
  Object.entries(cases)
    .map(([name, code]) => `test('${name}', async () => { ${code} });`)
    .join('\n');

test('a CommonJS script has one instance of TypeScript, with its spies', async () => {
  const folder = project({
    'price.ts': `export function price(): number { return 1; } export function later() { later = () => 2; return 1; }`,
    'cart.ts': `import { price } from './price'; export const total = () => 2 * price();`,
    'a.test.js': `
      afterEach(() => jest.restoreAllMocks());
      ${asScript({
        'imports first': `expect((await import('./price')).price).toBe(require('./price').price);`,
        'sees a spy': `jest.spyOn(require('./price'), 'price').mockReturnValue(5); expect((await import('./cart')).total()).toBe(10);`,
        'has live functions': `const prices = await import('./price'); expect([prices.later(), prices.later()]).toEqual([1, 2]);`,
        'sees it go': `expect((await import('./cart')).total()).toBe(2);`,
      })}`,
  });
  assertGreen(await folder.run('a.test.js'), 4);
});

test('specifiers mean what they mean to Node', async () => {
  const gives = (specifier, value) =>
    `expect((await import(${specifier})).value).toBe('${value}');`;
  const CASES = {
    'reads a linked package': gives(`'workspace'`, 'linked'),
    'reads a final slash': gives(`'./lib/'`, 'folder'),
    'reads a dot': gives(`'./lib/dot'`, 'folder'),
    'prefers a file otherwise': gives(`'./lib'`, 'file'),
    'reads imports with .js': gives(`'#lib/a.js'`, 'a'),
    'reads imports with no extension': gives(`'#lib/a'`, 'a'),
    'reads escapes': gives(`'./lib/b%20c'`, 'b c'),
    'reads a URL': gives(`new URL('./lib/a.js', import.meta.url).href`, 'a'),
    'keeps a query': `expect((await import('./lib/a.js?new')).own).not.toBe((await import('./lib/a.js')).own);`,
    'finds the names of CommonJS': `expect(await (await import('./names.mjs')).all()).toEqual([1, 2, 3, 1, 2, 3]);`,
    'keeps type out of node_modules': `expect((await import('./node_modules/bare/a.js')).default).toBe('bare');`,
    'resolves as import does': `expect(['dual', 'file:///C:/a.js', 'fs'].map((each) => import.meta.resolve(each))).toEqual([new URL('./node_modules/dual/i.mjs', import.meta.url).href, 'file:///C:/a.js', 'node:fs']);`,
    'resolves to files': `expect((await import('./resolves.mjs')).urls).toEqual(['./data.json', './a.cts'].map((each) => new URL(each, import.meta.url).href));`,
  };
  const WRAPPED = {
    'has the names of a wrapper': `expect((await import('dual')).further).toBe(1);`,
  };
  const files = {
    'lib.ts': `export const value = 'file';`,
    'lib/index.ts': `export const value = 'folder';`,
    'lib/dot.ts': `export { value } from '.';`,
    'lib/a.ts': `export const value = 'a', own = {};`,
    'lib/b c.ts': `export const value = 'b c';`,
    'a.cts': `export const a: number = 1;`,
    'b.cts': `exports.b = 2 as number;`,
    'c.cts': `export = { c: 3, get lazy() { throw new Error('read'); } };`,
    'names.mjs': `
      import * as a from './a.cts';
      import * as b from './b.cts';
      import * as c from './c.cts';
      const later = async (name) => (await import('./' + name + '.cts?later'))[name];
      export const all = () => Promise.all([a.a, b.b, c.c, ...['a', 'b', 'c'].map(later)]);`,
    'data.json': '{}',
    'resolves.mjs': `export const urls = ['./data.json', './a.cts'].map((each) => import.meta.resolve(each));`,
    'node_modules/bare/a.js': `module.exports = 'bare';`,
    'node_modules/dual/package.json': SOURCES['node_modules/dual/package.json'],
    'node_modules/dual/i.mjs': `export { default } from './r.cjs'; export const further = 1;`,
    'node_modules/dual/r.cjs': `exports.a = 1;`,
    'workspace/package.json': '{ "type": "module", "exports": { "import": "./a.ts" } }',
    'workspace/a.ts': `export { value } from './b.js';`,
    'workspace/b.ts': `export const value: string = 'linked';`,
    'a.spec.md': asPage({
      ...CASES,
      ...WRAPPED,
      'has both kinds': `import { a, further } from 'dual'; expect([a, further]).toEqual([1, 1]);`,
    }),
    'b.test.mts': asScript({ ...CASES, ...WRAPPED }),
    'c.test.cts': asScript(CASES),
    'package.json': '{ "type": "module", "imports": { "#lib/*": "./lib/*" } }',
  };
  const folder = project(files);
  symlinkSync(folder.path('workspace'), folder.path('node_modules/workspace'), 'junction');
  assertGreen(await folder.run('a.spec.md', '*.test.*'), 3 * 13 + 3);
});

const WATCH = `
  const Module = require('node:module');
  const { register } = Module;
  Module.register = (...values) => { globalThis.startedThread = true; return register(...values); };`;

test('plain pages load neither the hooks nor any of Jest', async () => {
  const result = await project({
    'watch.cjs': WATCH,
    'one.ts': `import path from 'node:path'; export const sep: string = path.sep;`,
    'two.js': `export { three } from './three.mjs';`,
    'three.mjs': `export { three } from './four.mjs';`,
    'four.mjs': `export const three = 3;`,
    'a.spec.md': `
      # describe \`./one.ts\`
      ## it loads
      js: expect(subject.sep).toHaveLength(1);
      # describe \`./two.js\`
      ## it loads too
      js: expect({ ...subject }).toEqual({ three: 3 });
      ## it needed little
      js: assert.deepEqual(Object.keys(require.cache).filter((file) => /node_modules.(@?jest|expect|pretty-format)/.test(file)), []);
      js: assert.equal(globalThis.startedThread, undefined);
      # describe \`./five.ts\`
      ## it needs the thread for more
      js: expect(globalThis.startedThread).toBe(${Module.registerHooks ? undefined : true});`,
    'five.ts': `import './one';`,
  }).run('--setup', 'watch.cjs');
  assertGreen(result, 4);
});
