import { highlighter } from '../../platform/libraries.js';
import { attribute, html, Html } from '../html.js';

/** Some grammars take quadratic time, so longer code stays plain. */
const MAX_HIGHLIGHTED = 100_000;
const MAX_LINE = 2000;

export interface Code {
  readonly code: string;
  readonly language: string;
}

export interface Lines {
  /** The number of the code's first line in its file. */
  readonly first: number;
  /** The lines where something failed. */
  readonly marked?: ReadonlySet<number>;
  /** Shows their numbers, and with `anchors` lets links name them. */
  readonly numbers?: 'shown' | 'anchors';
}

/** A block is shown once for each language, and highlighted once. */
const highlighted = new WeakMap<Code, readonly string[]>();

function highlight({ code, language }: Code): string[] {
  const text = code.replace(/\n$/, '');
  const isKnown =
    text.length <= MAX_HIGHLIGHTED &&
    text.split('\n').every((line) => line.length <= MAX_LINE) &&
    language !== '' &&
    highlighter().getLanguage(language);
  const markup = isKnown ? highlighter().highlight(text, { language }).value : html`${text}`.text;
  // A comment or a string may span lines, but each line must stand alone.
  const open: string[] = [];
  return markup.split('\n').map((line) => {
    const reopened = open.join('');
    for (const [tag] of line.matchAll(/<[^>]*>/g)) {
      if (tag.startsWith('</')) open.pop();
      else open.push(tag);
    }
    return reopened + line + '</span>'.repeat(open.length);
  });
}

export function codeBlock(code: Code, { first, marked, numbers }: Lines = { first: 1 }): Html {
  let lines = highlighted.get(code);
  if (!lines) highlighted.set(code, (lines = highlight(code)));
  const body = lines.map((line, index) => {
    const number = first + index;
    const isMarked = marked?.has(number);
    if (!numbers && !isMarked) return new Html(`${line}\n`);
    const attributes = [
      attribute('id', numbers === 'anchors' && `L${number}`),
      attribute('data-line', numbers && number),
    ];
    return html`<span class="line${isMarked && ' marked'}"${attributes}>${new Html(line)}\n</span>`;
  });
  return html`<pre class="code" dir="ltr" tabindex="0" translate="no"><code>${body}</code></pre>`;
}

export function languageOfFile(path: string): string {
  return /\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
}
