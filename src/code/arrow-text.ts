import { parseCode } from '../modules/syntax.js';

/** A comment line's text, and its offset in the block. */
export interface CommentLine {
  readonly text: string;
  readonly start: number;
}

/** What follows a `// =>`. */
export interface ArrowText {
  /** The value, if it is written as a JavaScript expression. */
  readonly expression?: string;
  /** The expression can mean nothing but its value: it is no name, sum or path that was printed. */
  readonly isLiteral: boolean;
  /** The value as text, without any remark. */
  readonly text: string;
  /** The arrow's line and the comment lines after it, whole. */
  readonly lines: readonly string[];
  /** The value's extent in the block. */
  readonly start: number;
  readonly end: number;
}

const PREFIX = '() => (';
const MAX_ATTEMPTS = 20;

/** `lines` starts with the rest of the arrow's own line. */
export function readArrowText(lines: readonly CommentLine[]): ArrowText {
  const texts = lines.map(({ text }) => text);
  const build = (
    length: number,
    fields: Pick<ArrowText, 'expression' | 'isLiteral'>,
  ): ArrowText => {
    const text = texts.join('\n').slice(0, length);
    const taken = text.split('\n');
    const start = (lines[0]?.start ?? 0) + (/^[ \t]*/.exec(text)?.[0].length ?? 0);
    const end = (lines[taken.length - 1]?.start ?? 0) + (taken.at(-1)?.length ?? 0);
    return { ...fields, text: text.trim(), lines: texts, start, end: Math.max(start, end) };
  };

  let depth = 0;
  let attempts = 0;
  let joined = '';
  let balanced: string | undefined;
  for (const [index, line] of texts.entries()) {
    joined += (index > 0 ? '\n' : '') + line;
    depth += depthOf(line);
    if ((depth > 0 && index > 0 && index < texts.length - 1) || !joined.trim()) continue;
    if (depth <= 0) balanced ??= joined;
    const found = findExpression(withoutBracketedRemark(joined)) ?? findExpression(joined);
    if (found) return build(found.expression.length, found);
    // Only a value that is still open goes on: `// => Alice` ends with its line.
    const isOpen = depth > 0 || /[`+,]\s*$|^[^`]*`[^`]*$/.test(joined);
    if (!isOpen || (attempts += 1) >= MAX_ATTEMPTS) break;
  }
  const text = balanced ?? texts[0] ?? '';
  const remark = text.includes('\n') ? -1 : text.search(/\s\/\/(?:\s|$)/);
  const value = withoutBracketedRemark(remark < 0 ? text : text.slice(0, remark));
  return build(value.trimEnd().length, { isLiteral: false });
}

function depthOf(line: string): number {
  let depth = 0;
  let quote = '';
  for (let index = 0; index < line.length; index += 1) {
    const character = line.charAt(index);
    if (character === '\\') index += 1;
    else if (quote) quote = character === quote ? '' : quote;
    else if (`'"`.includes(character)) quote = character;
    else if ('([{'.includes(character)) depth += 1;
    else if (')]}'.includes(character)) depth -= 1;
  }
  return depth;
}

/** `3 (the sum)` would otherwise read as a call. */
function withoutBracketedRemark(text: string): string {
  const trimmed = text.trimEnd();
  if (!trimmed.endsWith(')')) return text;
  let depth = 0;
  for (let index = trimmed.length - 1; index > 0; index -= 1) {
    depth += Number(trimmed[index] === ')') - Number(trimmed[index] === '(');
    if (depth > 0) continue;
    const before = trimmed.slice(0, index);
    return before.endsWith(' ') && before.trim() ? before.trimEnd() : text;
  }
  return text;
}

function findExpression(text: string): { expression: string; isLiteral: boolean } | undefined {
  const source = `${PREFIX}${text.replace(/;(?=\s*(?:\/\/.*)?$)/, ' ')}\n)`;
  const { program, comments, errors } = parseCode(source, false);
  const [statement, ...others] = program.body;
  if (errors.length > 0 || others.length > 0 || statement?.type !== 'ExpressionStatement') {
    return undefined;
  }
  if (statement.expression.type !== 'ArrowFunctionExpression') return undefined;
  const { body } = statement.expression;
  const remark = comments.find(({ start }) => start >= body.end)?.start ?? source.length - 1;
  const isLiteral =
    /^(?:Array|Object|Unary)Expression$|^TemplateLiteral$/.test(body.type) ||
    (body.type === 'Literal' && !('regex' in body)) ||
    (body.type === 'Identifier' && /^(?:undefined|NaN|Infinity)$/.test(body.name));
  return { expression: source.slice(PREFIX.length, remark).trimEnd(), isLiteral };
}
