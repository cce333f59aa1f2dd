import { digitValue, numberFormatOf, separatorsOf } from '../description/separators.js';
import type { Written } from '../model/description.js';

/** A value as written, but a number with the separators of another language. */
export function localize({ text, number }: Written, lang: string): string {
  const [, whole, fraction] = /^-?([\d,]*)(?:\.(\d+))?/.exec(number ?? '') ?? [];
  if (whole === undefined || (fraction === undefined && !whole.includes(','))) return text;
  const sign = /^[^\p{Nd}.]*/u.exec(text)?.[0] ?? '';
  const exponent = /e[-+−]?\d+$/i.exec(text)?.[0] ?? '';
  const digit = /\p{Nd}/u.exec(text)?.[0] ?? '0';
  const zero = (digit.codePointAt(0) ?? 0) - digitValue(digit);
  const grouped = whole.includes(',')
    ? numberFormatOf(lang).format(BigInt(whole.replaceAll(',', '')))
    : whole;
  const digits = fraction === undefined ? grouped : grouped + separatorsOf(lang).decimal + fraction;
  return (
    sign + digits.replace(/\d/g, (each) => String.fromCodePoint(zero + Number(each))) + exponent
  );
}

const rules = new Map<string, Intl.PluralRules>();

/** Visible decimals count: in English, it is "1 item" but "1.0 items". */
export function pluralRulesOf(lang: string, decimals = 0): Intl.PluralRules {
  const key = `${lang} ${decimals}`;
  let found = rules.get(key);
  if (!found)
    rules.set(
      key,
      (found = new Intl.PluralRules([lang, 'en'], { minimumFractionDigits: decimals })),
    );
  return found;
}

/** The forms of a plural to try for a value, in order. */
export function formsFor({ text, number }: Written, lang: string): string[] {
  const digits = (number ?? text.replaceAll('`', '')).replaceAll(',', '');
  // Plural rules look at the last digits only, which a double would lose.
  const value =
    digits.trim() === '' ? NaN : Number(/^\d{16,}$/.test(digits) ? `1${digits.slice(-9)}` : digits);
  if (Number.isNaN(value)) return ['other'];
  const decimals = Math.min(/\.(\d+)$/.exec(digits)?.[1]?.length ?? 0, 20);
  return [`=${value}`, pluralRulesOf(lang, decimals).select(value), 'other'];
}
