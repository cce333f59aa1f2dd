import { count, visit } from '../../results/verdict.js';
import { html, type Html, type Part } from '../html.js';
import { isMarkdown } from '../site/addresses.js';
import type { Page } from '../site/page.js';
import { isInReach } from '../site/reach.js';
import { type Article, articleOf } from './article.js';
import { standing, tally } from './badges.js';
import { caseList } from './cases.js';
import { codeBlock, languageOfFile } from './code.js';
import { findingsOf, problemBox, strictNote } from './findings.js';
import { filter, layout } from './layout.js';
import { contents, neighbours, pager } from './navigation.js';
import { Prose } from './prose.js';
import type { View } from './view.js';

/** A script, a linked module, or a page that could not be read as Markdown. */
function listingOf(view: View, page: Page): Article {
  const { path, text, result } = page;
  const cases = result?.children.map((each) => ({ result: each, rows: [] })) ?? [];
  const code =
    text !== undefined &&
    html`<div class="block">${codeBlock({ code: text, language: languageOfFile(path) }, { first: 1, numbers: 'anchors' })}</div>`;
  const source =
    cases.length > 0
      ? html`<details class="fine"><summary>${view.say('wiki.source')}</summary>${code}</details>`
      : code;
  const texts: string[] = [];
  if (result)
    visit(result, ({ description }) =>
      texts.push(view.edition.describe(page, description).text.text),
    );
  return {
    body: html`${caseList(view, page, cases)}${source}`,
    passages: [{ level: 0, isFailing: false, texts }],
  };
}

export function contentOf(view: View, page: Page): Article {
  return page.sheet ? articleOf(new Prose(view, page, page.sheet)) : listingOf(view, page);
}

/** The page's standing and counts. */
export function indicator(view: View, page: Page): Html {
  const counts = page.result && count([page.result], page.lateProblems.length);
  return html`<p class="indicator">${standing(view, view.site.standingOf(page))} ${counts && tally(view, counts)}</p>`;
}

/** The page with all its results: first those that belong to none of its cases. */
export function story(view: View, page: Page, { body, passages }: Article): Html {
  const { result, lateProblems } = page;
  const hasTitle =
    passages[1]?.level === 1 || /^\s*<section[^>]*>(?:<div[^>]*>\s*)?<h1/.test(body.text);
  return html`<article class="story">${[
    !hasTitle && html`<h1>${view.title(page)}</h1>`,
    result && findingsOf(view, page, result),
    lateProblems.map((problem) => problemBox(view, problem, page)),
    result && strictNote(view, count([result])),
    body,
  ]}</article>`;
}

function tools(view: View, page: Page): Part {
  const { site, edition } = view;
  if (!site.isLive || !isInReach(site.settings.root, page.path)) return undefined;
  const target = [edition, ...site.editions].find((each) => each.needsTranslation(page));
  const canTranslate = target && site.positionOf(page) !== undefined;
  return [
    canTranslate &&
      html`<a class="button" href="${view.toolHref('translate', page.path, target.lang)}">${view.say('wiki.translate')}</a>`,
    isMarkdown(page.path) &&
      html`<a class="button" href="${view.toolHref('edit', page.path)}">${view.say('wiki.edit')}</a>`,
  ];
}

function backlinks(view: View, page: Page): Part {
  const items = view.site
    .backlinksOf(page)
    .map((from) => html`<li><a href="${view.pageHref(from)}">${view.title(from)}</a></li>`);
  const label = view.say('wiki.backlinks');
  return (
    items.length > 0 &&
    html`<nav class="backlinks" aria-label="${label}"><p class="label">${label}</p><ul>${items}</ul></nav>`
  );
}

export function pageView(view: View, page: Page, article: Article): Html {
  const isFailing = view.site.standingOf(page) === 'failing';
  return layout(view, {
    title: view.edition.titleOf(page).text,
    name: view.site.addressOf(page),
    sidebar: neighbours(view, page),
    aside: contents(view, article.passages),
    main: html`<div class="toolbar">${indicator(view, page)}<div class="tools">${isFailing && filter(view)}${tools(view, page)}</div></div>
${story(view, page, article)}
<div class="after"><p class="path"><bdi>${page.path}</bdi></p>${backlinks(view, page)}${pager(view, page)}</div>`,
  });
}
