import path from 'node:path';
import { parseBlock } from '../code/block.js';
import { type Binding, constant, type Lookup } from '../code/scope.js';
import { columnKey } from '../description/columns.js';
import type { ReadOptions } from '../description/read.js';
import { readYaml } from '../files/yaml.js';
import { message } from '../model/message.js';
import type { Loader } from '../modules/loader.js';
import type { SyntaxNode } from '../modules/syntax.js';
import { Fault, malformed, reasonOf } from '../problems/fault.js';
import type { Fence } from './fences.js';
import type { Contents } from './plan.js';
import { isEmpty, readRow, type Row, rowObject } from './rows.js';
import type { Source } from './source.js';

/** What a case's heading and contents give to its code. */
export interface Facts {
  readonly args: readonly unknown[];
  /** What `$1`… stand for: its own values, or those of a `context` above if it has none. */
  readonly numbered: readonly unknown[];
  readonly row?: Row;
  /** The row is from the heading's own table. */
  readonly isEach: boolean;
  readonly contents: Contents;
  readonly options: ReadOptions;
}

/** The names that every block of a page sees, as a CommonJS module would. */
export function moduleNames(source: Source, loader: () => Loader): Lookup {
  const module = { exports: {} };
  const names = new Map<string, Binding>([
    ['require', { get: () => loader().require }],
    ['__filename', constant(source.absolute)],
    ['__dirname', constant(path.dirname(source.absolute))],
    ['module', constant(module)],
    ['exports', { get: () => module.exports, set: (value) => (module.exports = value as object) }],
  ]);
  return (name) => names.get(name);
}

export function factNames(facts: Facts, source: Source): Lookup {
  let made: Map<string, Binding> | undefined;
  const once = (name: string, make: () => unknown): Binding => {
    let binding = (made ??= new Map<string, Binding>()).get(name);
    let result: { value: unknown } | undefined;
    if (!binding) made.set(name, (binding = { get: () => (result ??= { value: make() }).value }));
    return binding;
  };
  const { numbered, row, contents } = facts;
  return (name) => {
    if (name.startsWith('$')) {
      const index = Number(name.slice(1)) - 1;
      if (index >= 0) return index < numbered.length ? constant(numbered[index]) : undefined;
      const cell = name === '$' ? undefined : row?.get(columnKey(name.slice(1)));
      return cell && constant(cell.value);
    }
    if (name === 'args') return once(name, () => [...facts.args]);
    if (name === 'row') return once(name, () => row && rowObject(row));
    if (name === 'blocks') return once(name, () => readOnUse(contents.data, readData));
    if (name !== 'tables') return undefined;
    return once(name, () =>
      readOnUse(contents.tables, (table) =>
        table.rows
          .filter((each) => !isEmpty(each))
          .map((each) => {
            const { row: cells, fault } = readRow(table, each, source, facts.options);
            if (fault && typeof fault.message !== 'string') throw new Fault(fault.message, fault);
            return Object.fromEntries([...cells.values()].map(({ name, value }) => [name, value]));
          }),
      ),
    );
  };
}

/**
 * What a block that is a single function is called with. Under a heading with no values, parameters
 * left undefined would equal each other, so they take the row as in Jest, or the `context`'s values.
 */
export function argumentsFor(
  block: Fence,
  { args, numbered, row, isEach }: Facts,
): readonly unknown[] {
  const [first] = (parseBlock(block).callback?.params ?? []) as SyntaxNode[];
  if (args.length > 0 || !first) return args;
  if (!row) return numbered;
  if (first.type === 'ObjectPattern') return [rowObject(row)];
  return numbered.length > 0 && !isEach ? numbered : Array.from(row.values(), ({ value }) => value);
}

/** An array whose members are read when they are first used, so that an unused one cannot fail. */
function readOnUse<Item>(items: readonly Item[], read: (item: Item) => unknown): unknown[] {
  const values = Array.from<unknown>({ length: items.length });
  const unread = new Map(items.map((item, index) => [String(index), item]));
  const fill = (key: string | symbol): void => {
    const item = typeof key === 'string' ? unread.get(key) : undefined;
    if (item === undefined) return;
    values[Number(key)] = read(item);
    unread.delete(key as string);
  };
  return new Proxy(values, {
    get(target, key): unknown {
      fill(key);
      return Reflect.get(target, key);
    },
    getOwnPropertyDescriptor(target, key) {
      fill(key);
      return Reflect.getOwnPropertyDescriptor(target, key);
    },
  });
}

function readData({ language, code, at }: Fence): unknown {
  if (/^ya?ml$/.test(language)) return readYaml(code, at.file, { firstLine: at.line + 1 }).value;
  if (language !== 'json') return code.replace(/\n$/, '');
  try {
    return JSON.parse(code);
  } catch (error) {
    const sentence = message('file.json');
    throw new Fault(sentence, malformed(sentence, at, reasonOf(error)));
  }
}
