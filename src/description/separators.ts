/** How a language writes 1,234.5. */
export interface Separators {
  readonly group: string;
  readonly decimal: string;
}

// English is given, since asking Intl for the first time takes 40 ms.
const known = new Map<string, Separators>(
  ['en', 'en-US', 'en-GB'].map((tag) => [tag, { group: ',', decimal: '.' }]),
);

export function separatorsOf(lang: string): Separators {
  let separators = known.get(lang);
  if (!separators) {
    const parts = numberFormatOf(lang).formatToParts(1234567.5);
    const part = (name: string): string => parts.find(({ type }) => type === name)?.value ?? '';
    separators = { group: part('group'), decimal: part('decimal') };
    known.set(lang, separators);
  }
  return separators;
}

const formats = new Map<string, Intl.NumberFormat>();

/** Falls back on English rather than on the machine's locale. */
export function numberFormatOf(lang: string): Intl.NumberFormat {
  let format = formats.get(lang);
  if (!format) {
    format = new Intl.NumberFormat([lang, 'en'], { numberingSystem: 'latn', useGrouping: true });
    formats.set(lang, format);
  }
  return format;
}

/** The value of a decimal digit of any script. Unicode keeps each set of ten together. */
export function digitValue(digit: string): number {
  const code = digit.codePointAt(0) ?? 0;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero -= 1;
  return (code - zero) % 10;
}

/** A run of digits of any script, in ASCII. */
export function asciiDigits(digits: string): string {
  return /^\d*$/.test(digits) ? digits : Array.from(digits, digitValue).join('');
}
