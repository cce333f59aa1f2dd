import type { Token } from 'markdown-it';
import { isSpecName } from '../model/job.js';
import { MAX_NESTING } from '../model/limits.js';
import { list } from '../model/list.js';
import { message } from '../model/message.js';
import type { Place } from '../model/place.js';
import type { Problem } from '../model/problem.js';
import { Fault, malformed } from '../problems/fault.js';
import { type Fence, readFence, RUNNABLE } from './fences.js';
import { splitTags } from './front-matter.js';
import type { Keyed, Vocabulary } from './keywords.js';
import type { Source } from './source.js';
import { readTable, type Table } from './tables.js';

/** A heading and what stands under it. Level 0 is the page itself. */
export interface Section {
  readonly kind: 'section';
  readonly level: number;
  readonly at: Place;
  lastLine: number;
  /** The heading's Markdown. */
  readonly text: string;
  readonly keyed?: Keyed;
  /** It is written `##it`, so it is a heading only to us. */
  readonly lacksSpace?: boolean;
  readonly parts: (Section | Fence | Table)[];
  readonly tags: string[];
}

export interface Outline {
  readonly root: Section;
  readonly isSpec: boolean;
  /** Where something would vanish in silence. */
  readonly faults: Problem[];
}

/** A paragraph that starts like a row: a blank line, a comment or a slip has broken its table. */
const LOOSE_ROWS = /^\|.*\|[ \t]*(?:\n|$)/;
const EMPTY_ANCHOR = /^<a\s[^<>]*><\/a>|<a\s[^<>]*><\/a>$/g;

export function readOutline(source: Source, vocabulary: Vocabulary): Outline {
  const { tokens, path: file, lines, front } = source;
  const faults = [...front.faults];
  const isSpec = front.keywords ?? (isSpecName(file) || describesSomething(tokens, vocabulary));
  const keywords = isSpec ? vocabulary : undefined;
  const section = (level: number, line: number, text: string): Section => ({
    kind: 'section',
    level,
    at: { file, line, column: 1 },
    lastLine: lines.length,
    text,
    keyed: keywords?.read(text),
    parts: list(),
    tags: list(),
  });
  const root = section(0, 1, '');
  root.tags.push(...front.tags);
  const open = [root];
  let current = root;
  let lastFence: Fence | undefined;
  let depth = 0;

  const enter = (next: Section): void => {
    while (current.level >= next.level) {
      current.lastLine = next.at.line - 1;
      open.pop();
      current = open.at(-1) ?? root;
    }
    current.parts.push(next);
    open.push((current = next));
    lastFence = undefined;
  };
  const readParagraph = (text: string, line: number): void => {
    const tags = /^[*_]*tags[*_]*[:：][*_]*([^]+)$/i.exec(text)?.[1];
    if (tags) for (const tag of splitTags(tags)) current.tags.push(tag);
    if (keywords && LOOSE_ROWS.test(text) && wantsRows(open.findLast(({ keyed }) => keyed)))
      faults.push(malformed(message('row.outsideTable'), { file, line, column: 1 }));
    if (!keywords || !text.includes('#')) return;
    text.split('\n').forEach((each, index) => {
      const [, marks = '', rest = ''] = /^\s*(#{1,6})([^\s#].*)/.exec(each) ?? [];
      const heading = section(marks.length, line + index, rest);
      if (heading.keyed) enter({ ...heading, lacksSpace: true });
    });
  };

  tokens.forEach((token, index) => {
    const { type } = token;
    if (type === 'inline' || type === 'heading_close') return;
    const line = (token.map?.[0] ?? 0) + 1;
    if (type === 'heading_open') {
      const text = (tokens[index + 1]?.content ?? '').replaceAll('\n', ' ');
      enter(section(Number(token.tag.slice(1)), line, visibleText(text)));
    } else if (type === 'fence') {
      const fence = readFence(token, source, faults);
      if (fence.language === 'output' && lastFence) lastFence.output = fence;
      current.parts.push((lastFence = fence));
    } else if (type === 'table_open') current.parts.push(readTable(source, index));
    else if (type === 'paragraph_open') readParagraph(tokens[index + 1]?.content ?? '', line);
    else if (type === 'html_block') faults.push(...checkHtml(token, source, keywords));
    else if (/^(?:blockquote|list_item)_/.test(type) && (depth += token.nesting) > MAX_NESTING) {
      const at = { file, line, column: 1 };
      throw new Fault(message('file.tooDeep', { limit: MAX_NESTING }), { at });
    }
  });
  return { root, isSpec, faults };
}

/** The headings beneath one, in reading order. */
export function sectionsOf({ parts }: Section, found: Section[] = []): Section[] {
  parts.forEach((part) => {
    if (part.kind !== 'section') return;
    found.push(part);
    sectionsOf(part, found);
  });
  return found;
}

function wantsRows(section: Section | undefined): boolean {
  const { modifiers = [], rest = '' } = section?.keyed ?? {};
  return modifiers.includes('each') || /(?<!\\)\$[\p{L}_{]/u.test(rest);
}

/** Drops what no reader sees: an anchor at either end, and a final comment or `{#anchor}`. */
function visibleText(heading: string): string {
  const text = heading.includes('</a>') ? heading.replace(EMPTY_ANCHOR, '').trim() : heading;
  const comment = text.endsWith('-->') ? text.lastIndexOf('<!--') : -1;
  const plain = comment < 0 ? text : text.slice(0, comment).trimEnd();
  return plain.endsWith('}') ? plain.replace(/ \{#[\w-]+\}$/, '') : plain;
}

function describesSomething(tokens: readonly Token[], vocabulary: Vocabulary): boolean {
  return tokens.some(({ type }, index) => {
    const keyed =
      type === 'heading_open' && vocabulary.read(visibleText(tokens[index + 1]?.content ?? ''));
    return (
      keyed &&
      keyed.role === 'describe' &&
      keyed.word !== 'spec' &&
      keyed.word === keyed.word.toLowerCase()
    );
  });
}

function checkHtml({ content, map }: Token, source: Source, keywords?: Vocabulary): Problem[] {
  const placeOf = (index: number): Place => ({
    file: source.path,
    line: (map?.[0] ?? 0) + index + 1,
    column: 1,
  });
  let commentStart: number | undefined;
  for (const [index, line] of content.split('\n').entries()) {
    if (commentStart === undefined && isSwallowed(line, keywords)) {
      return [
        malformed(message('page.swallowed', { line: String(placeOf(0).line) }), placeOf(index)),
      ];
    }
    const [opens, closes] = [line.lastIndexOf('<!--'), line.lastIndexOf('-->')];
    if (closes > opens) commentStart = undefined;
    else if (opens >= 0) commentStart ??= index;
  }
  return commentStart === undefined
    ? []
    : [malformed(message('page.openComment'), placeOf(commentStart))];
}

function isSwallowed(line: string, keywords?: Vocabulary): boolean {
  const [, language, rest = ''] = /^\s*(?:`{3,}|~{3,})\s*(\w+)(.*)/.exec(line) ?? [];
  if (language)
    return language === 'output' || (RUNNABLE.test(language) && !/\signore\b/.test(rest));
  const heading = /^ {0,3}#{1,6}\s+(.+)/.exec(line)?.[1];
  return heading !== undefined && keywords?.read(heading) !== undefined;
}
