import type { ParseResult, Program, Statement } from 'oxc-parser';
import { indexAfter } from '../model/sorted.js';
import { oxcParser } from '../platform/libraries.js';
import { withRealDisk } from '../platform/disk.js';

/** Any node of a syntax tree, for code that walks all of them. */
export interface SyntaxNode {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly [field: string]: unknown;
}

export function parseCode(source: string, typescript: boolean): ParseResult {
  return withRealDisk(oxcParser).parseSync(typescript ? 'code.ts' : 'code.js', source, {
    sourceType: 'module',
    preserveParens: false,
  });
}

/** Visits every node, each before those inside it, without recursion. */
export function walk(root: object, visit: (node: SyntaxNode, parent?: SyntaxNode) => void): void {
  const pending: [unknown, SyntaxNode | undefined][] = [[root, undefined]];
  for (let next; (next = pending.pop());) {
    const [value, parent] = next;
    const node = typeof (value as SyntaxNode).type === 'string' ? (value as SyntaxNode) : undefined;
    if (node) visit(node, parent);
    for (const child of Object.values(value as object)) {
      if (typeof child === 'object' && child !== null) pending.push([child, node ?? parent]);
    }
  }
}

export function isFunction(node: SyntaxNode | undefined): boolean {
  return /^(?:FunctionDeclaration|(?:Arrow)?FunctionExpression)$/.test(node?.type ?? '');
}

/** The names that a JavaScript program declares at its top level, apart from imports. */
export function declaredNames({ body }: Program): string[] {
  return body.flatMap((statement) => {
    const { declaration } = statement as { declaration?: Statement | null };
    const node = declaration ?? statement;
    if (node.type === 'VariableDeclaration')
      return node.declarations.flatMap(({ id }) => boundNames(id));
    const isNamed = node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration';
    return isNamed && node.id ? [node.id.name] : [];
  });
}

/** The names that a binding pattern declares. */
export function boundNames(pattern: unknown): string[] {
  const node = pattern as SyntaxNode | null | undefined;
  if (!node) return [];
  if (node.type === 'Identifier') return [node.name as string];
  const parts = node.properties ?? node.elements ?? [node.left ?? node.argument ?? node.value];
  return (parts as unknown[]).flatMap(boundNames);
}

/** Turns offsets in a text into lines and columns that count from 0. */
export function positionFinder(text: string): (offset: number) => [number, number] {
  const starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  return (offset) => {
    const line = Math.max(0, indexAfter(starts, offset, (start) => start) - 1);
    return [line, offset - (starts[line] ?? 0)];
  };
}
