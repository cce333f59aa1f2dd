// What a case has to tell beyond its verdict: problems, spies' reports, notes and output.
import { formatPlace, type Place } from '../../model/place.js';
import type { Excerpt, Frame, Problem, Report } from '../../model/problem.js';
import type { CaseResult } from '../../model/result.js';
import { diffOf } from '../../reporters/difference.js';
import {
  expectedLabel,
  formatFrame,
  headline,
  notesOf,
  tellingFrames,
} from '../../reporters/explain.js';
import { printedLines, visible } from '../../reporters/terminal.js';
import type { Counts } from '../../results/verdict.js';
import { html, type Html, type Part } from '../html.js';
import { isMarkdown } from '../site/addresses.js';
import type { Page } from '../site/page.js';
import { codeBlock, languageOfFile } from './code.js';
import type { View } from './view.js';

const FENCE = /^[\s>]*(?:```|~~~)/;
const DIFF_CLASSES = { '-': 'expected', '+': 'received', ' ': 'same', '…': 'same' } as const;

function text(words: string): Html {
  return html`<pre dir="ltr">\n${visible(words)}</pre>`;
}

function trace(at: Place | undefined, stack: readonly Frame[] | undefined): Part {
  const frames = tellingFrames(stack, at).map((frame) => `↳ ${formatFrame(frame)}`);
  const lines = [...(at ? [visible(formatPlace(at))] : []), ...frames];
  return lines.length > 0 && html`<pre class="trace" dir="ltr">${lines.join('\n')}</pre>`;
}

function values(view: View, problem: Problem): Part {
  const labels = [view.edition.reader.say(expectedLabel(problem)), view.say('label.received')];
  const diff = diffOf(problem)?.map(
    ({ mark, text: line }) =>
      html`<span class="line ${DIFF_CLASSES[mark]}">${mark} ${visible(line)}\n</span>`,
  );
  if (diff) {
    return html`<p class="legend"><span class="expected">- ${labels[0]}</span> <span class="received">+ ${labels[1]}</span></p><pre class="diff" dir="ltr">${diff}</pre>`;
  }
  const rows = [problem.expected, problem.received].flatMap((value, index) =>
    value === undefined
      ? []
      : html`<dt>${labels[index]}</dt><dd class="${index ? 'received' : 'expected'}">${text(value)}</dd>`,
  );
  return rows.length > 0 && html`<dl class="values">${rows}</dl>`;
}

/** From a page's block, only its code. A malformed page is shown as it is written. */
function excerptBlock({ firstLine, lines }: Excerpt, at: Place, isMalformed = false): Html {
  const isBlock = isMarkdown(at.file) && !isMalformed;
  const fences = lines.flatMap((line, index) => (isBlock && FENCE.test(line) ? index : []));
  const own = at.line - firstLine;
  const start = (fences.findLast((index) => index < own) ?? -1) + 1;
  const end = fences.find((index) => index > own);
  const language = isBlock ? 'ts' : languageOfFile(at.file);
  return codeBlock(
    { code: lines.slice(start, end).join('\n'), language: fences.includes(own) ? '' : language },
    { first: firstLine + start, marked: new Set([at.line]), numbers: 'shown' },
  );
}

/** `isInView` tells the places whose code stands right there, and needs no excerpt. */
export function problemBox(
  view: View,
  problem: Problem,
  page?: Page,
  isInView?: (at: Place) => boolean,
): Html {
  const { reader } = view.edition;
  const { at, excerpt, check, detail, notes = [], secondary } = problem;
  const sentence = visible(headline(problem, { reader, file: page }));
  if (secondary) return html`<p class="remark">${sentence}</p>`;
  const source = at && excerpt && !isInView?.(at) && excerptBlock(excerpt, at, problem.malformed);
  return html`<div class="finding problem"><p class="headline"><span dir="auto">${sentence}</span>${check && html` <code>${check}</code>`}</p>${[
    detail && text(detail),
    notes.map((note) => html`<p>${reader.say(note)}</p>`),
    values(view, problem),
    source,
    trace(at, problem.stack),
  ]}</div>`;
}

function reportBox(view: View, page: Page, { spy, message, details, at, stack }: Report): Html {
  const sentence = visible(view.edition.reader.tell(page, message));
  return html`<div class="finding spy"><p class="headline"><code>${spy}</code> <span dir="auto">${sentence}</span></p>${details.map(text)}${trace(at, stack)}</div>`;
}

export function findingsOf(
  view: View,
  page: Page,
  result: CaseResult,
  isInView?: (at: Place) => boolean,
): Html[] {
  const { reader } = view.edition;
  const { reason, problems, reports, output } = result;
  const remarks = [...(reason === undefined ? [] : [reason]), ...notesOf(result)];
  const printed = printedLines(output);
  return [
    ...problems.map((problem) => problemBox(view, problem, page, isInView)),
    ...remarks.map((each) => html`<p class="remark" dir="auto">${reader.tell(page, each)}</p>`),
    ...reports.map((report) => reportBox(view, page, report)),
    ...(printed.length > 0
      ? [
          html`<div class="finding output"><p class="label">${view.say('wiki.output')}</p>${text(printed.join('\n'))}</div>`,
        ]
      : []),
  ];
}

/** Says why cases that did not fail count against the run. */
export function strictNote(view: View, { pending, unassertive }: Counts): Part {
  const applies = view.site.run.strict && pending + unassertive > 0;
  return applies && html`<p class="remark">${view.say('note.strict')}</p>`;
}
