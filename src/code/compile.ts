import { SourceMap } from 'node:module';
import { runInThisContext } from 'node:vm';
import type { Place } from '../model/place.js';
import { declaredNames, parseCode } from '../modules/syntax.js';
import { transpile } from '../modules/typescript.js';
import { whileLoading } from '../platform/libraries.js';
import { reasonOf } from '../problems/fault.js';
import { registerGenerated } from '../problems/stack.js';
import { type Arrow, findArrows } from './arrows.js';
import { type Block, parseBlock, type Parsed, syntaxFault } from './block.js';
import { applyEdits, insert } from './edits.js';
import { HOST, type Import, rewriteModuleSyntax } from './module-syntax.js';

/** Takes the scope, and gives the block as a function of the host. */
export type Factory = (scope: object) => (host?: object) => unknown;

export interface Compiled {
  readonly factory: Factory;
  readonly imports: readonly (Import & { readonly at: Place })[];
  readonly arrows: readonly Arrow[];
}

/** A block is strict, but `with` is not, so the scope wraps it from outside. */
export function opening(code: string): string {
  const keyword = code.includes('await') ? 'async function' : 'function';
  return `function(__scope){with(__scope)return ${keyword}(${HOST}){'use strict';`;
}
export const CLOSING = '}}';

/** Throws a located Fault for a syntax error. With `calls`, a lone function is called. */
export function compileBlock(block: Block, calls: boolean): Compiled {
  const parsed = parseBlock(block);
  const { imports, edits } = rewriteModuleSyntax(parsed);
  const { arrows, edits: arrowEdits } = findArrows(parsed);
  const { callback, placeOf } = parsed;
  const callEdits =
    callback && calls ? [insert(callback.start, `${HOST}.call(`), insert(callback.end, ')')] : [];
  const edited = applyEdits(parsed.source, [...arrowEdits, ...edits, ...callEdits]);
  const lineStarts = [0, ...Array.from(edited.code.matchAll(/\n/g), ({ index }) => index + 1)];
  const locateEdited: Locator = (line, column) =>
    placeOf(edited.originOf((lineStarts[line] ?? edited.code.length - 1) + column));

  const { code, locate } = block.typescript
    ? toJavaScript(edited.code, locateEdited)
    : { code: edited.code, locate: locateEdited };
  const isAsParsed = !block.typescript && arrows.every(({ kind }) => kind !== 'throws');
  const names = declaredNames(isAsParsed ? parsed.program : parseCode(code, false).program);
  return {
    factory: evaluate(code, names, block, locate, code === block.code && !block.indents),
    imports: imports.map((each) => ({ ...each, at: placeOf(each.offset) })),
    arrows,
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
  names: readonly string[],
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
  return [...declaredNames(parsed.program), ...imported.map(({ localName }) => localName.value)];
}
