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

/** Why a translation does not fit a description, if it does not. */
export function misfit(template: Template, description: Description): Message | undefined {
  const hasColumns = description.values.some(({ column }) => column);
  const unknown = placeholdersOf(template).find((placeholder) => {
    if (resolve(placeholder, description)) return false;
    // `$HOME` or a price is text if the source has it too, or if no name could be a column's.
    const isText =
      description.text.includes(placeholder.written) ||
      (!hasColumns && !/^\d/.test(placeholder.name));
    return 'forms' in placeholder || !isText;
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
