import { attribute, html, type Html, type Part } from '../html.js';
import { fragmentOf } from '../site/addresses.js';
import type { Page } from '../site/page.js';
import { folderOf } from '../site/site.js';
import type { Passage } from './article.js';
import { sign, standing } from './badges.js';
import type { View } from './view.js';

/** Listing every page on every page would make a site's size quadratic. */
const NEIGHBOURS = 24;

/** The way to the index, and the pages around this one. */
export function neighbours(view: View, current?: Page | 'index'): Html {
  const { site } = view;
  const position = (typeof current === 'object' && site.positionOf(current)) || 0;
  const start = Math.max(0, Math.min(position - NEIGHBOURS / 2, site.listed.length - NEIGHBOURS));
  const pages = site.listed.slice(start, start + NEIGHBOURS);
  const entry = (href: string, badge: Part, name: Part, isCurrent: boolean): Html =>
    html`<li><a href="${href}"${attribute('aria-current', isCurrent && 'page')}>${badge}<span>${name}</span></a></li>\n`;
  const index = view.local('index.html');
  const overall = standing(view, site.verdict.ok ? 'good' : 'failing', sign);
  const items = pages.map((page, at) => {
    const folder = folderOf(page);
    const before = pages[at - 1];
    const badge = standing(view, site.standingOf(page), sign);
    return [
      (!before || folderOf(before) !== folder) &&
        html`<li class="label"><bdi>${folder.slice(0, -1) || view.say('wiki.pages')}</bdi></li>`,
      entry(view.pageHref(page), badge, view.title(page), page === current),
    ];
  });
  const more =
    pages.length < site.listed.length &&
    html`<li class="more"><a href="${index}">${view.say('wiki.allPages')}</a></li>`;
  return html`<nav class="sidebar" aria-label="${view.say('wiki.pages')}"><ul>${entry(index, overall, view.say('wiki.overview'), current === 'index')}${items}${more}</ul></nav>`;
}

export function contents(view: View, passages: readonly Passage[]): Part {
  const hasOneTitle = passages.filter(({ level }) => level === 1).length === 1;
  const listed = passages.filter(({ level }) => level > Number(hasOneTitle));
  const top = listed.reduce((least, { level }) => Math.min(least, level), 6);
  const items = listed.map(
    ({ level, anchor, heading, mark, isFailing }) =>
      heading?.text &&
      html`<li class="depth-${Math.min(level - top, 2)}${!isFailing && ' fine'}"><a href="${fragmentOf(anchor)}">${mark ? sign(view, mark) : html`<span class="sign"></span>`}<span>${view.phrase(heading)}</span></a></li>\n`,
  );
  const label = view.say('wiki.contents');
  return (
    listed.length > 1 &&
    html`<nav class="contents" aria-label="${label}"><details open><summary class="label">${label}</summary><ul>${items}</ul></details></nav>`
  );
}

export function pager(view: View, page: Page): Part {
  const position = view.site.positionOf(page);
  if (position === undefined) return undefined;
  const link = (step: number, rel: string, key: string): Part => {
    const other = view.site.listed[position + step];
    return (
      other &&
      html`<a rel="${rel}" href="${view.pageHref(other)}"><small>${view.say(key)}</small> ${view.title(other)}</a>`
    );
  };
  return html`<div class="pager">${link(-1, 'prev', 'wiki.previous')}${link(1, 'next', 'wiki.next')}</div>`;
}
