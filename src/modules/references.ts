import { boundNames, isFunction, type SyntaxNode, walk } from './syntax.js';

export interface Reference {
  readonly node: SyntaxNode;
  readonly parent: SyntaxNode;
}

/** The places where a JavaScript module uses one of these imported names, unshadowed. */
export function referencesTo(names: ReadonlySet<string>, program: object): Reference[] {
  const parents = new Map<SyntaxNode, SyntaxNode | undefined>();
  const shadows = new Map<SyntaxNode, Set<string>>();
  const candidates: Reference[] = [];

  const closest = (start: SyntaxNode, test: (node: SyntaxNode) => unknown): SyntaxNode | void => {
    for (let node = parents.get(start); node; node = parents.get(node)) if (test(node)) return node;
  };
  const declare = (scope: SyntaxNode | void, ...patterns: unknown[]): void => {
    for (const name of patterns.flatMap(boundNames)) {
      if (scope && names.has(name)) shadows.set(scope, new Set(shadows.get(scope)).add(name));
    }
  };
  const isBlock = ({ type }: SyntaxNode): boolean => type !== 'SwitchCase';
  const isBody = (node: SyntaxNode): boolean =>
    node.type === 'StaticBlock' ||
    (node.type === 'BlockStatement' && isFunction(parents.get(node)));

  walk(program, (node, parent) => {
    parents.set(node, parent);
    const { type } = node;
    if (isFunction(node)) declare(node, ...(node.params as unknown[]));
    if (type === 'FunctionExpression' || type === 'ClassExpression') declare(node, node.id);
    else if (type === 'FunctionDeclaration' || type === 'ClassDeclaration') {
      declare(closest(node, isBlock), node.id);
    } else if (type === 'CatchClause') declare(node, node.param);
    else if (type === 'VariableDeclaration') {
      const patterns = (node.declarations as SyntaxNode[]).map(({ id }) => id);
      declare(closest(node, node.kind === 'var' ? isBody : isBlock), ...patterns);
    } else if (type === 'Identifier' && parent && names.has(node.name as string)) {
      if (isVariable(node, parent)) candidates.push({ node, parent });
    }
  });
  return candidates.filter(
    ({ node }) => !closest(node, (scope) => shadows.get(scope)?.has(node.name as string)),
  );
}

/** False for the name of a property or label, and for a name in an `import` or `export` list. */
function isVariable(node: SyntaxNode, parent: SyntaxNode): boolean {
  if (/Specifier$|^(?:MetaProperty|ExportAllDeclaration)$/.test(parent.type)) return false;
  if (parent.label === node) return false;
  return parent.computed === true || (parent.key !== node && parent.property !== node);
}
