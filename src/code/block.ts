import type { ParseResult } from 'oxc-parser';
import { message } from '../model/message.js';
import type { Place } from '../model/place.js';
import { isFunction, parseCode, positionFinder, type SyntaxNode } from '../modules/syntax.js';
import { Fault, malformed } from '../problems/fault.js';

/** The file that blocks stand in. */
export interface Sheet {
  readonly path: string;
  readonly absolute: string;
  readonly lines: readonly string[];
}

/** The text of a fence. */
export interface Fenced {
  readonly sheet: Sheet;
  /** Each line ends in `\n`. */
  readonly code: string;
  /** The place of the opening fence. */
  readonly at: Place;
  /** In a list or a quote: how many characters stand before each line of the code. */
  readonly indents?: readonly number[];
}

export interface Block extends Fenced {
  readonly typescript: boolean;
  readonly timeout?: number;
}

export interface Parsed extends Pick<ParseResult, 'program' | 'module' | 'comments'> {
  /** The text that offsets refer to: the code, with a `(` before a bare `function () {}`. */
  readonly source: string;
  /** How many characters that put before the code. */
  readonly shift: number;
  /** The function, if the block is nothing else, apart from imports and types. */
  readonly callback?: SyntaxNode;
  readonly placeOf: (offset: number) => Place;
}

/** `line` and `column` count from 0 within the code. */
export function placeIn({ at, indents }: Fenced, line: number, column: number): Place {
  return { file: at.file, line: at.line + 1 + line, column: (indents?.[line] ?? 0) + column + 1 };
}

export function syntaxFault(detail: string, at: Place): Fault {
  const sentence = message('block.syntax');
  return new Fault(sentence, malformed(sentence, at, detail));
}

const parsedBlocks = new WeakMap<Block, Parsed>();

/** Throws a located Fault for a syntax error. */
export function parseBlock(block: Block): Parsed {
  let parsed = parsedBlocks.get(block);
  if (!parsed) parsedBlocks.set(block, (parsed = parse(block)));
  return parsed;
}

/** Statements that do nothing where they stand. Prettier may put a `;` before a function. */
const INERT = /^(?:ImportDeclaration|EmptyStatement|TS(?:TypeAlias|Interface)Declaration)$/;
const WRAPPER = /^(?:ExpressionStatement|TS(?:As|Satisfies)Expression)$/;

function loneFunction(statements: readonly SyntaxNode[]): SyntaxNode | undefined {
  const active = statements.filter(({ type, directive }) => !INERT.test(type) && !directive);
  let node = active.length === 1 ? active[0] : undefined;
  while (node && WRAPPER.test(node.type)) node = node.expression as SyntaxNode;
  return isFunction(node) ? node : undefined;
}

function parse(block: Block): Parsed {
  const { code, typescript } = block;
  const find = positionFinder(code);
  const read = (source: string, shift: number): Parsed & Pick<ParseResult, 'errors'> => {
    const { program, module, comments, errors } = parseCode(source, typescript);
    const callback = loneFunction(program.body as unknown as SyntaxNode[]);
    const placeOf = (offset: number): Place => placeIn(block, ...find(Math.max(0, offset - shift)));
    return { program, module, comments, errors, source, shift, callback, placeOf };
  };

  const plain = read(code, 0);
  const [error] = plain.errors;
  if (!error) return plain;
  // A function with no name is no statement.
  const wrapped = read(`(${code.replace(/\};(?=\s*$)/, '} ')})`, 1);
  if (wrapped.errors.length === 0 && wrapped.callback) return wrapped;
  const offset = Math.max(0, ...error.labels.map(({ start }) => start));
  throw syntaxFault(error.message, plain.placeOf(Math.min(offset, code.trimEnd().length)));
}
