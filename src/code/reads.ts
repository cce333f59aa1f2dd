import { columnKey } from '../description/columns.js';
import { boundNames, type SyntaxNode, walk } from '../modules/syntax.js';
import { ARROW } from './arrows.js';
import { type Block, parseBlock, type Parsed } from './block.js';
import { namesOf } from './compile.js';
import { shadowsIn } from './shadows.js';

/** The names through which code can reach a value. */
const VALUE_NAME = /^(?:args$|row$|\$)/;

/** A place where code names a variable. */
interface Mention {
  readonly name: string;
  readonly offset: number;
  /** As `membersTaken` gives them. */
  readonly members: readonly unknown[];
}

/**
 * Which of a description's values some code reads. `columns` has, for each value, the column that
 * it is named for, if any. A name that the code declares, or that `isDeclaredAbove`, reads none.
 */
export function valuesRead(
  blocks: readonly Block[],
  columns: readonly (string | undefined)[],
  isDeclaredAbove: (name: string) => boolean,
): boolean[] {
  const keys = columns.map((column) => column && columnKey(column));
  const read = columns.map(() => false);
  const mark = (isRead: (index: number) => boolean): void => {
    keys.forEach((_, index) => (read[index] ||= isRead(index)));
  };
  const declared = new Set<string>();

  for (const block of blocks) {
    let parsed;
    try {
      parsed = parseBlock(block);
    } catch {
      // Code that does not parse cannot pass, and its error says more than "pending" would.
      return columns.map(() => true);
    }
    const mentions = mentionsIn(parsed);
    const isShadowed = shadowsIn(parsed.program);
    for (const { name, offset, members } of mentions) {
      if (!VALUE_NAME.test(name) || declared.has(name)) continue;
      if (isShadowed(name, offset) || isDeclaredAbove(name)) continue;
      mark((index) => members.some((member) => reaches(name, member, index, keys[index])));
    }
    const { callback } = parsed;
    if (callback) mark((index) => usesArgument(callback, index, mentions));
    if (blocks.length > 1) for (const name of namesOf(block)) declared.add(name);
  }
  return read;
}

/** Whether a name, or that member of it, is the value at `index`, whose column has `key`. */
function reaches(name: string, member: unknown, index: number, key: string | undefined): boolean {
  if (name === 'args') return typeof member === 'number' ? member === index : member !== 'length';
  if (name !== 'row') return name === `$${index + 1}` || key === columnKey(name.slice(1));
  return key !== undefined && (typeof member !== 'string' || key === columnKey(member));
}

function usesArgument(callback: SyntaxNode, index: number, mentions: readonly Mention[]): boolean {
  const count = (name: string): number => mentions.filter((each) => each.name === name).length;
  const parameters = callback.params as SyntaxNode[];
  const last = parameters.at(-1);
  const parameter = parameters[index] ?? (last?.type === 'RestElement' ? last : undefined);
  // The parameter itself is one mention.
  return count('arguments') > 0 || boundNames(parameter).some((name) => count(name) > 1);
}

function mentionsIn({ program, comments }: Parsed): Mention[] {
  const mentions: Mention[] = [];
  walk(program, (node, parent) => {
    if (node.type !== 'Identifier' || isLabel(node, parent)) return;
    const members = parent ? membersTaken(node, parent) : [undefined];
    mentions.push({ name: node.name as string, offset: node.start, members });
  });
  for (const { value, start: offset } of comments) {
    const words = ARROW.test(value) ? value.match(/(['"]).*?\1|[$\p{L}\d_]+/gu) : [];
    for (const name of words ?? []) mentions.push({ name, offset, members: [undefined] });
  }
  return mentions;
}

/** The `a` of `x.a`, `{ a: 1 }` or `break a`, which reads no variable. */
function isLabel(node: SyntaxNode, parent?: SyntaxNode): boolean {
  return [parent?.property, parent?.key, parent?.label].includes(node) && !parent?.computed;
}

/** The members that `x.a`, `x[0]` or `const [a] = x` take; undefined stands for all. */
function membersTaken(node: SyntaxNode, parent: SyntaxNode): unknown[] {
  if (parent.object === node) {
    const property = parent.property as SyntaxNode;
    return [parent.computed ? property.value : property.name];
  }
  const { elements, properties } = (parent.init === node ? parent.id : {}) as Partial<
    Record<string, (SyntaxNode | null)[]>
  >;
  if (elements) {
    return elements.flatMap((each, index) =>
      each ? [each.type === 'RestElement' ? undefined : index] : [],
    );
  }
  return (
    properties?.map((each) => {
      const key = each?.computed ? undefined : (each?.key as SyntaxNode | undefined);
      return key?.name ?? key?.value;
    }) ?? [undefined]
  );
}
