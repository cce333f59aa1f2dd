import { visible } from './terminal.js';

export type Attributes = Readonly<Record<string, string | number | undefined>>;

export interface Element {
  readonly name: string;
  readonly attributes?: Attributes;
  readonly content?: string | readonly Element[];
}

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\n': '&#10;',
  '\t': '&#9;',
};

/** XML 1.0 has no way to write most control characters, so they are spelled out. */
function escape(text: string, special: RegExp): string {
  return visible(text).replace(special, (character) => ENTITIES[character] ?? character);
}

function write({ name, attributes = {}, content = '' }: Element, indent: string): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${escape(String(value), /[&<>"\n\t]/g)}"`)
    .join('');
  if (content.length === 0) return `${indent}<${name}${written}/>\n`;
  const inner =
    typeof content === 'string'
      ? escape(content, /[&<>]/g)
      : `\n${content.map((child) => write(child, `${indent}  `)).join('')}${indent}`;
  return `${indent}<${name}${written}>${inner}</${name}>\n`;
}

export function xmlDocument(root: Element): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${write(root, '')}`;
}
