import type { Options } from '../../config/options.js';
import { readAddedLocales } from '../../files/added-locales.js';
import { shippedLocale } from '../../messages/locales.js';
import { fallbacks, isRightToLeft } from '../../messages/tags.js';
import type { Settings } from '../../model/job.js';
import { subpageFolders, tablesIn } from '../../translation/subpages.js';
import type { Page } from './page.js';

/** Those that were asked for. Else the reader's, and all that a page or a table is written in. */
export function languagesOf(
  options: Options,
  { root, lang, translations }: Settings,
  pages: readonly Page[],
): string[] {
  if (options.lang) return options.lang;
  const folders = [...pages.flatMap(({ path }) => subpageFolders(path)), translations ?? []].flat();
  const tags = new Set([
    ...pages.map((page) => page.lang),
    ...folders.flatMap((folder) => [...tablesIn(root, folder).keys()]),
  ]);
  // `api.md` and `faq.md` only look like tables.
  const known = [...tags].filter((tag) => Intl.PluralRules.supportedLocalesOf(tag).length > 0);
  return [...new Set([fallbacks(lang).find((tag) => tags.has(tag)) ?? lang, ...known.sort()])];
}

/** The language that specpage's own words come out in: English, if it has none in this one. */
export function voiceOf(lang: string, { root, messages }: Settings): string {
  const added = readAddedLocales(root, messages, lang);
  return fallbacks(lang).some((tag) => added.has(tag) || shippedLocale(tag)) ? lang : 'en';
}

/** A language's name in that language, as its speakers look for it in a list. */
export function nameOfLanguage(lang: string): string {
  const name =
    new Intl.DisplayNames([lang, 'en'], { type: 'language' }).of(new Intl.Locale(lang).baseName) ??
    lang;
  return name.replace(/^./u, (first) => first.toLocaleUpperCase(lang));
}

export function directionOf(lang: string): string {
  return isRightToLeft(lang) ? 'rtl' : 'ltr';
}
