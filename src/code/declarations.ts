import type { Program } from 'oxc-parser';
import { declaredNames, type SyntaxNode, walk } from '../modules/syntax.js';

/** What a block declares for the blocks after it, apart from its imports. */
export interface Declarations {
  readonly names: readonly string[];
  /** Those declared with `var`, which count from inside a loop or an `if` too. */
  readonly vars: ReadonlySet<string>;
}

const HAS_OWN_VARS = /Function|^StaticBlock$|^TSModuleBlock$/;

export function declarationsOf(program: Program, code: string): Declarations {
  const found: SyntaxNode[] = [];
  if (code.includes('var')) {
    const enclosed = new Set<SyntaxNode | undefined>();
    walk(program, (node, parent) => {
      if (enclosed.has(parent) || HAS_OWN_VARS.test(node.type)) enclosed.add(node);
      else if (node.type === 'VariableDeclaration' && node.kind === 'var') found.push(node);
    });
  }
  const vars = new Set(declaredNames({ body: found } as unknown as Program));
  return { names: [...new Set([...declaredNames(program), ...vars])], vars };
}
