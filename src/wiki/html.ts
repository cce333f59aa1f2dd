/** Markup that is safe to send. Everything else that meets the `html` tag is escaped as text. */
export class Html {
  constructor(readonly text: string) {}
}

export type Part = Html | string | number | false | undefined | readonly Part[];

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

function markupOf(part: Part): string {
  if (part instanceof Html) return part.text;
  if (part === false || part === undefined) return '';
  if (typeof part === 'object') return part.map(markupOf).join('');
  return String(part).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? '');
}

/** Attribute values must stand in double quotes. */
export function html(strings: TemplateStringsArray, ...parts: Part[]): Html {
  return new Html(strings.reduce((all, next, index) => all + markupOf(parts[index - 1]) + next));
}

/** An attribute with a space before it, or nothing if it has no value. `true` is a bare one. */
export function attribute(name: string, value: string | number | boolean | undefined): Part {
  if (value === undefined || value === false) return undefined;
  return value === true ? html` ${name}` : html` ${name}="${value}"`;
}
