import { columnKey } from '../description/columns.js';
import { isUnspaced } from '../description/letters.js';
import type { Description, Written } from '../model/description.js';
import { type Message, message } from '../model/message.js';
import { formsFor, localize } from './numbers.js';
import { type Placeholder, placeholdersOf, type Template } from './template.js';

/** The value that a placeholder stands for, and any text that runs on from a `$name`. */
export function resolve(
  { name }: Placeholder,
  { values }: Description,
): [Written, string] | undefined {
  if (/^\d+$/.test(name)) {
    const value = name.startsWith('0') ? undefined : values[Number(name) - 1];
    return value && [value, ''];
  }
  for (const value of values) {
    const length = value.column?.length ?? 0;
    const isWhole = length === name.length || isUnspaced(name.charAt(length));
    if (value.column && isWhole && columnKey(name.slice(0, length)) === columnKey(value.column)) {
      return [value, name.slice(length)];
    }
  }
  return undefined;
}

/** The description's values that a translation does not show or count. */
export function leftOutBy(template: Template, description: Description): Written[] {
  const used = new Set(placeholdersOf(template).map((each) => resolve(each, description)?.[0]));
  return description.values.filter((value) => !used.has(value));
}

/** Why a translation does not fit a description, if it does not. */
export function misfit(template: Template, description: Description): Message | undefined {
  const unknown = placeholdersOf(template).find((placeholder) => {
    if (resolve(placeholder, description)) return false;
    if ('forms' in placeholder) return true;
    // `$HOME` or a price is text if the source has it too.
    if (description.text.includes(placeholder.written)) return false;
    // Any other name is text as well, unless there is a value that it could have been meant for.
    return (
      /^\d/.test(placeholder.name) ||
      description.values.some(({ column }) => column) ||
      leftOutBy(template, description).length > 0
    );
  });
  return (
    unknown &&
    message('table.unknownPlaceholder', { placeholder: unknown.written, shape: description.shape })
  );
}

export interface Languages {
  /** The table's, for plurals. */
  readonly table: string;
  /** The reader's, for numbers: `de-CH` may be reading the `de` table. */
  readonly reader: string;
}

/** The translated description, whose values can be marked as the source's can. */
export function fill(template: Template, source: Description, languages: Languages): Description {
  const values: Written[] = [];
  let text = '';
  const add = (parts: Template): void => {
    for (const part of parts) {
      const [value, after = ''] = (typeof part !== 'string' && resolve(part, source)) || [];
      if (typeof part === 'string') text += part;
      else if (!value) text += part.written;
      else if ('forms' in part) {
        const form = formsFor(value, languages.table).find((each) => part.forms.has(each));
        add(part.forms.get(form ?? 'other') ?? []);
      } else {
        const written = localize(value, languages.reader);
        values.push({ ...value, text: written, start: text.length });
        text += written + after;
      }
    }
  };
  add(template);
  return {
    text: source.ordinal ? `${text} (${source.ordinal})` : text,
    shape: source.shape,
    values,
  };
}

/** How a heading or a table names a column: `$name`, or `${long name}`. */
export function placeholderFor(column: string): string {
  return /\s/.test(column) ? `\${${column}}` : `$${column}`;
}
