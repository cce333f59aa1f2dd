import { encodeText, splitLines } from '../../files/text.js';
import { readYaml } from '../../files/yaml.js';
import { message } from '../../model/message.js';
import { splitRow } from '../../page/tables.js';
import { yaml } from '../../platform/libraries.js';
import { Fault } from '../../problems/fault.js';
import { extendTable, isExtension } from '../../translation/extend.js';
import { readTranslationTable, type TranslationTable } from '../../translation/table.js';
import type { Phrase } from '../site/phrases.js';

export interface Change extends Phrase {
  readonly translation: string;
}

/**
 * A table's bytes with some translations set, rows added where needed, and nothing else changed.
 * Throws a Fault if the result would not read back as it was meant.
 */
export function fillTable(
  old: TranslationTable | undefined,
  path: string,
  changes: readonly Change[],
  header: readonly [string, string],
): Buffer {
  const read = (bytes: Buffer): TranslationTable => readTranslationTable('', path, bytes);
  const refusal = (): Fault => new Fault(message('table.notExtended', { file: path }));
  const needs = changes.flatMap(({ row, need }) => (row ? [] : need));
  const table = old && needs.length === 0 ? old : read(extendTable(old, needs, header));
  if (!table.file || !isExtension(table, old, needs.length)) throw refusal();

  const oldKeys = new Set(old?.rows.map(({ key }) => key));
  const newKeys = table.rows.map(({ key }) => key).filter((key) => !oldKeys.has(key));
  const wanted = new Map(
    changes.map(({ row, translation }) => [row?.key ?? newKeys.shift() ?? '', translation]),
  );
  const { raw, encoding } = table.file;
  const text = table.isMarkdown ? fillRows(raw, table, wanted) : fillMap(raw, path, wanted);
  const bytes = encodeText(text, encoding);
  const saved = new Map(read(bytes).rows.map(({ key, translation }) => [key, translation]));
  if ([...wanted].some(([key, translation]) => saved.get(key) !== translation)) throw refusal();
  return bytes;
}

function fillRows(
  raw: string,
  { rows }: TranslationTable,
  wanted: ReadonlyMap<string, string>,
): string {
  const lines = splitLines(raw);
  for (const { key, at } of rows) {
    const translation = wanted.get(key);
    if (translation !== undefined)
      lines[at.line - 1] = withSecondCell(lines[at.line - 1] ?? '', translation);
  }
  return lines.join('');
}

function withSecondCell(line: string, translation: string): string {
  const row = line.trimEnd();
  const cells = splitRow(row);
  const start = row.slice(0, row.length - cells.join('|').length);
  cells[1] = ` ${translation.replaceAll('|', '\\|')} `.padEnd(cells[1]?.length ?? 0);
  if (cells.length === 2 && start.includes('|')) cells.push('');
  return start + cells.join('|') + line.slice(row.length);
}

function fillMap(raw: string, path: string, wanted: ReadonlyMap<string, string>): string {
  const { isMap, isNode, isScalar } = yaml();
  // The same length as the raw text, so that offsets carry over.
  const { contents } = readYaml(raw.replace(/\r(?!\n)/g, '\n'), path, { textOnly: true }).document;
  let [text, done] = ['', 0];
  for (const { key, value } of isMap(contents) ? contents.items : []) {
    const translation = isScalar(key) ? wanted.get(String(key.value)) : undefined;
    if (translation === undefined || !isNode(value) || !value.range) continue;
    const [start, end] = value.range;
    const old = raw.slice(start, end).trimEnd();
    const before = raw.slice(done, start);
    // A JSON string is a YAML string too.
    text += (old || before.endsWith(' ') ? before : `${before} `) + JSON.stringify(translation);
    if (!old && raw[start] === '#') text += ' ';
    done = start + old.length;
  }
  return text + raw.slice(done);
}
