import { readDescription, toDescription } from '../../description/read.js';
import { isReadableIn, isRightToLeft } from '../../messages/tags.js';
import { type Description, replaceValues, type Written } from '../../model/description.js';
import { type Message, message } from '../../model/message.js';
import type { CaseResult } from '../../model/result.js';
import { isHook } from '../../page/keywords.js';
import type { Section } from '../../page/outline.js';
import { plainText } from '../../page/rows.js';
import { Reader } from '../../reporters/reader.js';
import { visit } from '../../results/verdict.js';
import { placeholderFor } from '../../translation/fill.js';
import { html, type Part } from '../html.js';
import { directionOf, voiceOf } from './languages.js';
import { parseInline, textOf } from './markup.js';
import type { Page } from './page.js';
import type { Site } from './site.js';

/** A text as the reader gets it, and the language that it really is in. */
export interface Worded<Text = string> {
  readonly text: Text;
  readonly lang: string;
  readonly isTranslated?: boolean;
}

export interface Coverage {
  readonly done: number;
  readonly total: number;
}

/** The site in one language. */
export class Edition {
  /** The language of specpage's own words, and so of all that is not marked otherwise. */
  readonly voice: string;
  readonly #titles = new Map<Page, Worded>();
  readonly #readable = new Map<string, boolean>();
  readonly #words = new Map<string, string>();

  constructor(
    readonly site: Site,
    readonly lang: string,
    readonly reader = new Reader({ ...site.settings, lang }, site.options.warn),
  ) {
    this.voice = voiceOf(lang, site.settings);
  }

  say(key: string, params?: Message['params']): string {
    if (params) return this.reader.say(message(key, params));
    // Every heading and row says a word or two, and looking one up is slow.
    if (!this.#words.has(key)) this.#words.set(key, this.reader.say(message(key)));
    return this.#words.get(key) ?? key;
  }

  /** The attributes for an element whose text is in this language. */
  marking(lang: string, around = this.voice): Part {
    const isPlain = lang === around && directionOf(lang) === directionOf(this.lang);
    return !isPlain && html` lang="${lang}" dir="${directionOf(lang)}"`;
  }

  needsTranslation({ lang }: Page): boolean {
    if (!this.#readable.has(lang)) this.#readable.set(lang, isReadableIn(lang, this.lang));
    return !this.#readable.get(lang);
  }

  describe(page: Page, description: Description): Worded<Description> {
    return this.#worded(page, description, this.reader.translator.translate(page, description));
  }

  /** The Markdown of a paragraph, a cell or a plain heading. */
  prose(page: Page, markdown: string): Worded {
    return this.#worded(page, markdown, this.reader.translator.paragraph(page, markdown));
  }

  /** The Markdown of a heading with no description. If it holds cases, its row has no markup. */
  plainHeading(page: Page, { text }: Section): Worded {
    const own = this.prose(page, text);
    if (own.isTranslated) return own;
    const plain = this.prose(page, plainText(text, { markup: page.sheet?.source.env }));
    return plain.isTranslated ? plain : own;
  }

  /** A case's heading, with its columns' names and not one row's cells. Undefined for prose. */
  heading(page: Page, section: Section, result?: CaseResult): Worded<Description> | undefined {
    const { keyed } = section;
    if (!keyed || isHook(keyed.role)) return undefined;
    const options = { lang: page.lang, markup: page.sheet?.source.env };
    const read = result?.description ?? toDescription(readDescription(keyed.rest, options));
    return this.describe(page, withColumnNames(read));
  }

  titleOf(page: Page): Worded {
    let title = this.#titles.get(page);
    if (!title) this.#titles.set(page, (title = this.#findTitle(page)));
    return title;
  }

  /** How many of a page's descriptions the reader gets in their language. */
  coverageOf(page: Page): Coverage {
    const coverage = { done: 0, total: 0 };
    if (!page.result) return coverage;
    visit(page.result, ({ type, description }) => {
      if (type === 'file' || !/\p{L}/u.test(description.shape)) return;
      coverage.total += 1;
      if (!this.needsTranslation(page) || this.describe(page, description).isTranslated)
        coverage.done += 1;
    });
    return coverage;
  }

  #worded<Text>(page: Page, source: Text, translation: Text | undefined): Worded<Text> {
    if (translation) return { text: translation, lang: this.lang, isTranslated: true };
    return { text: source, lang: this.needsTranslation(page) ? page.lang : this.lang };
  }

  #findTitle(page: Page): Worded {
    const { sheet, result, path } = page;
    const fileName = { text: path.slice(path.lastIndexOf('/') + 1), lang: 'en' };
    const given = sheet?.source.front.title;
    if (given) return this.prose(page, given);
    const [{ section } = { section: undefined }] = sheet?.headings.values() ?? [];
    if (!sheet || !section || section.keyed?.role === 'it') return fileName;
    const own = result?.children.find(({ at }) => at.line === section.at.line);
    const described = this.heading(page, section, own);
    if (described) return plainOf(described);
    const prose = this.plainHeading(page, section);
    const text = section.keyed ? '' : textOf(parseInline(prose.text, sheet.source.env)).trim();
    return text ? { ...prose, text } : fileName;
  }
}

/** A description where no markup can show its code spans, or keep its values' own direction. */
export function plainOf({ text, lang }: Worded<Description>): Worded {
  const isolated = (own: string): string => (isRightToLeft(lang) ? `\u2068${own}\u2069` : own);
  return { text: replaceValues(text, (value) => isolated(withoutTicks(value.text))), lang };
}

export function withoutTicks(value: string): string {
  return /^(`+) ?(.*?) ?\1$/s.exec(value)?.[2] ?? value;
}

function withColumnNames(description: Description): Description {
  let [text, end] = ['', 0];
  const values = description.values.map((value): Written => {
    const { column } = value;
    text += description.text.slice(end, value.start);
    end = value.start + value.text.length;
    const name = column && placeholderFor(column);
    const named = { ...(name ? { text: name, column } : value), start: text.length };
    text += named.text;
    return named;
  });
  return { ...description, text: text + description.text.slice(end), values };
}
