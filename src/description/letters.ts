/** Scripts that are written without spaces, or that join particles to a value. */
const UNSPACED =
  /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
const WORD = /[\p{L}\p{M}\p{Nd}]/u;

/** Invisible marks that steer right-to-left text. */
export const DIRECTION_MARKS = /[\u061C\u200B\u200E\u200F\u202A-\u202E\u2066-\u2069\uFEFF]/g;

/** Text without direction marks, and with one plain space for each run of any kind. */
export function foldSpace(text: string): string {
  return text.replace(DIRECTION_MARKS, '').replace(/\s+/g, ' ').trim();
}

export function isUnspaced(character: string): boolean {
  return character > '\u0DFF' && UNSPACED.test(character);
}

/** Whether the character at `index` belongs to a word that a value may not touch. */
export function isWordAt(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  if (!(code >= 128)) {
    return (code >= 48 && code <= 57) || (code >= 65 && code <= 90) || (code >= 97 && code <= 122);
  }
  const isLowSurrogate = code >= 0xdc00 && code <= 0xdfff && index > 0;
  const character = String.fromCodePoint(text.codePointAt(index - Number(isLowSurrogate)) ?? 0);
  return WORD.test(character) && !isUnspaced(character);
}

/** Whether a word goes on at `index`, perhaps behind underscores or a hyphen, in a direction. */
export function isJoinedAt(text: string, index: number, step: 1 | -1): boolean {
  if (text[index] === '-') return isWordAt(text, index + step);
  let next = index;
  while (text[next] === '_' && Math.abs(next - index) < 3) next += step;
  return isWordAt(text, next);
}

/** Undoes Markdown's backslash escapes. */
export function unescape(text: string): string {
  return text.includes('\\') ? text.replace(/\\([!-/:-@[-`{-~])/g, '$1') : text;
}
