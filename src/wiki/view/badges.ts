// A verdict is always a symbol and a word. Colour only repeats them.
import type { CaseResult, Status } from '../../model/result.js';
import { tallies } from '../../reporters/explain.js';
import type { Counts } from '../../results/verdict.js';
import { html, type Html, type Part } from '../html.js';
import type { Standing } from '../site/page.js';
import type { View } from './view.js';

/** `untested` is a case that the run left out. */
export type Mark = Status | 'untested';

const SYMBOLS: Readonly<Record<Mark, string>> = {
  pass: '✓',
  unassertive: '○',
  fail: '✗',
  error: '!',
  pending: '?',
  skip: '–',
  untested: '·',
};

const MARKS_OF_STANDINGS: Readonly<Record<Standing, Mark>> = {
  failing: 'fail',
  pending: 'pending',
  good: 'pass',
  untested: 'untested',
};

/** The verdict of several cases together, in the order that a group's follows. */
export function markOf(results: readonly CaseResult[]): Mark {
  const order = ['fail', 'error', 'pass', 'unassertive', 'pending', 'skip'] as const;
  return order.find((status) => results.some((each) => each.status === status)) ?? 'untested';
}

export function symbol(mark: Mark): Html {
  return html`<span class="symbol ${mark}" aria-hidden="true">${SYMBOLS[mark]}</span>`;
}

function wordOf(view: View, mark: Mark): string {
  return view.say(mark === 'untested' ? 'wiki.notRun' : `status.${mark}`);
}

export function verdict(view: View, mark: Mark, word = wordOf(view, mark)): Html {
  return html`<span class="verdict ${mark}">${symbol(mark)} ${word}</span>`;
}

/** For lists too narrow for the word, which is left to a tooltip and to screen readers. */
export function sign(view: View, mark: Mark, word = wordOf(view, mark)): Html {
  return html`<span class="sign" role="img" aria-label="${word}" title="${word}">${symbol(mark)}</span>`;
}

export function standing(view: View, of: Standing, badge = verdict): Html {
  return badge(view, MARKS_OF_STANDINGS[of], view.say(`wiki.${of}`));
}

export function tally(view: View, counts: Counts): Part {
  const phrases = tallies(counts, view.edition.reader).map(
    ([name, phrase]) =>
      html`<span class="${name === 'otherProblems' ? 'error' : name}">${phrase}</span> `,
  );
  return phrases.length > 0 && html`<span class="tally">${phrases}</span>`;
}
