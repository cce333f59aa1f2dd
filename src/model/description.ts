/** A value as it stands in a description. */
export interface Written {
  readonly text: string;
  /** Its offset in the description's text. */
  readonly start: number;
  /** For a decimal number: its ASCII digits, with `,` between groups and `.` before the fraction. */
  readonly number?: string;
  /** The table column that it came from. */
  readonly column?: string;
}

/** A case's text after its keyword. */
export interface Description {
  readonly text: string;
  /** The text with `$1`, `$2`, … in place of the values. */
  readonly shape: string;
  readonly values: readonly Written[];
  /** Which block under a document's heading this is, from the second on. */
  readonly ordinal?: number;
}

export function plainDescription(text: string): Description {
  return { text, shape: text, values: [] };
}

/** The description's text with each value replaced. */
export function replaceValues(
  { text, values }: Pick<Description, 'text' | 'values'>,
  replace: (value: Written, index: number) => string,
): string {
  let result = '';
  let end = 0;
  values.forEach((value, index) => {
    result += text.slice(end, value.start) + replace(value, index);
    end = value.start + value.text.length;
  });
  return result + text.slice(end);
}
