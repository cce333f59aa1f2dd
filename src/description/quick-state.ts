// markdown-it's rules for blocks, with a state that is quicker to make and smaller.
// A test compares the tokens with those of the library's own state.
import type { Env, MarkdownIt, Token } from 'markdown-it';
import { countLines } from '../files/text.js';

/** A block's token, with plain fields. The library defines each through a helper. */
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

type State = InstanceType<MarkdownIt['block']['State']>;

const [TAB, SPACE] = [9, 32];

/** Notes each line's start, end and indentation. The library would look at every character. */
function markLines(state: State, text: string): void {
  const count = countLines(text);
  const column = (): number[] => new Int32Array(count + 1) as unknown as number[];
  const [starts, ends, shifts, widths] = [column(), column(), column(), column()];
  for (let line = 0, start = 0; line < count; line += 1) {
    let first = start;
    let width = 0;
    for (let code; (code = text.charCodeAt(first)) === SPACE || code === TAB; first += 1)
      width += code === TAB ? 4 - (width % 4) : 1;
    starts[line] = start;
    shifts[line] = first - start;
    widths[line] = width;
    start = (ends[line] = text.indexOf('\n', first)) + 1;
  }
  starts[count] = ends[count] = text.length;
  const marks = { bMarks: starts, eMarks: ends, tShift: shifts, sCount: widths, bsCount: column() };
  Object.assign(state, marks, { src: text, lineMax: count } satisfies Partial<State>);
}

export function useQuickState(parser: MarkdownIt): void {
  const { State } = parser.block;
  Object.setPrototypeOf(QuickToken.prototype, new State('', parser, {}, []).Token.prototype);
  parser.block.State = class extends State {
    constructor(text: string, md: MarkdownIt, env: Env, tokens: Token[]) {
      const isEnded = text.endsWith('\n');
      super(isEnded ? '' : text, md, env, tokens);
      if (isEnded) markLines(this, text);
    }

    override push(type: string, tag: string, nesting: Token['nesting']): Token {
      if (nesting < 0) this.level -= 1;
      const token = new QuickToken(type, tag, nesting, this.level) as unknown as Token;
      if (nesting > 0) this.level += 1;
      this.tokens.push(token);
      return token;
    }
  };
}
