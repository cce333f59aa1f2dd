import { eastAsianWidth } from '../platform/libraries.js';

const STYLES = {
  bold: [1, 22],
  dim: [2, 22],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  magenta: [35, 39],
  cyan: [36, 39],
} as const;

export type Style = keyof typeof STYLES;
export type Paint = (style: Style, text: string) => string;

export const plain: Paint = (_, text) => text;

export function painter(hasColor: boolean): Paint {
  return hasColor
    ? (style, text) => text && `\x1b[${STYLES[style][0]}m${text}\x1b[${STYLES[style][1]}m`
    : plain;
}

/** Whatever would move the cursor, end a line or reorder the text around it. */
const CONTROLS = /(?![\t\n])[\p{Cc}\p{Cs}\u2028\u2029\u202A-\u202E\u2066-\u2069\uFFFE\uFFFF]/gu;

/** A control character as JavaScript and YAML escape it. */
export function spelledOut(character: string): string {
  const code = character.charCodeAt(0).toString(16).padStart(2, '0');
  return code.length > 2 ? `\\u${code}` : `\\x${code}`;
}

/** Users' text with its control characters spelled out. Line feeds and tabs stay. */
export function visible(text: string): string {
  return text.replace(CONTROLS, spelledOut);
}

export function oneLine(text: string): string {
  return visible(text).replaceAll('\n', '\\n').replaceAll('\t', ' ');
}

/** The lines of what a case printed, without its colours. */
export function printedLines(output: string): string[] {
  // eslint-disable-next-line no-control-regex -- these are the colours
  const text = output.replace(/\x1b\[[\d;]*m/g, '').replaceAll('\r\n', '\n');
  return output === '' ? [] : visible(text).replace(/\n$/, '').split('\n');
}

const RIGHT_TO_LEFT =
  /[\u0590-\u08FF\u200F\uFB1D-\uFDFF\uFE70-\uFEFC\u{10800}-\u{10FFF}\u{1E800}-\u{1EFFF}]/u;

/** Keeps right-to-left text from drawing its neighbours, such as a verdict, into its own order. */
export function isolate(text: string): string {
  return RIGHT_TO_LEFT.test(text) ? `\u2068${text}\u2069` : text;
}

/** How many columns of a terminal a text fills. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  // An emoji is two columns however many code points it joins.
  const emoji =
    /(?:\p{Emoji_Presentation}|\p{Emoji}[\p{Emoji_Modifier}\uFE0F])(?:[\p{Emoji_Modifier}\uFE0F]|\u200D\p{Emoji})*/gu;
  for (const character of text.replace(/\p{Regional_Indicator}/gu, ' ').replace(emoji, '  ')) {
    // The vowels and final consonants of decomposed Hangul join the syllable before them.
    if (!/[\p{Mn}\p{Me}\p{Cf}\u1160-\u11FF]/u.test(character))
      width += eastAsianWidth().eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return width;
}

export function padEnd(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - widthOf(text)));
}

/** A word, or a character of a script with no spaces, and the punctuation that clings to it. */
const UNBREAKABLE =
  /[「（“]*(?:[\p{sc=Han}\p{sc=Hiragana}]|[^ \p{sc=Han}\p{sc=Hiragana}、。，；]+)?[、。，；」）”]* */gu;

/** Breaks a sentence into lines of at most `width` columns. A longer word stays whole. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  let line = '';
  for (const piece of text.match(UNBREAKABLE) ?? []) {
    if (line && piece && widthOf(line + piece.trimEnd()) > width) {
      lines.push(line.trimEnd());
      line = '';
    }
    line += piece;
  }
  return [...lines, line];
}

/** Lines narrower than this are harder to read than ones that the terminal breaks itself. */
const LEAST_WIDTH = 30;

/** Wraps a sentence for a terminal that has room to. Without a width it stays whole. */
export function fit(text: string, width = Infinity): string[] {
  return width < LEAST_WIDTH || width === Infinity ? [text] : wrap(text, width);
}
