import type { Sentence } from '../model/message.js';
import { i18next } from '../platform/libraries.js';
import { type Locale, shippedLocale } from './locales.js';
import { fallbacks } from './tags.js';

/** Turns our messages into sentences of one language. Users' own text passes through. */
export type Say = (sentence: Sentence) => string;

/**
 * Numbers are always formatted and nothing is escaped, so i18next's `{{count, number}}` and
 * `{{- name}}` mean no more than `{{count}}` and `{{name}}`.
 */
const PLACEHOLDER = /\{\{-?\s*(\w+)\s*(?:,[^{}]*)?\}\}/g;

/** `added` holds users' locales by tag; they take precedence key by key. */
export function createVoice(lang: string, added: ReadonlyMap<string, Locale> = new Map()): Say {
  let template: ((key: string, count?: number) => string) | undefined;
  let numbers: Intl.NumberFormat | undefined;

  function formatNumber(value: number): string {
    // The first NumberFormat takes 40 ms, and small whole numbers look the same everywhere.
    if (Number.isInteger(value) && value < 1000) return String(value);
    if (/^en(?:-US|-GB)?$/.test(lang))
      return String(value).replace(/(?<!\..*)\B(?=(?:\d{3})+\b)/g, ',');
    numbers ??= new Intl.NumberFormat([lang, 'en'], { numberingSystem: 'latn' });
    return numbers.format(value);
  }

  return (sentence) => {
    if (typeof sentence === 'string') return sentence;
    template ??= loadTemplates(lang, added);
    const { key, params = {} } = sentence;
    const count = typeof params.count === 'number' ? params.count : undefined;
    // One pass of our own, since i18next would find placeholders inside the values too.
    return template(key, count).replace(PLACEHOLDER, (placeholder, name: string) => {
      const value = (Object.hasOwn(params, name) ? params[name] : undefined) ?? placeholder;
      return typeof value === 'number' ? formatNumber(value) : value;
    });
  };
}

function loadTemplates(
  lang: string,
  added: ReadonlyMap<string, Locale>,
): (key: string, count?: number) => string {
  const tags = [...new Set([...fallbacks(lang), 'en'])];
  const instance = i18next().createInstance();
  void instance.init({
    lng: lang,
    resources: {},
    initAsync: false,
    nsSeparator: false,
    returnEmptyString: false,
  });
  for (const tag of tags) {
    const own = added.get(tag);
    for (const locale of [shippedLocale(tag), own && sentencesOf(own)]) {
      if (locale) instance.addResourceBundle(tag, 'translation', locale, true, true);
    }
  }
  // Left to itself, i18next would try `zh` before `zh-Hant` for `zh-TW`, and read `tl-PH` as `fil-PH`.
  return (key, count) => instance.t(key, { count, lngs: tags, skipInterpolation: true });
}

/**
 * A user's locale with only its texts, since i18next would answer a key that holds a map with a
 * complaint of its own. The line end that closes a YAML block is no part of a sentence.
 */
function sentencesOf(locale: Locale): Locale {
  const textsOf = (section: unknown): [string, string][] =>
    Object.entries(section ?? {}).flatMap(([key, text]): [string, string][] =>
      typeof text === 'string' ? [[key, text.replace(/\n$/, '')]] : [],
    );
  return Object.fromEntries(
    Object.entries(locale).map(([name, section]) => [name, Object.fromEntries(textsOf(section))]),
  );
}

/** For the `message` of errors that a program may catch. Reports use the reader's language. */
export const sayInEnglish: Say = createVoice('en');
