import { asciiDigits } from '../description/separators.js';
import { type Message, message } from '../model/message.js';
import { PLURAL_FORMS, pluralFormsOf } from './numbers.js';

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

const MAX_DEPTH = 16;
/** A translator's keyboard may give full-width signs, and the digits and comma of its script. */
const TOKEN = new RegExp(
  [
    String.raw`[$＄](?<number>\p{Nd}+)`,
    String.raw`\$\{(?<long>[^{}]+)\}`,
    String.raw`\$(?<short>[\p{L}_][\p{L}\p{M}\d_]*)`,
    // Loose, so that a slip in a plural's head is reported rather than shown to readers.
    String.raw`\{\s*\$?(?<counted>[\p{L}\p{M}\p{Nd}_]+)[\s,，、،]+(?<kind>plural\w*|select\w*)(?<comma>\s*[,，、،])?`,
    String.raw`\{\s*\$?\p{Nd}+\s*[,，、،][^{}]*\{(?<misspelt>)`,
    '[{}#]',
  ].join('|'),
  'giu',
);
const FORM = /\s*(?:([^\s{}]+)\s*\{|\})/y;

class Mistake extends Error {
  constructor(readonly sentence: Message) {
    super();
  }
}

/** Reads a translation. Gives a message if one of its plurals is broken; `lang` makes it exact. */
export function parseTemplate(text: string, lang?: string): Template | Message {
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
      const [written] = match;
      const { number, long, short, counted, kind, comma, misspelt } = match.groups ?? {};
      const name = number ?? long ?? short;
      index = TOKEN.lastIndex;
      if (name !== undefined) parts.push({ name: number ? asciiDigits(number) : name, written });
      else if (misspelt !== undefined) throw new Mistake(message('table.brokenPlural'));
      else if (counted !== undefined) {
        if (kind?.toLowerCase() !== 'plural' || !comma || depth > MAX_DEPTH)
          throw new Mistake(message('table.brokenPlural'));
        const own = /^\p{Nd}+$/u.test(counted) ? asciiDigits(counted) : counted;
        parts.push(readPlural({ name: own, written: `$${counted}` }, depth));
      } else if (written === '#') parts.push(plural ?? written);
      else if (written === '}' && plural && braces === 0) return parts;
      else {
        braces += Number(written === '{') - Number(written === '}');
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
      const form = match[1]?.toLowerCase();
      if (form === undefined) break;
      const isExact = /^=-?\d+(?:\.\d+)?$/.test(form);
      if (!isExact && !PLURAL_FORMS.includes(form))
        throw new Mistake(
          message('table.unknownForm', {
            form,
            known: (lang ? pluralFormsOf(lang) : PLURAL_FORMS).join(', '),
          }),
        );
      forms.set(isExact ? `=${Number(form.slice(1))}` : form, readParts(placeholder, depth + 1));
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
