import { isWordAt, unescape } from './letters.js';
import type { Reader } from './scan.js';

const CLOSERS: Readonly<Record<string, string>> = {
  '"': '"',
  "'": "'",
  '“': '”',
  '‘': '’',
  '„': '“”',
  '«': '»',
  '»': '«',
  '「': '」',
  '『': '』',
};

export const readString: Reader = ({ text, missing }, start) => {
  const opener = text.charAt(start);
  const closers = CLOSERS[opener];
  if (closers === undefined || missing.has(opener)) return undefined;
  const isApostrophe = opener === "'" || opener === '‘';
  if (isApostrophe && isWordAt(text, start - 1)) return undefined;
  // Inches, as in 5" disk.
  if (opener === '"' && /\d/.test(text.charAt(start - 1))) return undefined;

  for (let index = start + 1; index < text.length; index += 1) {
    if (text[index] === '\\') {
      if (/["'\\]/.test(text.charAt(index + 1))) index += 1;
    } else if (closers.includes(text.charAt(index))) {
      if (isApostrophe && isWordAt(text, index + 1)) continue;
      const inner = unescape(text.slice(start + 1, index));
      return { end: index + 1, value: opener === '«' ? inner.trim() : inner };
    }
  }
  missing.add(opener);
  return undefined;
};
