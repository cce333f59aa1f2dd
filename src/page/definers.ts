import type { Program } from 'oxc-parser';
import { parseBlock } from '../code/block.js';
import { declaredNames, type SyntaxNode, walk } from '../modules/syntax.js';
import type { Fence } from './fences.js';

const KEYWORD = '(?:[xf]?(?:top|world|describe|spec|context|test|it|they|should)|each)';
const DEFINER = new RegExp(`^${KEYWORD}$`);
const MENTION = new RegExp(`\\b${KEYWORD}\\s*[.(\`]`);
const MODIFIER = /^(?:each|only|skip|todo|failing|concurrent|extract)$/;
const CALLED_NAME = /(?<![$\p{L}\d_])[$\p{L}\d_]+(?=\s*\()/gu;

/** Whether a block calls `it`, `test.each` or their kin, or a function that `isHelper`. */
export function addsCases(block: Fence, isHelper: (name: string) => boolean): boolean {
  const mayCall = MENTION.test(block.code) || block.code.match(CALLED_NAME)?.some(isHelper);
  const program = mayCall ? programOf(block) : undefined;
  return program !== undefined && callsDefiner(program, isHelper);
}

/** The functions that a block declares and that add cases, as shared examples do. */
export function definersDeclaredBy(block: Fence): string[] {
  const program = MENTION.test(block.code) ? programOf(block) : undefined;
  const names = new Set<string>();
  for (const statement of program?.body ?? []) {
    if (!callsDefiner(statement, (name) => names.has(name))) continue;
    for (const name of declaredNames({ body: [statement] } as Program)) names.add(name);
  }
  return [...names];
}

function programOf(block: Fence): Program | undefined {
  try {
    return parseBlock(block).program;
  } catch {
    // The block's syntax error is reported when it runs.
    return undefined;
  }
}

function callsDefiner(root: object, isHelper: (name: string) => boolean): boolean {
  let found = false;
  walk(root, (node) => {
    let callee = (node.callee ?? node.tag) as SyntaxNode | undefined;
    while (
      callee?.type === 'MemberExpression' &&
      MODIFIER.test(String((callee.property as SyntaxNode).name))
    ) {
      callee = callee.object as SyntaxNode;
    }
    if (callee?.type !== 'Identifier') return;
    found ||= DEFINER.test(callee.name as string) || isHelper(callee.name as string);
  });
  return found;
}
