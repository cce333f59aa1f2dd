// `prove` reads only a part of YAML: maps, lists, and double-quoted scalars on one line.
export interface Fields {
  readonly [key: string]: string | readonly string[] | readonly Fields[] | undefined;
}

/** Perl's regular expressions give up on a scalar with more characters. */
const MAX_SCALAR = 16_000;
const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\\\',
  '"': '\\"',
  '\n': '\\n',
  '\t': '\\t',
  '\r': '\\r',
};

function scalar(text: string, isListItem = false): string {
  const short = text.length > MAX_SCALAR ? `${text.slice(0, MAX_SCALAR)}…` : text;
  const escaped = short.replace(
    /["\\\p{Cc}\p{Cs}\u2028\u2029\u202A-\u202E\u2066-\u2069\uFEFF\uFFFE\uFFFF]/gu,
    (character) => {
      const code = character.charCodeAt(0).toString(16).padStart(2, '0');
      return ESCAPES[character] ?? (code.length > 2 ? `\\u${code}` : `\\x${code}`);
    },
  );
  // `prove` takes an item whose first word ends in a colon for a map, quotes or not.
  return `"${isListItem ? escaped.replace(/^(\S*)(\s*):(?=\s)/, '$1$2\\x3a') : escaped}"`;
}

function mapLines(fields: Fields): string[] {
  return Object.entries(fields).flatMap(([key, value]) => {
    if (typeof value === 'string') return `${key}: ${scalar(value)}`;
    const items = (value ?? []).flatMap((item) =>
      typeof item === 'string'
        ? `- ${scalar(item, true)}`
        : ['-', ...mapLines(item).map((line) => `  ${line}`)],
    );
    return items.length > 0 ? [`${key}:`, ...items.map((line) => `  ${line}`)] : [];
  });
}

/** The lines of a test point's diagnostics. Empty fields are left out. */
export function yamlBlock(fields: Fields): string[] {
  return ['---', ...mapLines(fields), '...'].map((line) => `  ${line}`);
}
