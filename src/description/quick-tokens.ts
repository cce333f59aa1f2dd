import type { MarkdownIt, Token } from 'markdown-it';

/** A block's token, with the fields of markdown-it's own. */
class QuickToken {
  map = null;
  children = null;
  content = '';
  markup = '';
  info = '';
  block = true;
  hidden = false;
  attrs = null;
  meta = null;

  constructor(
    readonly type: string,
    readonly tag: string,
    readonly nesting: number,
    readonly level: number,
  ) {}
}

/** markdown-it defines each field of a token through a helper, which is much of its time. */
export function useQuickTokens(parser: MarkdownIt): void {
  const { State } = parser.block;
  Object.setPrototypeOf(QuickToken.prototype, new State('', parser, {}, []).Token.prototype);
  parser.block.State = class extends State {
    override push(type: string, tag: string, nesting: Token['nesting']): Token {
      if (nesting < 0) this.level -= 1;
      const token = new QuickToken(type, tag, nesting, this.level) as unknown as Token;
      if (nesting > 0) this.level += 1;
      this.tokens.push(token);
      return token;
    }
  };
}
