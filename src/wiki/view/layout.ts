import { attribute, html, type Html, type Part } from '../html.js';
import { SCRIPT, STYLES } from '../site/addresses.js';
import { directionOf } from '../site/languages.js';
import type { View } from './view.js';

/** A second line of defence, which also keeps a page from reaching the network. */
const POLICY = [
  "default-src 'none'",
  ...['script', 'style'].map((kind) => `${kind}-src 'self' file:`),
  "img-src 'self' file: data:",
  ...['connect-src', 'form-action'].map((kind) => `${kind} 'self'`),
  "base-uri 'none'",
].join('; ');

const ICONS = {
  search: 'M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13ZM15.5 15.5 20 20',
  language: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18ZM3 12h18M12 3c-5 5-5 13 0 18M12 3c5 5 5 13 0 18',
  theme: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18ZM12 3v18M12 8h7.5M12 12h9M12 16h7.5',
  page: 'M6 3h9l4 4v14H6ZM9 13l2.5 2.5L16 11',
};

export interface Screen {
  readonly title: string;
  /** Its address in every language's folder. */
  readonly name: string;
  readonly query?: string;
  readonly main: Part;
  readonly sidebar?: Part;
  readonly aside?: Part;
}

function icon(name: keyof typeof ICONS): Html {
  return html`<svg class="icon" viewBox="0 0 24 24" width="20" height="20" aria-hidden="true"><path d="${ICONS[name]}"/></svg>`;
}

/** It works by styles alone, so it needs no script. */
export function filter(view: View): Html {
  return html`<label class="filter button"><input type="checkbox"> ${view.say('wiki.onlyFailures')}</label>`;
}

function languageMenu(view: View, { name, query = '' }: Screen): Part {
  const { languages } = view.site;
  const { lang: own } = view.edition;
  const items = [...languages].map(
    ([lang, label]) =>
      html`<li><a href="${view.local(name, lang)}${query}" hreflang="${lang}" lang="${lang}"${attribute('aria-current', lang === own && 'true')}>${label}</a></li>`,
  );
  return (
    languages.size > 1 &&
    html`<details class="languages"><summary title="${view.say('wiki.language')}">${icon('language')}<span lang="${own}">${languages.get(own)}</span></summary><ul>${items}</ul></details>`
  );
}

export function layout(view: View, screen: Screen): Html {
  const { site, edition, say } = view;
  const live = site.isLive && [
    attribute('data-events', view.href('events')),
    attribute('data-revision', site.options.revision),
  ];
  const state =
    site.isLive &&
    html`<span class="state" role="status" data-running="${say('wiki.running')}" data-offline="${say('wiki.offline')}"></span>`;
  return html`<!doctype html>
<html lang="${edition.lang}" dir="${directionOf(edition.lang)}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="specpage">
<title>${screen.title} · ${site.name}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${view.href(STYLES)}">
<script src="${view.href(SCRIPT)}"></script>
</head>
<body lang="${edition.voice}"${live}>
<header class="bar">
<a class="jump button" href="#page.main">${say('wiki.skip')}</a>
<a class="brand" href="${view.local('index.html')}">${icon('page')}<bdi>${site.name}</bdi></a>${state}
<button type="button" class="seek scripted" aria-keyshortcuts="/">${icon('search')}<span>${say('wiki.search')}</span><kbd aria-hidden="true">/</kbd></button>
${languageMenu(view, screen)}
<button type="button" class="theme scripted" title="${say('wiki.theme')}" aria-label="${say('wiki.theme')}">${icon('theme')}</button>
</header>
<div class="frame${!screen.sidebar && ' wide'}">${screen.sidebar}${screen.aside}
<main id="page.main">${screen.main}</main>
</div>
<dialog class="search" aria-label="${say('wiki.search')}" data-index="${view.local('search.js')}">
<input type="search" dir="auto" aria-label="${say('wiki.search')}" placeholder="${say('wiki.search')}">
<p role="status" data-none="${say('wiki.noMatch')}"></p><ul></ul>
</dialog>
</body>
</html>
`;
}
