import { type Message, message } from '../model/message.js';

/** `$2`, or `$name` for a value that came from a column. */
export interface Placeholder {
  readonly name: string;
  readonly written: string;
}

export interface Plural extends Placeholder {
  /** By CLDR category, or by `=0` and its kin. */
  readonly forms: ReadonlyMap<string, Template>;
}

export type Template = readonly (string | Placeholder | Plural)[];

const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];
const MAX_DEPTH = 16;
const TOKEN =
  /\$(\d+)|\$\{([^{}]+)\}|\$([\p{L}_][\p{L}\p{M}\d_]*)|\{\s*\$?([\p{L}\d_]+)\s*[,，،]\s*([a-z]+)\s*[,，،]|[{}#]/gu;
const FORM = /\s*(?:([^\s{}]+)\s*\{|\})/y;

class Mistake extends Error {
  constructor(readonly sentence: Message) {
    super();
  }
}

/** Reads a translation. Gives a message if one of its plurals is broken. */
export function parseTemplate(text: string): Template | Message {
  let index = 0;

  /** Reads up to the end of the text or, inside a plural, of the form. */
  function readParts(plural: Placeholder | undefined, depth: number): Template {
    const parts: (string | Placeholder | Plural)[] = [];
    let braces = 0;
    for (;;) {
      TOKEN.lastIndex = index;
      const match = TOKEN.exec(text);
      parts.push(text.slice(index, match?.index));
      if (!match && plural) throw new Mistake(message('table.brokenPlural'));
      if (!match) return parts;
      const [written, number, long, short, counted, kind] = match;
      const name = number ?? long ?? short;
      index = TOKEN.lastIndex;
      if (name !== undefined) parts.push({ name, written });
      else if (counted !== undefined && (kind === 'plural' || /^\d+$/.test(counted))) {
        if (kind !== 'plural' || depth > MAX_DEPTH)
          throw new Mistake(message('table.brokenPlural'));
        parts.push(readPlural({ name: counted, written: `$${counted}` }, depth));
      } else if (written === '#') parts.push(plural ?? written);
      else if (written === '}' && plural && braces === 0) return parts;
      else {
        braces += written === '}' ? -1 : 1;
        parts.push(written);
      }
    }
  }

  function readPlural(placeholder: Placeholder, depth: number): Plural {
    const forms = new Map<string, Template>();
    for (;;) {
      FORM.lastIndex = index;
      const match = FORM.exec(text);
      if (!match) throw new Mistake(message('table.brokenPlural'));
      index = FORM.lastIndex;
      const [, form] = match;
      if (form === undefined) break;
      if (!CATEGORIES.includes(form) && !/^=-?\d+(?:\.\d+)?$/.test(form)) {
        throw new Mistake(message('table.unknownForm', { form, known: CATEGORIES.join(', ') }));
      }
      forms.set(form, readParts(placeholder, depth + 1));
    }
    if (!forms.has('other')) throw new Mistake(message('table.noOther'));
    return { ...placeholder, forms };
  }

  try {
    return readParts(undefined, 0);
  } catch (error) {
    if (error instanceof Mistake) return error.sentence;
    throw error;
  }
}

/** Every placeholder and plural, at any depth. */
export function placeholdersOf(template: Template): (Placeholder | Plural)[] {
  return template.flatMap((part) => {
    if (typeof part === 'string') return [];
    return 'forms' in part ? [part, ...[...part.forms.values()].flatMap(placeholdersOf)] : [part];
  });
}
