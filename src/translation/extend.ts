import { dropMarkup } from '../description/markdown.js';
import { encodeText, lineEndOf, splitLines, type TextFile } from '../files/text.js';
import { readYaml } from '../files/yaml.js';
import { yaml } from '../platform/libraries.js';
import { splitRow } from '../page/tables.js';
import type { Need } from './needs.js';
import type { TranslationRow, TranslationTable } from './table.js';

const EMPTY: TextFile = { text: '', raw: '', encoding: 'utf-8' };
/** YAML wants a longer key on a line of its own, behind a question mark. */
const MAX_SIMPLE_KEY = 1000;

/** A table's bytes with an empty row added for each need, and nothing else changed. */
export function extendTable(
  table: TranslationTable | undefined,
  needs: readonly Need[],
  header: readonly [string, string],
): Buffer {
  const { raw, encoding } = table?.file ?? EMPTY;
  // In a map, a key that starts with `@` would be metadata. Any key may start with the keyword.
  const keys = needs.map(({ key }) => (key.startsWith('@') ? `it ${key}` : key));
  const extended =
    !table || table.isMarkdown
      ? extendMarkdown(raw, table?.end, needs.map(cellOf), header)
      : extendMap(raw, table.path, keys);
  return encodeText(extended, encoding);
}

/** Whether a table reads as an older one with so many rows more. An open fence can hide them. */
export function isExtension(
  table: TranslationTable,
  old: TranslationTable | undefined,
  added: number,
): boolean {
  const textOf = ({ key, translation }: TranslationRow): string => `${key}\n${translation}`;
  const rows = new Set(table.rows.map(textOf));
  const kept = old?.rows ?? [];
  return table.rows.length === kept.length + added && kept.every((row) => rows.has(textOf(row)));
}

function cellOf({ key, descriptions }: Need): string {
  const line = key.replace(/\s*[\r\n]\s*/g, ' ');
  const isLiteral = descriptions.length > 0 && dropMarkup(line) !== line;
  return (isLiteral ? line.replace(/[\\*_~&<[\]]/g, '\\$&') : line).replaceAll('|', '\\|');
}

function withLineEnd(raw: string, lineEnd: string): string {
  return raw === '' || /[\r\n]$/.test(raw) ? raw : raw + lineEnd;
}

function extendMarkdown(
  raw: string,
  end: TranslationTable['end'],
  cells: readonly string[],
  header: readonly string[],
): string {
  const lineEnd = lineEndOf(raw);
  const lines = splitLines(raw);
  const rowOf = (texts: readonly string[], widths: readonly number[]): string =>
    `| ${widths.map((width, index) => (texts[index] ?? '').padEnd(width)).join(' | ')} |${lineEnd}`;
  if (!end) {
    const width = Math.min(
      60,
      cells.reduce((most, cell) => Math.max(most, cell.length), 3),
    );
    const rows = [header, ['-'.repeat(width), '-'.repeat(width)], ...cells.map((cell) => [cell])];
    return (
      (raw.trim() ? withLineEnd(raw, lineEnd) + lineEnd : raw) +
      rows.map((row) => rowOf(row, [width, width])).join('')
    );
  }
  const last = lines[end.line - 1] ?? '';
  const prefix = /^[ \t>]*/.exec(last)?.[0] ?? '';
  const written = splitRow(last.trimEnd());
  const widths = Array.from({ length: end.columns }, (_, index) =>
    Math.min(80, (written[index]?.length ?? 0) - 2),
  );
  const added = cells.map((cell) => prefix + rowOf([cell], widths)).join('');
  return (
    withLineEnd(lines.slice(0, end.line).join(''), lineEnd) + added + lines.slice(end.line).join('')
  );
}

function extendMap(raw: string, path: string, keys: readonly string[]): string {
  const { isMap, isNode, stringify } = yaml();
  const lineEnd = lineEndOf(raw);
  // The same length as the raw text, so that offsets carry over.
  const { contents } = readYaml(raw.replace(/\r(?!\n)/g, '\n'), path, { textOnly: true }).document;
  const map = isMap(contents) ? contents : undefined;
  const firstKey = map?.items[0]?.key;
  const before = isNode(firstKey) ? raw.slice(0, firstKey.range?.[0]) : '';
  const indent = /(?<=^|[\r\n])[ \t]*$/.exec(before.slice(-200))?.[0];

  if (!map?.flow && (map ?? !/\.json$/i.test(path))) {
    const start = indent ?? '';
    const line = (key: string): string => {
      const plain = stringify(key, { lineWidth: 0 }).trimEnd();
      const written = /[\r\n]/.test(plain) ? JSON.stringify(key) : plain;
      const entry = written.length < MAX_SIMPLE_KEY ? written : `? ${written}${lineEnd}${start}`;
      return `${start}${entry}: ''${lineEnd}`;
    };
    const end = /(?<=^|[\r\n])\.\.\.\s*$/.exec(raw)?.index ?? raw.length;
    return withLineEnd(raw.slice(0, end), lineEnd) + keys.map(line).join('') + raw.slice(end);
  }
  const entries = keys
    .map((key) => `${lineEnd}${(isNode(firstKey) && indent) || '  '}${JSON.stringify(key)}: ""`)
    .join(',');
  if (!map) return `${raw}{${entries}${lineEnd}}${lineEnd}`;
  const last = map.items.at(-1);
  const lastNode = isNode(last?.value) ? last.value : last?.key;
  const end = isNode(lastNode) ? (lastNode.range?.[1] ?? 0) : (map.range?.[0] ?? 0) + 1;
  return raw.slice(0, end) + (last ? `,${entries}` : entries + lineEnd) + raw.slice(end);
}
