import { DIRECTION_MARKS } from '../description/letters.js';
import { dropMarkup } from '../description/markdown.js';
import { readDescription, toDescription } from '../description/read.js';
import { shapeKey } from '../description/shape.js';
import { fallbacks, isReadableIn } from '../messages/tags.js';
import type { Description } from '../model/description.js';
import type { Settings } from '../model/job.js';
import { type Message, message } from '../model/message.js';
import type { Problem } from '../model/problem.js';
import { relativePath } from '../platform/paths.js';
import { malformed } from '../problems/fault.js';
import { fill, misfit } from './fill.js';
import { keysOf, rowsByKey } from './keys.js';
import { subpageFolders, tablesIn } from './subpages.js';
import { readTranslationTable, type TranslationRow, type TranslationTable } from './table.js';
import { parseTemplate, type Template } from './template.js';

/** A page or script, as far as translation cares. */
export interface Origin {
  readonly path: string;
  readonly lang: string;
}

export type TranslatorOptions = Pick<
  Settings,
  'root' | 'lang' | 'translations' | 'aliases' | 'messages'
>;

/** A table, ready for look-ups from pages in one language. */
export interface IndexedTable extends TranslationTable {
  readonly tag: string;
  readonly byKey: ReadonlyMap<string, TranslationRow>;
  /** A shared table into the page's own language. Its keys are words of another language. */
  readonly sparesPage?: boolean;
}

export interface Match {
  readonly table: IndexedTable;
  readonly row: TranslationRow;
}

/** Translates users' own texts into one language. Each table is read once, on first use. */
export class Translator {
  readonly #read = new Map<string, TranslationTable>();
  readonly #indexed = new Map<string, IndexedTable>();
  readonly #chains = new Map<string, readonly IndexedTable[]>();
  readonly #templates = new WeakMap<TranslationRow, Template | Message>();
  readonly #warned = new WeakSet<TranslationRow>();

  constructor(
    private readonly options: TranslatorOptions,
    private readonly warn: (problem: Problem) => void = () => undefined,
  ) {}

  describe(origin: Origin, description: Description): string {
    return (this.translate(origin, description) ?? description).text;
  }

  /** For a spy's message or a skip reason, which may come from code in another language. */
  text(origin: Origin, text: string): string {
    const tables = this.tablesOf(origin);
    if (tables.length === 0) return text;
    const description = toDescription(readDescription(text, { lang: origin.lang }));
    return (this.#fillFirst(matchesIn(tables, description), description) ?? description).text;
  }

  /** The Markdown of a paragraph in the reader's language, if a table has it. */
  paragraph(origin: Origin, markdown: string): string | undefined {
    const key = shapeKey(markdown);
    return this.#tablesForPage(origin)
      .map(({ byKey }) => byKey.get(key)?.translation)
      .find(Boolean);
  }

  /** Undefined if no sound row translates it. */
  translate(origin: Origin, description: Description): Description | undefined {
    if (this.tablesOf(origin).length === 0) return undefined;
    return this.#fillFirst(this.matches(origin, description), description);
  }

  /** The rows that have a description as their key, best first, translated yet or not. */
  matches(origin: Origin, description: Description): Match[] {
    return matchesIn(this.#tablesForPage(origin), description);
  }

  templateOf({ table, row }: Match): Template | Message {
    let template = this.#templates.get(row);
    if (!template) {
      const text = row.translation.replace(DIRECTION_MARKS, '').trim();
      template = parseTemplate(table.isMarkdown ? dropMarkup(text) : text, table.tag);
      this.#templates.set(row, template);
    }
    return template;
  }

  /** For each step of the language's fallback: the subpage, and then the shared table. */
  tablesOf(origin: Origin): readonly IndexedTable[] {
    let chain = this.#chains.get(origin.path);
    if (chain) return chain;
    const { root, lang, translations } = this.options;
    const own = subpageFolders(origin.path).map((folder) => tablesIn(root, folder));
    const shared =
      translations === undefined ? undefined : tablesIn(root, relativePath(root, translations));
    chain = fallbacks(lang).flatMap((tag) => {
      const index = (path: string): IndexedTable => this.#index(path, tag, origin.lang);
      return [
        ...own.flatMap((tables) => tables.get(tag) ?? []).map(index),
        ...(shared?.get(tag) ?? []).map((path) => ({
          ...index(path),
          sparesPage: isWrittenIn(origin, tag) && isReadableIn(origin.lang, lang),
        })),
      ];
    });
    this.#chains.set(origin.path, chain);
    return chain;
  }

  #tablesForPage(origin: Origin): IndexedTable[] {
    return this.tablesOf(origin).filter(({ sparesPage }) => !sparesPage);
  }

  /** Uses the first sound row, and warns once of each broken one before it. */
  #fillFirst(matches: readonly Match[], description: Description): Description | undefined {
    for (const match of matches) {
      const { table, row } = match;
      if (!row.translation) continue;
      const template = this.templateOf(match);
      const fault = 'key' in template ? template : misfit(template, description);
      if (!fault)
        return fill(template as Template, description, {
          table: table.tag,
          reader: this.options.lang,
        });
      if (!this.#warned.has(row)) this.#warn(malformed(fault, row.at));
      this.#warned.add(row);
    }
    return undefined;
  }

  #warn(problem: Problem): void {
    this.warn({ ...problem, notes: [message('table.passedOver')] });
  }

  #index(path: string, tag: string, lang: string): IndexedTable {
    let indexed = this.#indexed.get(`${lang} ${path}`);
    if (indexed) return indexed;
    let table = this.#read.get(path);
    if (!table) {
      this.#read.set(path, (table = readTranslationTable(this.options.root, path)));
      for (const fault of table.faults) this.#warn(fault);
    }

    const byKey = rowsByKey(table, lang, this.options);
    this.#indexed.set(`${lang} ${path}`, (indexed = { ...table, tag, byKey }));
    return indexed;
  }
}

/** `en` proves nothing: it is also the language of every script, and of a page that names none. */
function isWrittenIn({ lang }: Origin, tag: string): boolean {
  return lang !== 'en' && fallbacks(lang).includes(tag);
}

function matchesIn(tables: readonly IndexedTable[], description: Description): Match[] {
  const keys = keysOf(description);
  return tables.flatMap((table) =>
    keys.flatMap((key) => {
      const row = table.byKey.get(key);
      return row ? { table, row } : [];
    }),
  );
}
