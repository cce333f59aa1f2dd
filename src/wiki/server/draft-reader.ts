import { shapeKey } from '../../description/shape.js';
import { Reader } from '../../reporters/reader.js';
import {
  type IndexedTable,
  type Origin,
  Translator,
  type TranslatorOptions,
} from '../../translation/translator.js';
import type { Change } from './fill-table.js';

/** Reads a page's table as if some changes were saved. */
class DraftTranslator extends Translator {
  #tables?: readonly IndexedTable[];

  constructor(
    private readonly settings: TranslatorOptions,
    private readonly page: Origin,
    private readonly path: string,
    private readonly changes: readonly Change[],
  ) {
    super(settings);
  }

  override tablesOf(origin: Origin): readonly IndexedTable[] {
    const tables = super.tablesOf(origin);
    return origin.path === this.page.path ? (this.#tables ??= this.#changed(tables)) : tables;
  }

  #changed(tables: readonly IndexedTable[]): IndexedTable[] {
    const { path, changes } = this;
    const saved = tables.find((table) => table.path === path);
    const replaced = new Set(changes.map(({ row }) => row));
    const byKey = new Map([...(saved?.byKey ?? [])].filter(([, row]) => !replaced.has(row)));
    for (const { need, translation } of changes)
      byKey.set(shapeKey(need.key), { at: need.at, key: need.key, translation });
    const blank = { path, tag: this.settings.lang, isMarkdown: true, rows: [], faults: [] };
    return [{ ...(saved ?? blank), byKey }, ...tables.filter((table) => table !== saved)];
  }
}

export class DraftReader extends Reader {
  override readonly translator: Translator;

  constructor(...draft: ConstructorParameters<typeof DraftTranslator>) {
    super(draft[0]);
    this.translator = new DraftTranslator(...draft);
  }
}
