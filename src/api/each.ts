import type { Callback } from '../engine/invoke.js';
import { type Message, message } from '../model/message.js';
import { jestEach } from '../platform/libraries.js';

export interface EachRow {
  readonly title: string;
  readonly callback: Callback;
}

type Bind = (table: unknown, ...data: unknown[]) => (title: string, callback: Callback) => void;

/** The titles and functions for the arguments of an `.each` call, or what is wrong with those. */
export function expandTable(
  table: readonly unknown[],
  title: string,
  callback: Callback,
  takesDone: boolean,
): EachRow[] | Message {
  const call = asJestCall(table);
  if (!Array.isArray(call)) return call;
  const rows: EachRow[] = [];
  const collect = (each: unknown, bound: unknown): void => {
    rows.push({ title: String(each), callback: bound as Callback });
  };
  (jestEach().bind(collect, takesDone) as Bind)(...call)(title, callback);
  return rows;
}

function asJestCall([first, ...rest]: readonly unknown[]): [unknown, ...unknown[]] | Message {
  const isTemplate = Array.isArray(first) && 'raw' in first;
  if (!isTemplate && rest.length === 0 && typeof first !== 'string') {
    if (!Array.isArray(first)) return message('misuse.eachTable');
    return first.length > 0 ? [first] : message('misuse.eachEmpty');
  }

  // A tagged template and Jest Lua's form both have a header, and differ in how cells follow.
  const header: unknown = Array.isArray(first) ? first[0] : first;
  if (typeof header !== 'string') return message('misuse.eachTable');
  if (rest.length === 0) return message('misuse.eachEmpty');
  const names = header
    .trim()
    .replace(/^\||\n\s*\|$|\n\s*\/\/.*/g, '')
    .replace(/\|\s*$/, '')
    .split('|')
    .map((name) => name.trim());
  if (names.some((name) => !/^\S+$/.test(name))) return message('misuse.eachTable');
  const isWhole = isTemplate
    ? rest.length % names.length === 0
    : rest.every((row) => Array.isArray(row) && row.length === names.length);
  if (!isWhole) return message('misuse.eachWidth', { header: names.join(' | ') });
  return [
    [`\n${names.join('|')}\n`],
    ...(isTemplate ? rest : (rest as unknown[][]).flatMap((row) => [...row])),
  ];
}
