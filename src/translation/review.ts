import { readDescription, toDescription } from '../description/read.js';
import { shapeKey } from '../description/shape.js';
import type { Description } from '../model/description.js';
import { type Message, message } from '../model/message.js';
import type { Place } from '../model/place.js';
import type { Problem } from '../model/problem.js';
import { malformed } from '../problems/fault.js';
import { misfit, resolve } from './fill.js';
import type { Need } from './needs.js';
import { pluralRulesOf } from './numbers.js';
import type { TranslationRow } from './table.js';
import { placeholdersOf } from './template.js';
import type { IndexedTable, Match, Origin, Translator } from './translator.js';

export interface Finding {
  readonly problem: Problem;
  /** A warning fails no check. */
  readonly isWarning: boolean;
}

/** Compares one language's tables with the pages that use them. */
export class Review {
  readonly #findings: Finding[] = [];
  /** For each table: the texts of the pages that consult it, and their language. */
  readonly #tables = new Map<string, { table: IndexedTable; lang: string; texts: string[] }>();
  readonly #used = new Set<TranslationRow>();
  readonly #judged = new Set<TranslationRow>();

  constructor(private readonly translator: Translator) {}

  /** `text` is the page's source, in which a spy's message or a paragraph may stand. */
  addPage(origin: Origin, text: string): void {
    const folded = shapeKey(text.replace(/^[ \t>]+/gm, '').replace(/\\(['"])/g, '$1'));
    for (const table of this.translator.tablesOf(origin)) {
      const entry = this.#tables.get(table.path) ?? { table, lang: origin.lang, texts: [] };
      entry.texts.push(folded);
      this.#tables.set(table.path, entry);
    }
  }

  /** Whether a need has its translation, only an empty row, or no row at all. */
  stateOf(
    origin: Origin,
    { key, descriptions }: Need,
  ): { state: 'translated' | 'empty' | 'absent'; at?: Place } {
    const wanted = descriptions.length > 0 ? descriptions : [{ text: key, shape: key, values: [] }];
    let result: ReturnType<Review['stateOf']> = { state: 'translated' };
    for (const description of wanted) {
      const matches = this.translator.matches(origin, description);
      for (const match of matches) {
        this.#used.add(match.row);
        if (descriptions.length > 0) this.#judge(match, description);
        else this.#judged.add(match.row);
      }
      if (matches.some(({ row }) => row.translation) || result.state === 'absent') continue;
      result = matches[0] ? { state: 'empty', at: matches[0].row.at } : { state: 'absent' };
    }
    return result;
  }

  #find(sentence: Message, at: Place, isWarning = false): void {
    this.#findings.push({ problem: malformed(sentence, at), isWarning });
  }

  #judge(match: Match, description: Description): void {
    const { table, row } = match;
    if (this.#judged.has(row) || !row.translation) return;
    this.#judged.add(row);
    const template = this.translator.templateOf(match);
    if ('key' in template) return this.#find(template, row.at);
    const fault = misfit(template, description);
    if (fault) return this.#find(fault, row.at);

    const placeholders = placeholdersOf(template);
    for (const form of new Set(
      placeholders.flatMap((each) => ('forms' in each ? [...each.forms.keys()] : [])),
    )) {
      const known: string[] = pluralRulesOf(table.tag).resolvedOptions().pluralCategories;
      if (!form.startsWith('=') && !known.includes(form))
        this.#find(message('table.unknownForm', { form, known: known.join(', ') }), row.at);
    }
    const shown = new Set(placeholders.map((each) => resolve(each, description)?.[0]));
    const index = description.values.findIndex(
      (value, at) => !shown.has(value) && row.key.includes(`$${at + 1}`),
    );
    if (index >= 0)
      this.#find(message('table.leftOut', { placeholder: `$${index + 1}` }), row.at, true);
  }

  /** What is wrong with the tables themselves. Call it after every need has been asked about. */
  findings(): Finding[] {
    for (const { table, lang, texts } of this.#tables.values()) {
      for (const problem of table.faults) this.#findings.push({ problem, isWarning: false });
      const firsts = new Map<string, TranslationRow>();
      for (const row of table.rows) {
        const key = shapeKey(row.key);
        const first = firsts.get(key);
        if (first)
          this.#find(
            message('table.duplicate', { key: row.key, line: String(first.at.line) }),
            row.at,
          );
        else firsts.set(key, row);
        if (first ?? this.#used.has(row)) continue;
        const isInSource = texts.some((text) =>
          key.split(/\$\d+/).every((part) => text.includes(part.trim())),
        );
        if (!isInSource) this.#find(message('table.unused', { key: row.key }), row.at, true);
        if (!texts.some((text) => text.includes(key)) || /\$\d/.test(key))
          this.#judge({ table, row }, describeKey(row.key, lang));
      }
    }
    return this.#findings;
  }
}

/** A stand-in for the descriptions that a key would match. */
function describeKey(key: string, lang: string): Description {
  return toDescription(readDescription(key.replace(/\$(?=\d)/g, ''), { lang }));
}
