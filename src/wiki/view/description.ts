import type { Description } from '../../model/description.js';
import { oneLine } from '../../reporters/terminal.js';
import { html, type Html, type Part } from '../html.js';
import { withoutTicks } from '../site/edition.js';

/** A stretch of a description that is a link. */
export interface Linked {
  readonly start: number;
  readonly end: number;
  readonly wrap: (content: Part) => Part;
}

export function value(text: string): Html {
  const code = withoutTicks(text);
  return html`<mark dir="auto">${code === text ? oneLine(text) : html`<code>${oneLine(code)}</code>`}</mark>`;
}

/** A description with its values marked. `links` are in order, and cut through no value. */
export function marked({ text, values }: Description, links: readonly Linked[] = []): Part {
  function stretch(from: number, to: number): Part[] {
    const parts: Part[] = [];
    let done = from;
    for (const each of values.filter(({ start }) => start >= from && start < to)) {
      parts.push(oneLine(text.slice(done, each.start)), value(each.text));
      done = each.start + each.text.length;
    }
    return [...parts, oneLine(text.slice(done, to))];
  }
  return [
    links.map(({ start, end, wrap }, index) => [
      stretch(links[index - 1]?.end ?? 0, start),
      wrap(stretch(start, end)),
    ]),
    stretch(links.at(-1)?.end ?? 0, text.length),
  ];
}
