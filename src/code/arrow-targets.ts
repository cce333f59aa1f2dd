import { type SyntaxNode, walk } from '../modules/syntax.js';
import type { Parsed } from './block.js';

/** The code that ends on a comment's line or the one before, and that it may be about. */
export interface Targets {
  /** A statement with a value or, if nearer, an expression inside one. */
  readonly nearest?: SyntaxNode;
  /** A loop, `if`, `try` or the like. It has no value, but it can print or throw. */
  readonly compound?: SyntaxNode;
}

const SIMPLE = /^(?:(?:Expression|Return|Throw)Statement|VariableDeclaration)$/;
const COMPOUND = /^(?:For|ForIn|ForOf|While|DoWhile|If|Try|Switch|Labeled)Statement$/;
const LOGGERS = /^(?:log|info|warn|error|debug|dir)$/;
const CLOSERS = /[\s;,})]/;

export function isStatement({ type }: SyntaxNode): boolean {
  return SIMPLE.test(type) || COMPOUND.test(type);
}

/** Gives the function that finds the targets of the comment at an offset. */
export function targetFinder({ program, comments, source }: Parsed): (offset: number) => Targets {
  // By their ends. Of two statements with values the inner wins, and of all others the outer.
  const statements = new Map<number, SyntaxNode>();
  const compounds = new Map<number, SyntaxNode>();
  const expressions = new Map<number, SyntaxNode>();
  walk(program, (node, parent) => {
    const { type, end } = node;
    const isLoopHead = parent?.type.startsWith('For') && parent.body !== node;
    if (SIMPLE.test(type) && !isLoopHead) statements.set(end, node);
    if (COMPOUND.test(type) && !compounds.has(end)) compounds.set(end, node);
    for (const part of valuesIn(node)) {
      if (part && !expressions.has(part.end)) expressions.set(part.end, part);
    }
  });
  const commentStarts = new Map(comments.map(({ start, end }) => [end, start]));

  return (offset) => {
    let compound: SyntaxNode | undefined;
    let lineBreaks = 0;
    for (let end = offset; end > 0 && lineBreaks < 2;) {
      compound ??= compounds.get(end);
      const nearest = statements.get(end) ?? expressions.get(end);
      if (nearest) return { nearest, compound };
      const commentStart = commentStarts.get(end);
      if (commentStart === undefined && !CLOSERS.test(source.charAt(end - 1))) break;
      lineBreaks += Number(source[end - 1] === '\n');
      end = commentStart ?? end - 1;
    }
    return { compound };
  };
}

/** The parts of a node that a call can be put around without changing what the code means. */
function valuesIn(node: SyntaxNode): readonly (SyntaxNode | null | undefined)[] {
  const isValue = (part: SyntaxNode | null): boolean => part?.type !== 'SpreadElement';
  const child = (name: string): SyntaxNode | undefined => node[name] as SyntaxNode | undefined;
  switch (node.type) {
    case 'CallExpression':
      return [node, ...(node.arguments as SyntaxNode[]).filter(isValue)];
    case 'NewExpression':
      return (node.arguments as SyntaxNode[]).filter(isValue);
    case 'ArrayExpression':
      return (node.elements as SyntaxNode[]).filter(isValue);
    case 'ObjectExpression':
      return (node.properties as SyntaxNode[])
        .filter(({ kind, method, shorthand }) => kind === 'init' && !method && !shorthand)
        .map(({ value }) => value as SyntaxNode);
    case 'ArrowFunctionExpression':
      return node.expression ? [child('body')] : [];
    case 'VariableDeclarator':
      return [child('init')];
    case 'PropertyDefinition':
      return [child('value')];
    case 'ExportDefaultDeclaration':
      return /Declaration$|^TSDeclare/.test(child('declaration')?.type ?? '')
        ? []
        : [child('declaration')];
    default:
      return [];
  }
}

/** The expression whose value an arrow checks, or the declarator whose name holds it. */
export function valueOf(target: SyntaxNode): SyntaxNode | undefined {
  if (!isStatement(target)) return target;
  if (target.type === 'ThrowStatement') return undefined;
  const declarator = (target.declarations as SyntaxNode[] | undefined)?.at(-1);
  const isNamed = (declarator?.id as SyntaxNode | undefined)?.type === 'Identifier';
  if (isNamed && !String(target.kind).endsWith('using')) return declarator;
  const value = declarator?.init ?? target.expression ?? target.argument;
  return (value ?? undefined) as SyntaxNode | undefined;
}

/** The `console.log` that an expression calls, now or as in `.then((x) => console.log(x))`. */
export function loggerOf(node: SyntaxNode): SyntaxNode | undefined {
  if (node.type === 'AwaitExpression') return loggerOf(node.argument as SyntaxNode);
  if (node.type !== 'CallExpression') return undefined;
  const callee = node.callee as SyntaxNode;
  if (isLogger(callee)) return callee;
  const [handler] = node.arguments as SyntaxNode[];
  if (!handler || !/^(?:then|catch)$/.test(nameOf(callee.property))) return undefined;
  if (isLogger(handler)) return handler;
  const body = handler.body as SyntaxNode | undefined;
  const last = body?.type === 'BlockStatement' ? (body.body as SyntaxNode[]).at(-1) : undefined;
  const called = ((last?.expression ?? body) as SyntaxNode | undefined)?.callee;
  return called && isLogger(called as SyntaxNode) ? (called as SyntaxNode) : undefined;
}

function isLogger({ object, property }: SyntaxNode): boolean {
  return nameOf(object) === 'console' && LOGGERS.test(nameOf(property));
}

function nameOf(node: unknown): string {
  return (node as { name?: string } | undefined)?.name ?? '';
}
