import type { Env, MarkdownIt, StateInline, Token } from 'markdown-it';
import { markdownIt } from '../../platform/libraries.js';

/** Where a link or image points, as its author wrote it. */
export interface Target {
  readonly text: string;
  /** It is a page's name, from `[[Page]]`. */
  readonly isName?: boolean;
}

const WIKI_LINK =
  /\[\[([^[\]|\n]{1,300})(?:\|([^[\]\n]{1,300}))?\]\](?!\()(?=\[([^[\]]{1,999})\]|)/y;
/** `[["a", 1]]` and `[[true]]` are values. */
const JSON_START = /^\s*(?:["{]|(?:true|false|null|-?[\d.]+)\s*(?:,|$))/;

let parser: MarkdownIt | undefined;

function readWikiLink(state: StateInline, isSilent: boolean): boolean {
  // The parser looks ahead silently for the end of a link's text, and gives up at a link in it.
  if (isSilent || state.linkLevel > 0) return false;
  WIKI_LINK.lastIndex = state.pos;
  const [written, name = '', label, reference] = WIKI_LINK.exec(state.src) ?? [];
  if (!written || state.pos + written.length > state.posMax) return false;
  if (!name.trim() || JSON_START.test(name)) return false;
  // `[[HTTP]][rfc]` is Markdown's own link, with brackets in its text.
  if (reference && state.env.references?.[state.md.utils.normalizeReference(reference)])
    return false;
  const token = state.push('wiki_link', '', 0);
  token.markup = written;
  token.info = name.trim();
  token.content = (label ?? name).trim();
  state.pos += written.length;
  return true;
}

/** The tokens of inline Markdown. Links stay as written: the site decides what becomes of them. */
export function parseInline(markdown: string, env: Env): Token[] {
  if (!parser) {
    parser = new (markdownIt())({ html: true, linkify: true });
    parser.linkify.set({ fuzzyEmail: false });
    parser.validateLink = () => true;
    parser.normalizeLink = (url) => url;
    parser.inline.ruler.before('link', 'wiki_link', readWikiLink);
  }
  return parser.parseInline(markdown, env)[0]?.children ?? [];
}

export function textOf(tokens: readonly Token[]): string {
  return tokens
    .map(({ type, content, children }) => {
      if (type === 'image') return textOf(children ?? []);
      return type === 'html_inline' ? '' : type.endsWith('break') ? ' ' : content;
    })
    .join('');
}

export function targetOf(token: Token): Target | undefined {
  if (token.type === 'wiki_link') return { text: token.info, isName: true };
  const text = token.attrGet('href') ?? token.attrGet('src');
  return text === null ? undefined : { text: String(text) };
}
