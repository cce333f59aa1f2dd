import { parseBlock } from '../code/block.js';
import { type SyntaxNode, walk } from '../modules/syntax.js';
import type { Fence } from './fences.js';

const KEYWORD = '(?:[xf]?(?:top|world|describe|spec|context|test|it|they|should)|each)';
const DEFINER = new RegExp(`^${KEYWORD}$`);
const MENTION = new RegExp(`\\b${KEYWORD}\\s*[.(\`]`);

/** Whether a block calls `it`, `test.each` or their kin. */
export function addsCases(block: Fence): boolean {
  if (!MENTION.test(block.code)) return false;
  let found = false;
  try {
    walk(parseBlock(block).program, (node) => {
      let callee = (node.callee ?? node.tag) as SyntaxNode | undefined;
      while (
        callee?.type === 'MemberExpression' &&
        /^(?:each|only|skip|todo|failing|concurrent|extract)$/.test(
          String((callee.property as SyntaxNode).name),
        )
      ) {
        callee = callee.object as SyntaxNode;
      }
      found ||= callee?.type === 'Identifier' && DEFINER.test(callee.name as string);
    });
  } catch {
    // The block's syntax error is reported when it runs.
  }
  return found;
}
