import type { Program } from 'oxc-parser';
import { boundNames, isFunction, type SyntaxNode, walk } from '../modules/syntax.js';

const OPENS_SCOPE = /^(?:BlockStatement|For(?:In|Of)?Statement|SwitchStatement|StaticBlock)$/;

/** The nodes that bound a `let` and a `var`. Undefined stands for the whole block. */
interface Reach {
  readonly lexical?: SyntaxNode;
  readonly hoisted?: SyntaxNode;
}

/** Returns a test of whether, at an offset, a name is a variable of the block's own. */
export function shadowsIn(program: Program): (name: string, offset: number) => boolean {
  const reaches = new Map<SyntaxNode | undefined, Reach>();
  const scopesOf = new Map<string, (SyntaxNode | undefined)[]>();
  const declare = (patterns: unknown[], scope: SyntaxNode | undefined): void => {
    for (const name of patterns.flatMap(boundNames)) {
      const scopes = scopesOf.get(name);
      if (scopes) scopes.push(scope);
      else scopesOf.set(name, [scope]);
    }
  };

  walk(program, (node, parent) => {
    const outer = reaches.get(parent) ?? {};
    let inner = outer;
    if (isFunction(node)) {
      inner = { lexical: node, hoisted: node };
      declare(node.params as unknown[], node);
    } else if (OPENS_SCOPE.test(node.type)) inner = { ...outer, lexical: node };
    reaches.set(node, inner);

    if (node.type === 'VariableDeclarator')
      declare([node.id], parent?.kind === 'var' ? outer.hoisted : outer.lexical);
    else if (/^(?:Function|Class)Declaration$/.test(node.type)) declare([node.id], outer.lexical);
    else if (node.type === 'CatchClause') declare([node.param], node);
    else if (/^Import\w*Specifier$/.test(node.type)) declare([node.local], undefined);
  });

  return (name, offset) =>
    scopesOf.get(name)?.some((scope) => !scope || (scope.start <= offset && offset < scope.end)) ===
    true;
}
