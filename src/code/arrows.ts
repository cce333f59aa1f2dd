import type { Comment } from 'oxc-parser';
import type { Place } from '../model/place.js';
import { parseCode, type SyntaxNode, walk } from '../modules/syntax.js';
import { type ArrowText, type CommentLine, readArrowText } from './arrow-text.js';
import type { Parsed } from './block.js';
import { type Edit, insert } from './edits.js';
import { HOST } from './module-syntax.js';

/** A `// => value` comment. It is `orphaned` if no statement with a value stands before it. */
export interface ValueArrow {
  readonly kind: 'value';
  readonly at: Place;
  readonly wanted: ArrowText;
  readonly range: readonly [Place, Place];
  readonly isOrphaned: boolean;
}

/** A `// throws` comment, and the code of the class, string or RegExp after it. */
export interface ThrowsArrow {
  readonly kind: 'throws';
  readonly at: Place;
  readonly pattern: string;
}

export type Arrow = ValueArrow | ThrowsArrow;

/** True of every block that has an arrow, and of few others. */
export const MAY_HAVE_ARROWS = /\/\/\s*(?:=>|→|throws)/;

const ARROW = /^\s*(?:=>|→)/;
const THROWS = /^\s*throws(?:\s+|$)/;
const STATEMENTS = /^(?:(?:Expression|Return|Throw)Statement|VariableDeclaration)$/;
const LOGGERS = /^(?:log|info|warn|error|debug)$/;
/** Lets the runner evaluate an expectation among the names that the statement sees. */
const EVALUATE = '(__code) => eval(__code)';

/** Finds a block's arrows, and the edits that make its statements report to them. */
export function findArrows(parsed: Parsed): { arrows: Arrow[]; edits: Edit[] } {
  const { source, placeOf } = parsed;
  const arrows: Arrow[] = [];
  const opening: Edit[] = [];
  const closing: Edit[] = [];
  if (!MAY_HAVE_ARROWS.test(source)) return { arrows, edits: [] };
  const comments = parsed.comments.filter(({ type }) => type === 'Line');
  const targetOf = targetFinder(parsed);
  // Arrows come innermost first, so a later one's opening must go before an earlier one's.
  const wrap = ({ start, end }: Span, before: string, after: string): void => {
    opening.push(insert(start, before));
    closing.push(insert(end, after));
  };

  comments.forEach((comment, index) => {
    const at = placeOf(comment.start);
    const id = arrows.length;
    if (ARROW.test(comment.value)) {
      const wanted = readArrowText(linesFrom(comments, index, source));
      const value = valueOf(targetOf(comment));
      const range = [placeOf(wanted.start), placeOf(wanted.end)] as const;
      arrows.push({ kind: 'value', at, wanted, range, isOrphaned: !value });
      const logged = value && loggedBy(value, source);
      if (logged) wrap(logged, `...${HOST}.logged(${id}, ${EVALUATE}, [`, '])');
      else if (value) wrap(value, `${HOST}.value(${id}, ${EVALUATE}, (`, '))');
    } else if (THROWS.test(comment.value)) {
      const pattern = comment.value.replace(THROWS, '').trim();
      const target = isPattern(pattern) ? targetOf(comment) : undefined;
      if (!target || !STATEMENTS.test(target.type)) return;
      arrows.push({ kind: 'throws', at, pattern });
      const caught = `catch (__error) { ${HOST}.threw(${id}, ${EVALUATE}, __error); }`;
      wrap(target, 'try { ', `; ${HOST}.returned(${id}); } ${caught}`);
    }
  });
  return { arrows, edits: [...closing, ...opening.reverse()] };
}

interface Span {
  readonly start: number;
  readonly end: number;
}

function linesFrom(comments: readonly Comment[], first: number, source: string): CommentLine[] {
  const lines: CommentLine[] = [];
  for (let index = first, comment; (comment = comments[index]); index += 1) {
    const gap = source.slice(comments[index - 1]?.end, comment.start);
    const isOwn = ARROW.test(comment.value) || THROWS.test(comment.value);
    if (index > first && (isOwn || !/^\n[ \t]*$/.test(gap))) break;
    const text = comment.value.replace(ARROW, '');
    lines.push({ text, start: comment.end - text.length });
  }
  return lines;
}

/** The statement that ends on a comment's line or the one before; failing that, a chain's call. */
function targetFinder({
  program,
  comments,
  source,
}: Parsed): (of: Comment) => SyntaxNode | undefined {
  const statements = new Map<number, SyntaxNode>();
  const calls = new Map<number, SyntaxNode>();
  walk(program, (node, parent) => {
    const isLoopHead = parent?.type.startsWith('For') && parent.body !== node;
    if (STATEMENTS.test(node.type) && !isLoopHead) statements.set(node.end, node);
    else if (node.type === 'CallExpression' && !calls.has(node.end)) calls.set(node.end, node);
  });
  const commentStarts = new Map(comments.map(({ start, end }) => [end, start]));

  return (comment) => {
    let call: SyntaxNode | undefined;
    let lineBreaks = 0;
    for (let end = comment.start; end > 0 && lineBreaks < 2;) {
      const statement = statements.get(end);
      if (statement) return statement;
      call ??= calls.get(end);
      const commentStart = commentStarts.get(end);
      if (commentStart === undefined && !/[\s;,})]/.test(source.charAt(end - 1))) break;
      lineBreaks += Number(source[end - 1] === '\n');
      end = commentStart ?? end - 1;
    }
    return call;
  };
}

function valueOf(target: SyntaxNode | undefined): SyntaxNode | undefined {
  if (!target || target.type === 'CallExpression') return target;
  if (target.type === 'ThrowStatement') return undefined;
  const declarator = (target.declarations as SyntaxNode[] | undefined)?.at(-1);
  const value = declarator?.init ?? target.expression ?? target.argument;
  return (value ?? undefined) as SyntaxNode | undefined;
}

/** What stands between the brackets, if this is a call of `console.log`. */
function loggedBy({ type, callee, end }: SyntaxNode, source: string): Span | undefined {
  if (type !== 'CallExpression') return undefined;
  const { object, property } = callee as Partial<Record<string, SyntaxNode>>;
  if (object?.name !== 'console' || !property || !LOGGERS.test(String(property.name)))
    return undefined;
  return { start: source.indexOf('(', property.end) + 1, end: end - 1 };
}

function isPattern(code: string): boolean {
  if (code === '') return true;
  if (/^(?:[\w$]+\.)*\p{Lu}[\p{L}\d_$]*$/u.test(code)) return true;
  const { program, errors } = parseCode(`(${code}\n)`, false);
  const [statement] = program.body;
  if (errors.length > 0 || statement?.type !== 'ExpressionStatement') return false;
  const { expression } = statement;
  return (
    expression.type === 'Literal' && (typeof expression.value === 'string' || 'regex' in expression)
  );
}
