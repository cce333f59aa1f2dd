import { count } from '../../results/verdict.js';
import { html, type Html, type Part } from '../html.js';
import type { Coverage, Edition } from '../site/edition.js';
import { directionOf } from '../site/languages.js';
import { type Page, type Standing, STANDINGS } from '../site/page.js';
import type { Site } from '../site/site.js';
import { standing, tally } from './badges.js';
import { problemBox, strictNote } from './findings.js';
import { filter, layout } from './layout.js';
import { neighbours } from './navigation.js';
import type { View } from './view.js';

/** Every language's index shows every language's share. */
const totals = new WeakMap<Edition, Coverage>();

function totalOf(edition: Edition): Coverage {
  const total =
    totals.get(edition) ??
    edition.site.listed
      .map((page) => edition.coverageOf(page))
      .reduce((a, b) => ({ done: a.done + b.done, total: a.total + b.total }), {
        done: 0,
        total: 0,
      });
  totals.set(edition, total);
  return total;
}

/** Rounded down, so that 100% means all. */
function percent({ edition }: View, { done, total }: Coverage): string {
  const share = total > 0 ? Math.floor((100 * done) / total) / 100 : 1;
  return share.toLocaleString(edition.voice, { style: 'percent', numberingSystem: 'latn' });
}

/** Stretches of a bar, by class. It only repeats the numbers beside it. */
function bar(sizes: readonly (readonly [string, number])[]): Html {
  const total = sizes.reduce((sum, [, size]) => sum + size, 0);
  let end = 0;
  const stretches = sizes.map(
    ([name, size]) =>
      size > 0 &&
      html`<rect class="${name}" x="${(end += size) - size}" width="${size}" height="1"/>`,
  );
  return html`<svg class="meter" viewBox="0 0 ${total || 1} 1" height="6" preserveAspectRatio="none" aria-hidden="true">${stretches}</svg>`;
}

function summary(view: View, { verdict, time }: Site): Html {
  const { ok, counts } = verdict;
  const order = ['pass', 'unassertive', 'fail', 'error', 'pending', 'skip'] as const;
  const when = time.toLocaleString(view.edition.voice, {
    dateStyle: 'long',
    timeStyle: 'long',
    numberingSystem: 'latn',
  });
  return html`<div class="summary"><p class="indicator">${standing(view, ok ? 'good' : 'failing')} <strong>${view.say('count.cases', { count: counts.cases })}</strong> ${tally(view, counts)}</p>
${bar(order.map((status) => [status, counts[status]]))}
<p class="path"><time datetime="${time.toISOString()}">${view.say('wiki.ranAt', { time: when })}</time></p></div>`;
}

function group(view: View, of: Standing): Part {
  const { site, edition } = view;
  const entry = (page: Page): Html => {
    const coverage = edition.coverageOf(page);
    const share =
      coverage.done < coverage.total &&
      html`<span class="path">${view.say('wiki.translated', { share: percent(view, coverage) })}</span>`;
    const counts = page.result && tally(view, count([page.result], page.lateProblems.length));
    return html`<li><a href="${view.pageHref(page)}"><span class="name"><strong>${view.title(page)}</strong> <bdi class="path">${page.path}</bdi></span> <span class="facts">${counts} ${share}</span></a></li>\n`;
  };
  const pages = site.listed.filter((page) => site.standingOf(page) === of);
  return (
    pages.length > 0 &&
    html`<section${of !== 'failing' && html` class="fine"`}><h2 id="${of}">${standing(view, of)} <span class="path">${pages.length}</span></h2><ul class="pages">${pages.map(entry)}</ul></section>`
  );
}

function translations(view: View): Part {
  const { editions, languages } = view.site;
  const items = editions.map((edition) => {
    const { lang } = edition;
    const coverage = totalOf(edition);
    const { done, total } = coverage;
    return html`<li><a href="${view.local('index.html', lang)}"><strong lang="${lang}" dir="${directionOf(lang)}">${languages.get(lang)}</strong> <span>${percent(view, coverage)}</span> ${bar(
      [
        ['done', done],
        ['rest', total - done],
      ],
    )} <span class="path">${view.say('wiki.coverage', { done, total })}</span></a></li>`;
  });
  const isMoot =
    editions.length === 1 && totalOf(view.edition).done === totalOf(view.edition).total;
  return (
    !isMoot &&
    html`<section class="fine"><h2 id="translations">${view.say('wiki.translations')}</h2><ul class="coverage">${items}</ul></section>`
  );
}

function creator(view: View): Html {
  return html`<form class="create" action="${view.local('edit')}"><label>${view.say('wiki.newPage')} <input name="new" dir="ltr" required placeholder="specs/cart.spec.md"></label> <button class="button">${view.say('wiki.create')}</button></form>`;
}

/** The index: the run's verdict and own problems, the pages by standing, the translations. */
export function overview(view: View): Html {
  const { site } = view;
  const { run, verdict } = site;
  const { problems } = verdict;
  return layout(view, {
    title: view.say('wiki.overview'),
    name: 'index.html',
    sidebar: neighbours(view, 'index'),
    main: html`<div class="overview"><div class="toolbar"><h1>${view.say('wiki.overview')}</h1><div class="tools">${!verdict.ok && filter(view)}</div></div>${[
      summary(view, site),
      problems.map((problem) => problemBox(view, problem)),
      strictNote(view, verdict.counts),
      run.stopped === 'bail' && html`<p class="remark">${view.say('run.bailed')}</p>`,
      STANDINGS.map((each) => group(view, each)),
      translations(view),
      site.isLive && creator(view),
    ]}</div>`,
  });
}
