import type { Token } from 'markdown-it';
import { isHook } from '../../page/keywords.js';
import type { Section } from '../../page/outline.js';
import { fails } from '../../results/verdict.js';
import { attribute, html, type Html, type Part } from '../html.js';
import { fragmentOf } from '../site/addresses.js';
import type { Worded } from '../site/edition.js';
import { textOf } from '../site/markup.js';
import { type Mark, markOf, verdict } from './badges.js';
import { codeBlock } from './code.js';
import { wordingOf } from './heading.js';
import type { Prose } from './prose.js';
import { Results } from './results.js';
import { table } from './table.js';

/** A heading and its text, for the contents and the search. */
export interface Passage {
  readonly level: number;
  readonly anchor?: string;
  readonly heading?: Worded;
  readonly mark?: Mark;
  readonly isFailing: boolean;
  readonly texts: string[];
}

export interface Article {
  readonly body: Html;
  readonly passages: readonly Passage[];
}

/** A page's Markdown with its results, in one `<section>` a heading so that the filter can hide it. */
export function articleOf(prose: Prose): Article {
  const { view, page, sheet, raw } = prose;
  const { edition } = view;
  const { tokens } = sheet.source;
  const results = new Results(prose);
  const isFailing = (of: Section): boolean =>
    results.under(of).some((each) => fails(each, view.site.run.strict));
  let section = sheet.root;
  let passage: Passage = { level: 0, isFailing: isFailing(section), texts: [] };
  const passages = [passage];
  let part = { isFailing: passage.isFailing, contents: [] as Part[] };
  const parts = [part];
  /** The open lists and quotes. Their language decides the side that they start on. */
  const containers: { lang: string; depth: number }[] = [];

  function heading({ tag, level }: Token, next: Section, anchor: string): Part {
    part.contents.push(results.close(section), raw.closeLoose());
    section = next;
    const own = results.placement.ofHeading.get(section);
    const isCase = section.keyed && !isHook(section.keyed.role);
    const mark = (own ?? isCase) ? markOf(own ?? []) : undefined;
    const { markup, plain } = wordingOf(prose, section, own?.[0]);
    const texts = plain.lang === page.lang ? [] : [textOf(prose.parse(section.text))];
    for (const { description } of sheet.isSpec ? results.under(section) : [])
      texts.push(edition.describe(page, description).text.text);
    passage = {
      level: section.level,
      anchor,
      heading: plain,
      mark,
      isFailing: isFailing(section),
      texts,
    };
    passages.push(passage);
    // Inside a list, a quote or raw HTML, a new section would break the nesting.
    if (level === 0 && raw.depth === 0) parts.push((part = { isFailing: false, contents: [] }));
    part.isFailing ||= passage.isFailing;
    const link = html`<a class="anchor" href="${fragmentOf(anchor)}" tabindex="-1" aria-hidden="true"></a>`;
    return html`<${tag} id="${anchor}"${attribute('class', section.keyed && (isCase ? 'case' : 'hook'))}><span class="name">${markup}${link}</span>${mark && [' ', verdict(view, mark)]}</${tag}>\n`;
  }

  function paragraph({ hidden }: Token, markdown: string): Part {
    const { text, lang } = edition.prose(page, markdown);
    const marking = edition.marking(lang, containers.at(-1)?.lang);
    const task = containers.length > 0 ? /^\[([ x])\] /i.exec(text) : null;
    const content = task
      ? [task[1] === ' ' ? '☐ ' : '☑ ', prose.render(text.slice(4))]
      : prose.render(text);
    passage.texts.push(textOf(prose.parse(text)));
    if (!hidden) return html`<p${marking}>${content}</p>\n`;
    return marking ? html`<span${marking}>${content}</span>` : content;
  }

  function container(token: Token, index: number): Part {
    const { tag, nesting } = token;
    if (nesting === 0) return tag && html`<${tag}>\n`;
    if (nesting < 0) return html`${raw.closeTo(containers.pop()?.depth ?? 0)}</${tag}>\n`;
    const first = tokens.slice(index, index + 8).find(({ type }) => type === 'inline');
    const around = containers.at(-1)?.lang;
    const lang = (tag === 'li' && around) || edition.prose(page, first?.content ?? '').lang;
    containers.push({ lang, depth: raw.depth });
    const start = attribute('start', token.attrGet('start') ?? undefined);
    return html`<${tag}${start}${tag !== 'li' && edition.marking(lang, around)}>`;
  }

  for (let index = 0, token; (token = tokens[index]); index += 1) {
    const { type, content } = token;
    const line = (token.map?.[0] ?? 0) + 1;
    const known = type === 'heading_open' ? sheet.headings.get(line) : undefined;
    const fence = type === 'fence' ? sheet.fences.get(line) : undefined;
    let markup: Part;
    if (known) markup = heading(token, known.section, known.anchor);
    else if (type === 'paragraph_open') markup = paragraph(token, tokens[index + 1]?.content ?? '');
    else if (fence) markup = results.fence(fence, section);
    else if (type === 'code_block')
      markup = html`<div class="block">${codeBlock({ code: content, language: '' })}</div>`;
    else if (type === 'html_block') markup = raw.sanitize(content);
    else if (type === 'table_open') {
      const owner = results.placement.ownerOf(line + 2) ?? section;
      markup = table(prose, index, results.placement, results.viewOf(owner));
      // The rows may belong to a heading further up.
      part.isFailing ||= owner !== section && isFailing(owner);
      for (; tokens[index]?.type !== 'table_close'; index += 1)
        passage.texts.push(tokens[index]?.content ?? '');
    } else markup = container(token, index);
    if (known ?? type === 'paragraph_open') index += 2;
    if (fence) passage.texts.push(fence.code);
    part.contents.push(markup);
  }
  part.contents.push(results.close(section), raw.closeTo(0));

  const sections = parts.map(({ isFailing: isShown, contents }) => {
    const inner = html`${contents}`;
    return inner.text && html`<section${!isShown && html` class="fine"`}>${inner}</section>\n`;
  });
  return { body: html`${sections}`, passages };
}
