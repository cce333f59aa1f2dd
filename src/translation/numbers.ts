import { digitValue, numberFormatOf, separatorsOf } from '../description/separators.js';
import { isRightToLeft } from '../messages/tags.js';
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
  // Beside Arabic digits, a point would read as a zero.
  const isArabic = /\p{scx=Arabic}/u.test(digit) && isRightToLeft(lang);
  const digits =
    (isArabic ? grouped.replace(/\D/g, '٬') : grouped) +
    (fraction === undefined ? '' : (isArabic ? '٫' : separatorsOf(lang).decimal) + fraction);
  return (
    sign + digits.replace(/\d/g, (each) => String.fromCodePoint(zero + Number(each))) + exponent
  );
}

/** CLDR's names, in its order. */
export const PLURAL_FORMS: readonly string[] = ['zero', 'one', 'two', 'few', 'many', 'other'];

export function pluralFormsOf(lang: string): string[] {
  const own: string[] = pluralRulesOf(lang).resolvedOptions().pluralCategories;
  return PLURAL_FORMS.filter((form) => own.includes(form));
}

const rules = new Map<string, Intl.PluralRules>();

/** Visible decimals count: in English, it is "1 item" but "1.0 items". */
function pluralRulesOf(lang: string, decimals = 0): Intl.PluralRules {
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
  const value = digits.trim() === '' ? NaN : Number(digits);
  if (Number.isNaN(value)) return ['other'];
  // Plural rules look at the last digits only, which a double would lose.
  const ending = /^-?\d{16,}$/.test(digits) ? Number(`1${digits.slice(-9)}`) : value;
  const decimals = Math.min(/\.(\d+)$/.exec(digits)?.[1]?.length ?? 0, 20);
  return [`=${value}`, pluralRulesOf(lang, decimals).select(ending), 'other'];
}
