import { readDescription, toDescription } from '../description/read.js';
import { shapeKey } from '../description/shape.js';
import { type Description, plainDescription, type Written } from '../model/description.js';
import { type Message, message } from '../model/message.js';
import { formatPlace, type Place } from '../model/place.js';
import type { Problem } from '../model/problem.js';
import { malformed } from '../problems/fault.js';
import { leftOutBy, misfit } from './fill.js';
import type { Need } from './needs.js';
import { pluralFormsOf } from './numbers.js';
import type { TranslationRow } from './table.js';
import { placeholdersOf } from './template.js';
import type { IndexedTable, Match, Origin, Translator } from './translator.js';

export interface Finding {
  readonly problem: Problem;
  /** A warning fails no check. */
  readonly isWarning: boolean;
}

/** A table, and what the pages that consult it hold besides their cases. */
interface Consulted {
  readonly table: IndexedTable;
  readonly lang: string;
  readonly sources: string[];
  readonly prose: Set<string>;
}

/** Compares one language's tables with the pages that use them. */
export class Review {
  readonly #findings = new Map<string, Finding>();
  readonly #tables = new Map<string, Consulted>();
  /** By place, since pages in two languages index one shared table twice. */
  readonly #used = new Set<string>();

  constructor(private readonly translator: Translator) {}

  /** `text` is the page's source, in which a spy's message or a skip reason may stand. */
  addPage(origin: Origin, text: string, prose: readonly Need[] = []): void {
    const source = shapeKey(text.replace(/\\(['"])/g, '$1'));
    for (const table of this.translator.tablesOf(origin)) {
      const { lang } = origin;
      const entry = this.#tables.get(table.path) ?? { table, lang, sources: [], prose: new Set() };
      entry.sources.push(source);
      for (const { key } of prose) entry.prose.add(shapeKey(key));
      this.#tables.set(table.path, entry);
    }
  }

  /** Whether a need has its translation, only an empty row, or no row at all. */
  stateOf(
    origin: Origin,
    { key, descriptions }: Need,
  ): { state: 'translated' | 'empty' | 'absent'; at?: Place } {
    const wanted = descriptions.length > 0 ? descriptions : [plainDescription(key)];
    let result: ReturnType<Review['stateOf']> = { state: 'translated' };
    for (const description of wanted) {
      const matches = this.translator.matches(origin, description);
      for (const match of matches) {
        this.#used.add(formatPlace(match.row.at));
        if (descriptions.length > 0) this.#judge(match, description);
      }
      if (matches.some(({ row }) => row.translation) || result.state === 'absent') continue;
      result = matches[0] ? { state: 'empty', at: matches[0].row.at } : { state: 'absent' };
    }
    return result;
  }

  #find(problem: Problem, isWarning = false): void {
    this.#findings.set(JSON.stringify([problem.at, problem.message]), { problem, isWarning });
  }

  #judge(match: Match, description: Description): void {
    const { table, row } = match;
    if (!row.translation) return;
    const find = (sentence: Message, isWarning = false): void =>
      this.#find(malformed(sentence, row.at), isWarning);
    const template = this.translator.templateOf(match);
    if ('key' in template) return find(template);
    const fault = misfit(template, description);
    if (fault) return find(fault);

    for (const placeholder of placeholdersOf(template)) {
      for (const form of 'forms' in placeholder ? placeholder.forms.keys() : []) {
        const known = pluralFormsOf(table.tag);
        if (!form.startsWith('=') && !known.includes(form))
          find(message('table.unknownForm', { form, known: known.join(', ') }));
      }
    }
    // A row for one exact description has no placeholders to leave out.
    if (shapeKey(row.key).endsWith(shapeKey(description.text))) return;
    for (const value of leftOutBy(template, description)) {
      const placeholder = `$${description.values.indexOf(value) + 1}`;
      if (value.column || row.key.includes(placeholder))
        find(message('table.leftOut', { placeholder }), true);
    }
  }

  /** What is wrong with the tables themselves. Call it after every need has been asked about. */
  findings(): Finding[] {
    for (const { table, lang, sources, prose } of this.#tables.values()) {
      for (const problem of table.faults) this.#find(problem);
      const firsts = new Map<string, TranslationRow>();
      for (const row of table.rows.filter(({ isAside }) => !isAside)) {
        const key = shapeKey(row.key);
        const first = firsts.get(key);
        if (first) this.#findDuplicate(row, first);
        else firsts.set(key, row);
      }
      for (const [key, row] of firsts) {
        if (this.#used.has(formatPlace(row.at)) || prose.has(key)) continue;
        const isQuoted = sources.some((source) => quotes(source, key));
        // `it adds $1` and `adds $1` are one key, whichever of the two is in use.
        const twin = ['it ', 'describe ', 'context ']
          .map((word) => firsts.get(key.startsWith(word) ? key.slice(word.length) : word + key))
          .find((each) => each && this.#used.has(formatPlace(each.at)));
        if (twin && !isQuoted) this.#findDuplicate(row, twin);
        else if (!isQuoted)
          this.#find(malformed(message('table.unused', { key: row.key }), row.at), true);
        this.#judge({ table, row }, standIn(row.key, lang));
      }
    }
    return [...this.#findings.values()];
  }

  #findDuplicate({ key, at }: TranslationRow, other: TranslationRow): void {
    this.#find(malformed(message('table.duplicate', { key, line: String(other.at.line) }), at));
  }
}

/** Whether a string in some code could be a message with this key. Only a run could tell for sure. */
function quotes(source: string, key: string): boolean {
  const [first = '', ...rest] = key.split(/\$\d+/).map((part) => part.trim());
  const opens = first === '' || [...`"'\``].some((quote) => source.includes(quote + first));
  return opens && rest.every((part) => source.includes(part));
}

/** A description that a key would match. */
function standIn(key: string, lang: string): Description {
  const named = [...key.matchAll(/\$(?:\d+|\{([^{}]+)\}|([\p{L}_][\p{L}\p{M}\d_]*))/gu)];
  if (named.length === 0) return toDescription(readDescription(key, { lang }));
  const values = named.map(({ 0: text, 1: long, 2: short, index }): Written => ({
    text,
    start: index,
    column: long ?? short,
  }));
  return { text: key, shape: key, values };
}
