import path from 'node:path';
import type { Env, Token } from 'markdown-it';
import type { Sheet } from '../code/block.js';
import { markdown } from '../description/markdown.js';
import { type FrontMatter, readFrontMatter } from './front-matter.js';

/** A Markdown file, parsed as far as its blocks. Inline text is left as written. */
export interface Source extends Sheet {
  readonly front: FrontMatter;
  readonly tokens: readonly Token[];
  /** Holds the link references. */
  readonly env: Env;
  /** Whether `structureOf` changed anything, so that fences must be read from `lines`. */
  readonly isNormalized: boolean;
}

const ODD_SPACE =
  '\\u00A0\\u061C\\u2000-\\u200B\\u200E\\u200F\\u202A-\\u202F\\u2066-\\u2069\\u3000\\uFEFF';
const ODD_SPACES = new RegExp(`[${ODD_SPACE}]`, 'g');
const LINE_START = new RegExp(`^(?:[ \\t>#|:${ODD_SPACE}-]|\`{3,}|~{3,})+`, 'gm');
/** With the last visible character, so that each run of spaces is tried once. */
const LINE_END = new RegExp(`[^\\s${ODD_SPACE}][ \\t${ODD_SPACE}]+$`, 'gm');

/** Markdown with plain spaces for the odd ones that would hide a heading, fence or table. */
export function structureOf(text: string, front: FrontMatter): string {
  const body =
    front.length > 0
      ? '\n'.repeat(front.length) + text.split('\n').slice(front.length).join('\n')
      : text;
  const ended = body.endsWith('\n') ? body : `${body}\n`;
  if (ended.search(ODD_SPACES) < 0) return ended;
  const toPlain = (part: string): string => part.replace(ODD_SPACES, ' ');
  return ended.replace(LINE_START, toPlain).replace(LINE_END, toPlain);
}

export function parseSource(text: string, file: string, root: string): Source {
  const lines = text.split('\n');
  const front = readFrontMatter(lines, file);
  const structure = structureOf(text, front).replaceAll('\0', '\uFFFD');
  const tokens: Token[] = [];
  const env: Env = {};
  markdown().block.parse(structure, markdown(), env, tokens);
  const isNormalized = text.search(ODD_SPACES) >= 0;
  return {
    path: file,
    absolute: path.resolve(root, file),
    lines,
    front,
    tokens,
    env,
    isNormalized,
  };
}
