import assert from 'node:assert/strict';
import { mkdirSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { test } from 'node:test';
import * as vocabulary from '../../build/api/vocabulary.js';
import { project, ROOT } from '../support/project.js';

const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc');

test('tsc accepts a strict consumer of all three entries, and finds its mistakes', async () => {
  // `top` is the one global that is not declared, since the DOM has one too.
  const globals = [...Object.keys(vocabulary).filter((name) => name !== 'top'), 'subject'];
  const methods = Object.getOwnPropertyNames(Object.getPrototypeOf(vocabulary.Expect()));
  const consumer = project({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        strict: true,
        noEmit: true,
        module: 'nodenext',
        types: ['node'],
        skipLibCheck: false,
      },
    }),
    'complete.ts': `
      import 'specpage/globals';
      import type { Graph } from 'specpage/expect';
      export const globals = [${globals.join(', ')}];
      export const methods: (keyof Graph)[] = ${JSON.stringify(methods)};`,
    'graphs.ts': `
      import Default, { Expect, type Graph } from 'specpage/expect';
      const text: Graph = Expect.create('text', true).asType().toBeEqual('string');
      export const holds: boolean = text('a') && text.eval(1, 2) && Default().import(text).compare();
      new Expect([(values) => values.slice(1)]).eight().uucfirst().ifUMatch(/a/, 'b').within(0.1, 1, 2);
      Expect().map((value, position, unit) => value + position.toFixed() + unit.trim(), 'kg');
      Expect.softFail = true;
      // @ts-expect-error -- no such method
      text.toBeEqal(1);
      // @ts-expect-error -- no pattern
      text.isMatch(5);
      // @ts-expect-error -- no order
      text.lt({});
      // @ts-expect-error -- no limit
      text.isWithin();
      // @ts-expect-error -- a transform takes nothing
      text.uc('a');
      // @ts-expect-error -- a process returns a list
      text.addProcess(() => true);
      // @ts-expect-error -- a number is no part of a graph
      Expect(5);
      // @ts-expect-error -- a switch is a boolean
      Expect.typeCheck = 'off';`,
    'library.ts': `
      import { assert, assert_error, assertGte, load, makeAssertion, run, type Result } from 'specpage';
      export const results: Result[] = await run('a.spec.md', { fail: ({ name }) => name.trim() });
      export const report: string = await (await load(() => {})).root.tap({ lang: 'de' });
      const made = makeAssertion('longer_than', '%s', (text: string, n: number) => text.length > n);
      made.assert_longer_than('abc', 2);
      made.assertNotLongerThan('abc', 3);
      makeAssertion('like', '%s', (a, b) => a.id == b.id).assertLike({ id: 1 }, { id: '1' });
      export const waits: Promise<void>[] = [
        assert_error(async () => {}),
        makeAssertion('ready', '%s', async () => true).assertReady(),
      ];
      const [first] = results as (Result | undefined)[];
      assert(first);
      first.label.trim();
      // @ts-expect-error -- the test takes a text first
      made.assertLongerThan(2, 'abc');
      // @ts-expect-error -- no such spelling
      made.assertlongerthan('abc', 2);
      // @ts-expect-error -- the bound is missing
      assertGte(1);
      // @ts-expect-error -- no such option
      await run([], { langauge: 'de' });`,
    'script.ts': `
      import 'specpage/globals';
      describe.each([1, 2])('group %i', (n) => {
        beforeEach(() => mayThrow(RangeError));
        it.concurrent.each([[1, 'a']])('row', (count, text) => expect(text.repeat(count * n)).never.toBe(''));
        test('all', (done) => {
          assert.equal(jest.fn(() => 1)(), 1);
          assert_type([], Array);
          assert_match(/a/, 'cat');
          Expect().first().ge(1)(n);
          done();
        });
      });
      // @ts-expect-error -- no such type
      assertNotType(1, 'strng');
      // @ts-expect-error -- the pattern comes first
      assert_match('cat', /a/);
      // @ts-expect-error -- no such modifier
      it.sikp('a');
      // @ts-expect-error -- no such matcher
      expect(1).toBee(1);`,
  });
  mkdirSync(consumer.path('node_modules'));
  symlinkSync(ROOT, consumer.path('node_modules/specpage'), 'junction');
  symlinkSync(
    path.join(ROOT, 'node_modules', '@types'),
    consumer.path('node_modules/@types'),
    'junction',
  );
  const { status, output } = await consumer.node([TSC]).ended;
  assert.equal(output, '');
  assert.equal(status, 0);
});
