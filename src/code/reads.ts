import { columnKey } from '../description/columns.js';
import { type SyntaxNode, walk } from '../modules/syntax.js';
import { type Block, parseBlock } from './block.js';

/**
 * Which of a description's values some code reads. `columns` has, for each value, the column that
 * it is named for, if any.
 */
export function valuesRead(
  blocks: readonly Block[],
  columns: readonly (string | undefined)[],
): boolean[] {
  const read = columns.map(() => false);
  const keys = columns.map((column) => column && columnKey(column));
  const mark = (isRead: (key: string | undefined, index: number) => boolean): void => {
    keys.forEach((key, index) => (read[index] ||= isRead(key, index)));
  };
  const markName = (name: string, member?: unknown): void => {
    if (name === 'args') mark((_, index) => typeof member !== 'number' || member === index);
    else if (name === 'row') {
      mark((key) => key !== undefined && (typeof member !== 'string' || key === columnKey(member)));
    } else if (name.startsWith('$')) {
      mark((key, index) => name === `$${index + 1}` || key === columnKey(name.slice(1)));
    }
  };

  for (const block of blocks) {
    let parsed;
    try {
      parsed = parseBlock(block);
    } catch {
      // Code that does not parse cannot pass, and its error says more than "pending" would.
      return columns.map(() => true);
    }
    const uses = new Map<string, number>();
    walk(parsed.program, (node, parent) => {
      if (node.type !== 'Identifier' || isLabel(node, parent)) return;
      const name = node.name as string;
      uses.set(name, (uses.get(name) ?? 0) + 1);
      const members = parent ? membersTaken(node, parent) : [undefined];
      if (name === 'args' && members[0] === 'length') return;
      for (const member of members) markName(name, member);
    });
    for (const { value } of parsed.comments) {
      const words = /^\s*(?:=>|→)/.test(value) ? value.match(/(['"]).*?\1|[$\p{L}\d_]+/gu) : [];
      for (const name of words ?? []) {
        uses.set(name, (uses.get(name) ?? 0) + 1);
        markName(name);
      }
    }
    (parsed.callback?.params as SyntaxNode[] | undefined)?.forEach((parameter, position) => {
      const isUnused = parameter.type === 'Identifier' && uses.get(parameter.name as string) === 1;
      const isRest = parameter.type === 'RestElement';
      if (!isUnused) mark((_, index) => (isRest ? index >= position : index === position));
    });
    if (parsed.callback && uses.has('arguments')) mark(() => true);
  }
  return read;
}

/** The `a` of `x.a` or `{ a: 1 }`, which reads no variable. */
function isLabel(node: SyntaxNode, parent?: SyntaxNode): boolean {
  return (parent?.property === node || parent?.key === node) && !parent.computed;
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
