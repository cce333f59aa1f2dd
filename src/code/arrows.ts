import type { Comment } from 'oxc-parser';
import type { Place } from '../model/place.js';
import type { SyntaxNode } from '../modules/syntax.js';
import { isStatement, loggerOf, targetFinder, type Targets, valueOf } from './arrow-targets.js';
import { type ArrowText, readArrowText } from './arrow-text.js';
import type { Parsed } from './block.js';
import { type Edit, type Wrap, wrapEdits } from './edits.js';
import { isTextPattern } from './expression.js';
import { HOST } from './module-syntax.js';

/** A `// => value` comment. */
export interface ValueArrow {
  readonly at: Place;
  readonly wanted: ArrowText;
  /** Where `wanted.text` starts and ends. */
  readonly range: readonly [Place, Place];
}

/** Code and what the comments after it claim. If it is orphaned, they follow no such code. */
export type Claim = { readonly at: Place; readonly isOrphaned: boolean } & (
  | { readonly kind: 'value'; readonly arrows: readonly ValueArrow[] }
  /** `pattern` is the code of the class, string or RegExp after `// throws`. */
  | { readonly kind: 'throws'; readonly pattern: string }
);

/** True of every block that has an arrow, and of few others. */
export const MAY_HAVE_ARROWS = /\/\/[\s\p{Cf}]*(?:=>|→|throws)/u;
/** An arrow's text that shows an error, as in `// => TypeError: not a number`. */
export const SHOWS_ERROR = /^(?:Uncaught )?([\w$]*(?:Error|Exception)(?::[^]*)?)$/;

export const ARROW = /^[\s\p{Cf}]*(?:=>|→)/u;
const THROWS = /^[\s\p{Cf}]*throws(?:[\s\p{Cf}]|$)/u;
const CLASS_NAME = /^(?:[\w$]+\.)*\p{Lu}[\p{L}\d_$]*$/u;
/** Lets the runner evaluate an expectation among the names that the statement sees. */
const EVALUATE = '(__code) => eval(__code)';
/** The rewritten code reports to this object, an `ArrowChecks`. */
const CHECKS = `${HOST}.checks`;

/** Finds a block's claims, and the edits that make its code report to them by their index. */
export function findClaims(parsed: Parsed): { claims: Claim[]; edits: Edit[] } {
  const { source, placeOf } = parsed;
  if (!MAY_HAVE_ARROWS.test(source)) return { claims: [], edits: [] };
  const targetsAt = targetFinder(parsed);
  const claims: Claim[] = [];
  const wraps: Wrap[] = [];
  const checked = new Set<SyntaxNode>();
  const add = (claim: Claim, own: readonly Wrap[]): void => {
    claims.push(claim);
    wraps.push(...own);
  };

  for (const run of commentRuns(parsed)) {
    for (let index = 0, comment; (comment = run[index]);) {
      const id = claims.length;
      const at = placeOf(comment.start);
      const pattern = patternOf(comment);
      if (ARROW.test(comment.value)) {
        const { arrows, next } = readStack(run, index, parsed);
        const targets = targetsAt(comment.start);
        const own = checkValue(id, arrows, targets);
        if (targets.nearest) checked.add(targets.nearest);
        add({ kind: 'value', at, arrows, isOrphaned: own.length === 0 }, own);
        index = next;
        continue;
      }
      index += 1;
      if (pattern === undefined) continue;
      const { nearest, compound } = targetsAt(comment.start);
      const target = nearest && isStatement(nearest) ? nearest : compound;
      // Above a function, say, it describes what follows.
      if (!target && !nearest && standsAboveCode(run, source)) continue;
      const own = target ? [checkThrow(id, target)] : [];
      add({ kind: 'throws', at, pattern, isOrphaned: !target }, own);
    }
  }
  return { claims, edits: wrapEdits([...wraps, ...semicolonsFor(checked, parsed)]) };
}

/** A bracket on the next line could continue our call, though it could not continue `i++`. */
function semicolonsFor(checked: Iterable<SyntaxNode>, { source, program }: Parsed): Wrap[] {
  const last: unknown = program.body.at(-1);
  return [...checked]
    .filter((node) => isStatement(node) && node !== last && source[node.end - 1] !== ';')
    .map((node) => ({ ...around(node, '', ';'), isOuter: false }));
}

