import type { Place } from '../../model/place.js';
import type { CaseResult } from '../../model/result.js';
import { fails } from '../../results/verdict.js';
import { html, type Html, type Part } from '../html.js';
import type { Page } from '../site/page.js';
import { verdict } from './badges.js';
import { marked } from './description.js';
import { findingsOf } from './findings.js';
import type { Placed } from './placement.js';
import type { View } from './view.js';

export interface Listing {
  /** The cases beneath stand elsewhere on the page. */
  readonly isFlat?: boolean;
  readonly isInView?: (at: Place) => boolean;
}

/** A case's description, after those of the rows that it ran for. */
export function nameOf(view: View, page: Page, { result, rows }: Placed): Html {
  const phraseOf = ({ description }: CaseResult): Part => {
    const worded = view.edition.describe(page, description);
    return view.phrase({ ...worded, text: marked(worded.text) });
  };
  const trail = rows.map((row) => html`<span class="trail">${phraseOf(row)} › </span>`);
  return html`<span class="name">${trail}${phraseOf(result)}</span>`;
}

/** The class by which the filter hides what does not fail. */
export function fineClass(view: View, results: readonly CaseResult[]): Part {
  return !results.some((each) => fails(each, view.site.run.strict)) && html` class="fine"`;
}

/** Cases that have no heading or row to themselves, each with all that it has to tell. */
export function caseList(
  view: View,
  page: Page,
  cases: readonly Placed[],
  listing: Listing = {},
): Part {
  const items = cases.map((placed) => {
    const { result } = placed;
    const beneath = listing.isFlat
      ? []
      : result.children.map((each) => ({ result: each, rows: [] }));
    return html`<li${fineClass(view, [result])}><p class="case">${nameOf(view, page, placed)} ${verdict(view, result.status)}</p>${[
      findingsOf(view, page, result, listing.isInView),
      caseList(view, page, beneath, listing),
    ]}</li>\n`;
  });
  return items.length > 0 && html`<ul class="cases">${items}</ul>`;
}
