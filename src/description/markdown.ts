import type { Env, MarkdownIt, Token } from 'markdown-it';
import { MAX_NESTING } from '../model/limits.js';
import { markdownIt } from '../platform/libraries.js';
import { useQuickState } from './quick-state.js';

let parser: MarkdownIt | undefined;

/** The one parser for structure. It renders nothing, so it takes every link as it is written. */
export function markdown(): MarkdownIt {
  if (!parser) {
    // Deeper content is dropped in silence, so the parser must see past our own limit.
    parser = new (markdownIt())({ html: true, maxNesting: 2 * MAX_NESTING + 8 });
    parser.validateLink = () => true;
    parser.normalizeLink = (url) => url;
    parser.inline.ruler.disable(['html_inline']);
    useQuickState(parser);
  }
  return parser;
}

/** Inline Markdown without its emphasis, link marks, escapes and entities. */
export function dropMarkup(source: string, env: Env = {}): string {
  if (!/[*_~&\\<[]/.test(source)) return source;
  const tokens: Token[] = [];
  markdown().inline.parse(source, markdown(), env, tokens);
  return textOf(tokens);
}

function textOf(tokens: readonly Token[]): string {
  return tokens
    .map(({ type, content, markup, children }) => {
      if (type === 'code_inline') {
        return /^`|`$/.test(content) ? `${markup} ${content} ${markup}` : markup + content + markup;
      }
      if (type === 'image') return textOf(children ?? []);
      return type.endsWith('break') ? ' ' : content;
    })
    .join('');
}