/** The line comments, in runs that neither code nor a blank line parts. */
function commentRuns({ comments, source }: Parsed): Comment[][] {
  const runs: Comment[][] = [];
  for (const comment of comments) {
    if (!source.startsWith('//', comment.start)) continue;
    const run = runs.at(-1);
    if (run && /^\n[^\S\n]*$/.test(source.slice(run.at(-1)?.end, comment.start))) run.push(comment);
    else runs.push([comment]);
  }
  return runs;
}

function standsAboveCode(run: readonly Comment[], source: string): boolean {
  const code = /\n[^\S\n]*[^\s})\]]/y;
  code.lastIndex = run.at(-1)?.end ?? 0;
  return code.test(source);
}

/** What a `// throws` names, which may be nothing. Undefined for any other comment. */
function patternOf({ value }: Comment): string | undefined {
  if (!THROWS.test(value)) return undefined;
  const code = value.replace(THROWS, '').trim();
  return code === '' || CLASS_NAME.test(code) || isTextPattern(code) ? code : undefined;
}

/** Reads the arrow at `first` and those stacked right under it. `next` is the comment after them. */
function readStack(
  run: readonly Comment[],
  first: number,
  { placeOf }: Parsed,
): { arrows: ValueArrow[]; next: number } {
  const arrows: ValueArrow[] = [];
  let next = first;
  for (let comment; (comment = run[next]) && ARROW.test(comment.value);) {
    const own = [comment];
    const lines = [comment.value.replace(ARROW, '')];
    for (let below; (below = run[next + own.length]) && !startsClaim(below);) {
      own.push(below);
      lines.push(below.value);
    }
    const wanted = readArrowText(lines);
    const place = ([line, column]: ArrowText['start']): Place =>
      placeOf((own[line]?.end ?? 0) - (lines[line]?.length ?? 0) + column);
    const range = [place(wanted.start), place(wanted.end)] as const;
    arrows.push({ at: placeOf(comment.start), wanted, range });
    next += wanted.end[0] + 1;
  }
  return { arrows, next };
}

function startsClaim(comment: Comment): boolean {
  return ARROW.test(comment.value) || patternOf(comment) !== undefined;
}

/** Empty if there is nothing that the arrows could be about. */
function checkValue(id: number, arrows: readonly ValueArrow[], targets: Targets): Wrap[] {
  const { nearest, compound } = targets;
  const head = `${id}, ${EVALUATE}`;
  if (compound && (!nearest || arrows.length > 1)) {
    const before = `{ const __mark = ${CHECKS}.mark; `;
    return [around(compound, before, `; ${CHECKS}.printedSince(${head}, __mark); }`)];
  }
  const value = nearest && valueOf(nearest);
  if (!value) return [];

  const wraps = [reportValue(value, head)];
  if (nearest.type === 'ExpressionStatement' && SHOWS_ERROR.test(arrows[0]?.wanted.text ?? '')) {
    wraps.push(
      around(nearest, 'try { ', `} catch (__error) { ${CHECKS}.raised(${id}, __error); }`),
    );
  }
  return wraps;
}

function reportValue(value: SyntaxNode, head: string): Wrap {
  if (value.type === 'VariableDeclarator') {
    // Not around the value: a function takes its name from the declaration that it stands in.
    const { name } = value.id as { name: string };
    return around(value, '', `, [] = [${CHECKS}.value(${head}, ${CHECKS}.mark, ${name})]`);
  }
  const logger = loggerOf(value);
  return logger
    ? around(logger, ` ${CHECKS}.logger(${head}, `, ')')
    : around(value, ` ${CHECKS}.value(${head}, ${CHECKS}.mark, (`, '))');
}

/** In `finally`, since the statement may be a `return`. */
function checkThrow(id: number, statement: SyntaxNode): Wrap {
  const caught = `catch (__error) { __threw = true; ${CHECKS}.threw(${id}, ${EVALUATE}, __error); }`;
  const last = `finally { if (!__threw) ${CHECKS}.returned(${id}); }`;
  return around(statement, '{ let __threw; try { ', `} ${caught} ${last} }`);
}

function around(node: SyntaxNode, before: string, after: string): Wrap {
  return { start: node.start, end: node.end, before, after, isOuter: isStatement(node) };
}
