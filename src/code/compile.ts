import { SourceMap } from 'node:module';
import { runInThisContext } from 'node:vm';
import type { Place } from '../model/place.js';
import { parseCode } from '../modules/syntax.js';
import { transpile } from '../modules/typescript.js';
import { whileLoading } from '../platform/libraries.js';
import { reasonOf } from '../problems/fault.js';
import { registerGenerated } from '../problems/stack.js';
import { type Claim, findClaims } from './arrows.js';
import { type Block, parseBlock, type Parsed, syntaxFault } from './block.js';
import { type Declarations, declarationsOf } from './declarations.js';
import { applyEdits, insert } from './edits.js';
import { HOST, type Import, rewriteModuleSyntax } from './module-syntax.js';

/** Takes the scope, and gives the block as a function of the host. */
type Factory = (scope: object) => (host?: object) => unknown;

export interface Compiled {
  readonly factory: Factory;
  readonly imports: readonly (Import & { readonly at: Place })[];
  readonly claims: readonly Claim[];
  /** The names that it declares with `var`. */
  readonly vars: ReadonlySet<string>;
}

/** A block is strict, but `with` is not, so the scope wraps it from outside. */
function opening(code: string): string {
  const keyword = code.includes('await') ? 'async function' : 'function';
  return `function(__scope){with(__scope)return ${keyword}(${HOST}){'use strict';`;
}
const CLOSING = '}}';

/** V8 counts all of these as the end of a line, and Markdown only the first. */
const LINE_ENDS = /[\n\u2028\u2029]/g;

/**
 * Throws a located Fault for a syntax error. A lone function is called if the block `getsValues`,
 * or wants none. One with a name is a declaration, unless it `isLast` and nothing could call it.
 */
export function compileBlock(block: Block, getsValues: boolean, isLast: boolean): Compiled {
  const parsed = parseBlock(block);
  const { callback, placeOf } = parsed;
  const { imports, edits: moduleEdits } = rewriteModuleSyntax(parsed);
  const { claims, edits: claimEdits } = findClaims(parsed);
  let edits = [...claimEdits, ...moduleEdits];
  const isExpression = callback?.type !== 'FunctionDeclaration' || isLast;
  if (callback && isExpression && (getsValues || (callback.params as unknown[]).length === 0)) {
    edits = [insert(callback.end, ')'), ...edits, insert(callback.start, `${HOST}.call(`)];
  }
  const edited = applyEdits(parsed.source, edits);
  const lineStarts = [0, ...Array.from(edited.code.matchAll(LINE_ENDS), ({ index }) => index + 1)];
  const locateEdited: Locator = (line, column) =>
    placeOf(edited.originOf((lineStarts[line] ?? edited.code.length - 1) + column));

  const { code, locate } = block.typescript
    ? toJavaScript(edited.code, locateEdited)
    : { code: edited.code, locate: locateEdited };
  // Types vanish and enums appear, and a declaration that must throw is put out of sight.
  const isAsParsed = !block.typescript && claims.every(({ kind }) => kind !== 'throws');
  const declared = declarationsOf(
    isAsParsed ? parsed.program : parseCode(code, false).program,
    code,
  );
  const isInPlace = code === block.code && !block.indents && !/[\u2028\u2029]/.test(code);
  return {
    factory: evaluate(code, declared, block, locate, isInPlace),
    imports: imports.map((each) => ({ ...each, at: placeOf(each.offset) })),
    claims,
    vars: declared.vars,
  };
}

/** From a line and column of generated code, counted from 0, to the page. */
type Locator = (line: number, column: number) => Place;

function toJavaScript(source: string, locate: Locator): { code: string; locate: Locator } {
  try {
    const { code, map } = whileLoading(() => transpile(source, 'block.ts'));
    let sourceMap: SourceMap | undefined;
    return {
      code: code.replace(/^export \{\};$/m, ''),
      locate(line, column) {
        const entry = (sourceMap ??= new SourceMap(map)).findEntry(line, column);
        return 'originalLine' in entry
          ? locate(entry.originalLine, entry.originalColumn)
          : locate(0, 0);
      },
    };
  } catch (error) {
    const [, line = 1, column = 1] = /:(\d+):(\d+)$/.exec((error as Error).stack ?? '') ?? [];
    throw syntaxFault(reasonOf(error), locate(Number(line) - 1, Number(column) - 1));
  }
}

function evaluate(
  code: string,
  { names }: Declarations,
  block: Block,
  locate: Locator,
  isInPlace: boolean,
): Factory {
  const accessors = names.map((name) => `['${name}',()=>${name},(__value)=>{${name}=__value}]`);
  const head = `(${opening(code)}${HOST}.declare([${accessors.join()}]);`;
  const { absolute } = block.sheet;
  // The head takes the line of the opening fence. Code that is as written runs under the page's name.
  const firstLine = isInPlace ? block.at.line + 1 : 2;
  const filename = isInPlace
    ? absolute
    : registerGenerated((line, column) => {
        const place = line < firstLine ? undefined : locate(line - firstLine, column - 1);
        return place && [absolute, place.line, place.column];
      });
  try {
    const source = `${head}\n${code}\n${CLOSING})`;
    return runInThisContext(source, { filename, lineOffset: firstLine - 2 }) as Factory;
  } catch (error) {
    // The parser lets pass some things that V8 does not: a bad RegExp, syntax too new for it.
    const [, line = firstLine, indent = ''] =
      /^.*:(\d+)\n.*\n([ \t]*)/.exec((error as Error).stack ?? '') ?? [];
    throw syntaxFault(
      reasonOf(error),
      locate(Math.max(0, Number(line) - firstLine), indent.length),
    );
  }
}

/** The names that a block declares or imports. Empty if it does not parse. */
export function namesOf(block: Block): string[] {
  let parsed: Parsed;
  try {
    parsed = parseBlock(block);
  } catch {
    return [];
  }
  const imported = parsed.module.staticImports.flatMap(({ entries }) => entries);
  const { names } = declarationsOf(parsed.program, block.code);
  return [...names, ...imported.map(({ localName }) => localName.value)];
}
