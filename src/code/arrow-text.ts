import { type Expression, readExpression } from './expression.js';

/** What follows a `// =>`. */
export interface ArrowText {
  /** The value as it is written, without any remark. */
  readonly text: string;
  readonly expression?: Expression;
  /** The rest of the arrow's line and the comment lines after it, whole. */
  readonly lines: readonly string[];
  /** The extent of `text`, as an index into `lines` and a column. */
  readonly start: Position;
  readonly end: Position;
}

type Position = readonly [line: number, column: number];

/** Each attempt parses all the text before it, so their number is what keeps the time linear. */
const MAX_ENDINGS = 20;
const MAX_REMARKS = 8;
const BLANK = /[\s\p{Bidi_Control}\u200B]/u;

export function readArrowText(lines: readonly string[]): ArrowText {
  const whole = lines.join('\n');
  let start = 0;
  while (BLANK.test(whole.charAt(start))) start += 1;
  const firstLength = lines[0]?.length ?? 0;
  const isBelow = start > firstLength;
  const rest = whole.slice(start);
  const take = (from: number, text: string, expression?: Expression): ArrowText => ({
    text,
    expression,
    lines,
    start: positionOf(lines, from),
    end: positionOf(lines, from + text.length),
  });

  const { endings, closed } = findEndings(rest);
  for (const ending of endings) {
    const expression = findExpression(rest.slice(0, ending));
    // Under a bare arrow, a word is more likely the start of the next comment.
    if (expression && !(isBelow && expression.form === 'name')) {
      return take(start, expression.code, expression);
    }
  }
  if (isBelow && !/[[{]/.test(rest.slice(0, endings[0]))) return take(firstLength, '');
  return take(start, withoutRemarks(rest.slice(0, closed ?? endings[0])));
}

function positionOf(lines: readonly string[], offset: number): Position {
  let [line, column] = [0, offset];
  for (let text; (text = lines[line]) !== undefined && column > text.length; line += 1) {
    column -= text.length + 1;
  }
  return [line, column];
}

/**
 * The ends of the lines at which the value might stop, and the first at which its brackets are
 * closed. This only proposes: the parser decides. A value goes on only while it is open, so
 * `// => Alice` ends with its line.
 */
function findEndings(text: string): { endings: number[]; closed?: number } {
  const lines = text.split('\n');
  const endings: number[] = [];
  let closed: number | undefined;
  let [depth, end, isInTemplate] = [0, -1, false];
  for (const [index, line] of lines.entries()) {
    end += line.length + 1;
    const scanned = scanLine(line, isInTemplate);
    depth += scanned.depth;
    isInTemplate = scanned.isInTemplate;
    if (depth <= 0) closed ??= end;
    const isOpen = depth > 0 || isInTemplate || line.trimEnd().endsWith('+');
    const isLast = index === lines.length - 1;
    if (!isOpen || index === 0 || isLast) endings.push(end);
    // A bracket in a RegExp may be all that keeps it open.
    else if (endings.length < MAX_ENDINGS && /^\s*[\]})]+;?\s*$/.test(line)) endings.push(end);
    if (!isOpen) break;
  }
  return { endings, closed };
}

function scanLine(line: string, isInTemplate: boolean): { depth: number; isInTemplate: boolean } {
  let depth = 0;
  let quote = isInTemplate ? '`' : '';
  for (let index = 0; index < line.length; index += 1) {
    const character = line.charAt(index);
    if (character === '\\') index += 1;
    else if (quote) quote = character === quote ? '' : quote;
    else if (line.startsWith(' //', index)) break;
    else if ('\'"`'.includes(character)) quote = character;
    else if ('([{'.includes(character)) depth += 1;
    else if (')]}'.includes(character)) depth -= 1;
  }
  return { depth, isInTemplate: quote === '`' };
}

/** The expression at the start of a text whose last line may end in remarks. */
function findExpression(text: string): Expression | undefined {
  const ends: number[] = [];
  let slashes = text.indexOf('//', text.lastIndexOf('\n') + 1);
  for (; slashes >= 0 && ends.length < MAX_REMARKS; slashes = text.indexOf('//', slashes + 1)) {
    ends.push(slashes);
  }
  for (const end of [...ends, text.length]) {
    const code = trimEnd(text.slice(0, end));
    // `3 (the sum)` would otherwise read as a call.
    for (const each of new Set([withoutBracketedRemark(code), code])) {
      const expression = readExpression(each.endsWith(';') ? trimEnd(each.slice(0, -1)) : each);
      if (expression) return expression;
    }
  }
  return undefined;
}

function withoutRemarks(text: string): string {
  const lastLine = text.lastIndexOf('\n') + 1;
  const remark = text.slice(lastLine).search(/(?:^|\s)\/\/(?:\s|$)/);
  return withoutBracketedRemark(trimEnd(remark < 0 ? text : text.slice(0, lastLine + remark)));
}

function withoutBracketedRemark(text: string): string {
  if (!text.endsWith(')')) return text;
  let depth = 0;
  for (let index = text.length - 1; index > 0; index -= 1) {
    depth += Number(text[index] === ')') - Number(text[index] === '(');
    if (depth === 0)
      return BLANK.test(text.charAt(index - 1)) ? trimEnd(text.slice(0, index)) : text;
  }
  return text;
}

function trimEnd(text: string): string {
  let end = text.length;
  while (BLANK.test(text.charAt(end - 1))) end -= 1;
  return text.slice(0, end);
}
