import { decodeText, encodeText, splitLines } from '../../files/text.js';
import { readYaml } from '../../files/yaml.js';
import { splitRow } from '../../page/tables.js';
import { yaml } from '../../platform/libraries.js';
import { extendTable } from '../../translation/extend.js';
import type { TranslationTable } from '../../translation/table.js';
import type { Phrase } from '../site/phrases.js';

export interface Change extends Phrase {
  readonly translation: string;
}

/** A table's bytes with some translations set, rows added where needed, and nothing else changed. */
export function fillTable(
  table: TranslationTable | undefined,
  path: string,
  changes: readonly Change[],
  header: readonly [string, string],
): Buffer {
  const added = changes.filter(({ row }) => !row);
  const needs = added.map(({ need }) => need);
  const { raw, encoding } =
    table?.file && added.length === 0
      ? table.file
      : decodeText(extendTable(table, needs, header), path);
  if (table && !table.isMarkdown) return encodeText(fillMap(raw, path, changes), encoding);

  const lines = splitLines(raw);
  const end = table?.end?.line ?? lines.length - added.length;
  const fill = (line: number, { translation }: Change): void => {
    lines[line - 1] = withSecondCell(lines[line - 1] ?? '', translation);
  };
  added.forEach((change, index) => fill(end + index + 1, change));
  for (const change of changes) {
    const line = change.row?.at.line;
    if (line) fill(line > end ? line + added.length : line, change);
  }
  return encodeText(lines.join(''), encoding);
}

function withSecondCell(line: string, translation: string): string {
  const row = line.trimEnd();
  const cells = splitRow(row);
  const start = row.slice(0, row.length - cells.join('|').length);
  cells[1] = ` ${translation.replaceAll('|', '\\|')} `.padEnd(cells[1]?.length ?? 0);
  if (cells.length === 2 && start.includes('|')) cells.push('');
  return start + cells.join('|') + line.slice(row.length);
}

function fillMap(raw: string, path: string, changes: readonly Change[]): string {
  const { isMap, isNode, isScalar } = yaml();
  // The same length as the raw text, so that offsets carry over.
  const { contents } = readYaml(raw.replace(/\r(?!\n)/g, '\n'), path, { textOnly: true }).document;
  const wanted = new Map(changes.map((each) => [each.row?.key ?? each.need.key, each.translation]));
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
