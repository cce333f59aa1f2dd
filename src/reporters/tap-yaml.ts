// `prove` reads only a part of YAML: maps, lists, and double-quoted scalars on one line.
import { spelledOut } from './terminal.js';

export interface Fields {
  readonly [key: string]: string | readonly string[] | readonly Fields[] | undefined;
}

const MAX_CHARACTERS = 16_000;
/** Perl's regular expressions give up on a scalar that is longer, escapes included. */
const MAX_BYTES = 65_000;
const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\\\',
  '"': '\\"',
  '\n': '\\n',
  '\t': '\\t',
  '\r': '\\r',
};

function scalar(text: string, limit = MAX_CHARACTERS): string {
  const short = text.length > limit ? `${text.slice(0, limit)}…` : text;
  const escaped = short.replace(
    /["\\\p{Cc}\p{Cs}\u2028\u2029\u202A-\u202E\u2066-\u2069\uFEFF\uFFFE\uFFFF]/gu,
    (character) => ESCAPES[character] ?? spelledOut(character),
  );
  return Buffer.byteLength(escaped) > MAX_BYTES ? scalar(text, limit / 2) : `"${escaped}"`;
}

/** `prove` takes an item for a map, quotes or not, if a colon ends or follows its first word. */
function listItem(text: string): string {
  return `- ${scalar(text).replace(/:(?=\s)(?<=^\S*\s*:)/g, '\\x3a')}`;
}

function mapLines(fields: Fields): string[] {
  return Object.entries(fields).flatMap(([key, value]) => {
    if (typeof value === 'string') return `${key}: ${scalar(value)}`;
    const items = (value ?? []).flatMap((item) =>
      typeof item === 'string'
        ? listItem(item)
        : ['-', ...mapLines(item).map((line) => `  ${line}`)],
    );
    return items.length > 0 ? [`${key}:`, ...items.map((line) => `  ${line}`)] : [];
  });
}

/** The lines of a test point's diagnostics. Empty fields are left out. */
export function yamlBlock(fields: Fields): string[] {
  return ['---', ...mapLines(fields), '...'].map((line) => `  ${line}`);
}
