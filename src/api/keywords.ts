import { MODIFIERS } from '../engine/case.js';
import type { Callback } from '../engine/invoke.js';
import type { HookRole } from '../model/job.js';
import { message } from '../model/message.js';
import { showInline } from '../problems/show.js';
import { callerOf, currentCollection } from './collection.js';
import { defineCase, type Definition, titleOf } from './define.js';
import { expandTable } from './each.js';
import { defineHook } from './steps.js';
import type { Describe, EachKeywords, Hook, Test } from './types.js';

type Chain = Pick<Definition, 'name' | 'type' | 'modifiers'> & {
  readonly table?: readonly unknown[];
};

/** The function for a keyword, on which each modifier leads to the function for a longer chain. */
function definer(chain: Chain): unknown {
  const define = (title: unknown, callback?: unknown, timeout?: unknown): void => {
    const into = currentCollection(chain.name);
    const at = callerOf(into.running);
    for (const part of partsOf(chain, title, callback)) {
      defineCase(into, { ...chain, callback, timeout, at: { ...at }, ...part });
    }
  };
  for (const modifier of [...MODIFIERS, 'extract']) {
    Object.defineProperty(define, modifier, {
      get: () =>
        definer({
          ...chain,
          name: `${chain.name}.${modifier}`,
          modifiers: { ...chain.modifiers, [modifier]: true },
        }),
    });
  }
  return Object.assign(define, { each: (...table: unknown[]) => definer({ ...chain, table }) });
}

/** What sets apart each of the cases that one call defines: one, or one for each row. */
function partsOf(
  { name, type, table }: Chain,
  given: unknown,
  callback: unknown,
): (Partial<Definition> & Pick<Definition, 'title'>)[] {
  const title = titleOf(given);
  if (title === undefined) {
    return [{ title: showInline(given), misuse: message('misuse.wantsTitle', { name }) }];
  }
  if (!table) return [{ title }];
  const isFunction = typeof callback === 'function';
  const rows = expandTable(
    table,
    title,
    isFunction ? (callback as Callback) : () => undefined,
    type === 'it',
  );
  if (!Array.isArray(rows)) return [{ title, misuse: rows }];
  return rows.map((row) => (isFunction ? { ...row, isRow: true } : { title: row.title }));
}

const chains: Chain[] = [];

function keyword(
  name: string,
  type: Chain['type'],
  modifiers: Chain['modifiers'] = {},
): Test & Describe {
  chains.push({ name, type, modifiers });
  return definer({ name, type, modifiers }) as Test & Describe;
}

function hook(name: string, role: HookRole): Hook {
  return (callback, timeout) => defineHook(name, role, callback, timeout);
}

const SKIP = { skip: true };
const ONLY = { only: true };

export const top: Describe = keyword('top', 'top');
export const world: Describe = keyword('world', 'top');
export const describe: Describe = keyword('describe', 'describe');
export const spec: Describe = keyword('spec', 'describe');
export const context: Describe = keyword('context', 'context');
export const test: Test = keyword('test', 'it');
export const it: Test = keyword('it', 'it');
export const they: Test = keyword('they', 'it');
export const should: Test = keyword('should', 'it');

export const xtop: Describe = keyword('xtop', 'top', SKIP);
export const xworld: Describe = keyword('xworld', 'top', SKIP);
export const xdescribe: Describe = keyword('xdescribe', 'describe', SKIP);
export const xspec: Describe = keyword('xspec', 'describe', SKIP);
export const xcontext: Describe = keyword('xcontext', 'context', SKIP);
export const xtest: Test = keyword('xtest', 'it', SKIP);
export const xit: Test = keyword('xit', 'it', SKIP);
export const xthey: Test = keyword('xthey', 'it', SKIP);
export const xshould: Test = keyword('xshould', 'it', SKIP);

export const ftop: Describe = keyword('ftop', 'top', ONLY);
export const fworld: Describe = keyword('fworld', 'top', ONLY);
export const fdescribe: Describe = keyword('fdescribe', 'describe', ONLY);
export const fspec: Describe = keyword('fspec', 'describe', ONLY);
export const fcontext: Describe = keyword('fcontext', 'context', ONLY);
export const ftest: Test = keyword('ftest', 'it', ONLY);
export const fit: Test = keyword('fit', 'it', ONLY);
export const fthey: Test = keyword('fthey', 'it', ONLY);
export const fshould: Test = keyword('fshould', 'it', ONLY);

export const beforeAll: Hook = hook('beforeAll', 'beforeAll');
export const afterAll: Hook = hook('afterAll', 'afterAll');
export const beforeEach: Hook = hook('beforeEach', 'beforeEach');
export const afterEach: Hook = hook('afterEach', 'afterEach');
export const before: Hook = hook('before', 'beforeEach');
export const setup: Hook = hook('setup', 'beforeEach');
export const after: Hook = hook('after', 'afterEach');
export const teardown: Hook = hook('teardown', 'afterEach');

/** The keywords for the rows of a table, in any form that `.each` takes: `each(rows).test(…)`. */
export function each(...table: unknown[]): EachKeywords {
  const entries = chains.map((chain) => [chain.name, definer({ ...chain, table })]);
  return Object.fromEntries(entries) as EachKeywords;
}
