import { readCell } from '../../description/read.js';
import type { Place } from '../../model/place.js';
import { readTable } from '../../page/tables.js';
import { attribute, html, type Html, type Part } from '../html.js';
import { markOf, verdict } from './badges.js';
import { caseList, fineClass, nameOf } from './cases.js';
import { value } from './description.js';
import { findingsOf } from './findings.js';
import type { Placed, Placement } from './placement.js';
import type { Prose } from './prose.js';

/** The table that opens at a token. Rows that ran get a verdict, and their findings beneath. */
export function table(
  prose: Prose,
  start: number,
  placement: Placement,
  isInView: (at: Place) => boolean,
): Html {
  const { view, page, sheet } = prose;
  const { tokens, env } = sheet.source;
  const { header, rows } = readTable(sheet.source, start);
  const hasVerdicts = rows.some(({ line }) => placement.own.has(line));
  // After the table's, its head's and its row's, each cell has three tokens.
  const alignments = header.map((_, index) => {
    const style = tokens[start + 3 + 3 * index]?.attrGet('style');
    return attribute('align', style?.toString().replace('text-align:', ''));
  });

  /** A value is shown as the code got it, not as Markdown would show it. */
  function cellOf(markdown: string): Part {
    if (!hasVerdicts) return prose.translated(markdown);
    if (markdown === '' || /^!?\[.*\]\(.*\)$/.test(markdown)) return prose.render(markdown);
    return value(readCell(markdown, { lang: page.lang, markup: env }).text);
  }
  function detailsOf(cases: readonly Placed[]): Part {
    const [only, other] = cases;
    const hasFindings = ({ result }: Placed): boolean => findingsOf(view, page, result).length > 0;
    if (
      !only ||
      (!cases.some(hasFindings) &&
        cases.every(({ result }) => result.status === only.result.status))
    )
      return undefined;
    if (other) return caseList(view, page, cases, { isFlat: true, isInView });
    return html`<p class="case">${nameOf(view, page, only)}</p>${findingsOf(view, page, only.result, isInView)}`;
  }

  const head = header.map((cell, index) =>
    cell
      ? html`<th scope="col"${alignments[index]}>${prose.translated(cell)}</th>`
      : html`<td></td>`,
  );
  const body = rows.map(({ line, cells }) => {
    const data = cells.map((cell, index) => html`<td${alignments[index]}>${cellOf(cell)}</td>`);
    if (!hasVerdicts) return html`<tr>${data}</tr>\n`;
    const cases = placement.own.get(line) ?? [];
    const results = cases.map(({ result }) => result);
    const [fine, details] = [fineClass(view, results), detailsOf(cases)];
    return [
      html`<tr id="L${line}"${fine}><td class="result">${cells.some(Boolean) && verdict(view, markOf(results))}</td>${data}</tr>\n`,
      details &&
        html`<tr${fine}><td class="details" colspan="${cells.length + 1}"><div>${details}</div></td></tr>\n`,
    ];
  });
  const result =
    hasVerdicts && html`<th scope="col" class="result">${view.say('wiki.result')}</th>`;
  return html`<div class="table" tabindex="0"><table><thead><tr>${result}${head}</tr></thead>\n<tbody>${body}</tbody></table></div>\n`;
}
