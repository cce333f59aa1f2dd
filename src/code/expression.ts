import { Script } from 'node:vm';
import { parseCode, type SyntaxNode, walk } from '../modules/syntax.js';

/** A JavaScript expression that stands in a comment. */
export interface Expression {
  readonly code: string;
  /** A `literal` can mean only its value. A `name` or any `other` may also be printed text. */
  readonly form: 'literal' | 'name' | 'other';
  /** The variables that it reads. */
  readonly names: readonly string[];
}

const LITERALS = /^(?:(?:Array|Object|Unary)Expression|TemplateLiteral)$/;
/** Nobody writes these as a value: `x = 5` is text, and evaluating it would change `x`. */
const EFFECTS = /^(?:Assignment|Update)Expression$/;
/** Oxc recurses along a chain such as `a+a+a…`, and a long one would overflow its stack. */
const LONGEST_TREE = 4000;

/** Undefined if the text is not one whole expression. */
export function readExpression(code: string): Expression | undefined {
  if (!compiles(code)) return undefined;
  if (code.length > LONGEST_TREE) return { code, form: 'literal', names: [] };
  const tree = treeOf(code);
  // `1, 2, 3` is a list to its reader, and would be 3 to JavaScript.
  if (!tree || tree.type === 'SequenceExpression') return undefined;
  const names: string[] = [];
  let hasEffect = false;
  walk(tree, (node, parent) => {
    hasEffect ||= EFFECTS.test(node.type) || node.operator === 'delete';
    const isLabel = (parent?.property === node || parent?.key === node) && !parent.computed;
    if (node.type === 'Identifier' && !isLabel) names.push(node.name as string);
  });
  return hasEffect ? undefined : { code, form: formOf(tree), names };
}

/** Whether the text is one string or RegExp literal. */
export function isTextPattern(code: string): boolean {
  const tree = code.length <= LONGEST_TREE && compiles(code) ? treeOf(code) : undefined;
  if (tree?.type === 'TemplateLiteral') return true;
  return tree?.type === 'Literal' && (typeof tree.value === 'string' || 'regex' in tree);
}

/**
 * V8 is asked first, since it refuses deep nesting where Oxc would crash. Text that closes one
 * kind of bracket cannot pass in both, and a comment at its end hides the closing one.
 */
function compiles(code: string): boolean {
  try {
    new Script(`'use strict'; () => [(${code}), [${code}]]`);
    return true;
  } catch {
    return false;
  }
}

function treeOf(code: string): SyntaxNode | undefined {
  const { program, errors } = parseCode(`(${code})`, false);
  const [statement] = program.body;
  const isWhole = errors.length === 0 && statement?.type === 'ExpressionStatement';
  return isWhole ? (statement.expression as unknown as SyntaxNode) : undefined;
}

function formOf(tree: SyntaxNode): Expression['form'] {
  if (tree.type === 'Identifier') return 'name';
  // A path such as `/tmp/` reads as a RegExp.
  if (tree.type === 'Literal') return 'regex' in tree ? 'other' : 'literal';
  return LITERALS.test(tree.type) ? 'literal' : 'other';
}
