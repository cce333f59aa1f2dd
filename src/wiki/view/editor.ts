import type { Problem } from '../../model/problem.js';
import { attribute, html, type Html, type Part } from '../html.js';
import { directionOf } from '../site/languages.js';
import type { Page } from '../site/page.js';
import type { Phrase } from '../site/phrases.js';
import { verdict } from './badges.js';
import { marked } from './description.js';
import { problemBox } from './findings.js';
import { layout } from './layout.js';
import { contentOf, indicator, story } from './page.js';
import type { View } from './view.js';

interface Editor {
  readonly tool: 'edit' | 'translate';
  /** The page, which a new one lacks, and its path. */
  readonly page?: Page;
  readonly path: string;
  /** The file that a save writes. */
  readonly file: string;
  readonly version: string;
  readonly fields: Part;
  /** The page's results are of another text than the fields hold. */
  readonly isOutdated?: boolean;
}

export function preview(view: View, page: Page, problems: readonly Problem[] = []): Html {
  const boxes = problems.map((problem) => problemBox(view, problem));
  return html`${indicator(view, page)}<p class="remark outdated-hint">${view.say('wiki.tryHint')}</p>${boxes}${story(view, page, contentOf(view, page))}`;
}

function editor(view: View, { tool, page, path, file, version, fields, isOutdated }: Editor): Html {
  const { say } = view;
  const action = view.toolHref(tool, path);
  const back = page ? view.pageHref(page) : view.local('index.html');
  return layout(view, {
    title: `${say(`wiki.${tool}`)} · ${path}`,
    name: tool,
    query: action.slice(action.indexOf('?')),
    main: html`<form class="editor" action="${action}" method="post" data-version="${version}" data-offline="${say('wiki.offline')}">
<div class="toolbar"><h1>${say(`wiki.${tool}`)} <bdi class="path">${file}</bdi></h1><div class="tools">
<a class="button quiet" href="${back}">${say('wiki.cancel')}</a>
<button class="button" value="try" aria-keyshortcuts="Control+Enter" title="Ctrl+Enter">${say('wiki.try')}</button>
<button class="button primary" value="save" aria-keyshortcuts="Control+S" title="Ctrl+S">${say('wiki.save')}</button></div></div>
<div class="finding problem refusal" hidden><p role="alert"></p>
<div class="conflict" hidden><details><summary>${say('wiki.onDisk')}</summary><pre tabindex="0"></pre></details>
<button class="button" value="overwrite">${say('wiki.overwrite')}</button></div></div>
<div class="panes"><div class="fields">${fields}</div>
<section class="preview${isOutdated && ' outdated'}" tabindex="0" aria-label="${say('wiki.preview')}">${page ? preview(view, page) : html`<p class="remark">${say('wiki.tryHint')}</p>`}</section></div>
</form>`,
  });
}

export function pageEditor(view: View, path: string, text: string, version: string): Html {
  const page = view.site.pages.get(path);
  // HTML drops a line break right after the tag, so one is given for it to drop.
  const fields = html`<textarea name="text" class="source" dir="ltr" lang="${page?.lang ?? view.edition.lang}" spellcheck="false" autocapitalize="off" autocomplete="off" aria-label="${view.say('wiki.source')}">\n${text}</textarea>`;
  const isOutdated = page?.text !== text;
  return editor(view, { tool: 'edit', page, path, file: path, version, fields, isOutdated });
}

function phraseRow(view: View, page: Page, phrase: Phrase, index: number): Html {
  const { need, row, inherited, isMissing } = phrase;
  const { lang } = view.edition;
  const [example] = need.descriptions.filter(({ values }) => values.length > 0);
  const source = html` lang="${page.lang}" dir="${directionOf(page.lang)}"`;
  return html`<tr><td><label for="phrase.${index}"${source}>${need.key}</label>${example && html`<small${source}>${marked(example)}</small>`}</td>
<td><textarea id="phrase.${index}" data-key="${JSON.stringify(need.key)}" rows="1" lang="${lang}" dir="${directionOf(lang)}" autocomplete="off"${attribute('placeholder', inherited)}>\n${row?.translation}</textarea>${isMissing && verdict(view, 'pending', view.say('wiki.missing'))}</td></tr>\n`;
}

export function tableEditor(
  view: View,
  page: Page,
  file: string,
  phrases: readonly Phrase[],
  version: string,
): Html {
  const rows = phrases.map((phrase, index) => phraseRow(view, page, phrase, index));
  const fields = view.edition.needsTranslation(page)
    ? html`<table class="phrases"><thead><tr><th scope="col">${view.say('wiki.original')}</th><th scope="col">${view.site.languages.get(view.edition.lang)}</th></tr></thead><tbody>${rows}</tbody></table>`
    : html`<p class="remark">${view.say('wiki.sameLanguage')}</p>`;
  return editor(view, { tool: 'translate', page, path: page.path, file, version, fields });
}
