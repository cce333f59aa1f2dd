import type { Problem } from '../../model/problem.js';
import { html, type Html } from '../html.js';
import { problemBox } from './findings.js';
import { layout } from './layout.js';
import { neighbours } from './navigation.js';
import type { View } from './view.js';

/** Stands in for what the server cannot show. `creatable` is a page that could be made there. */
export function notice(view: View, problem: Problem, creatable?: string): Html {
  const title = view.say('wiki.unavailable');
  const offer =
    creatable !== undefined &&
    html`<p><a class="button primary" href="${view.toolHref('edit', creatable)}">${view.say('wiki.create')}</a> <bdi class="path">${creatable}</bdi></p>`;
  return layout(view, {
    title,
    name: 'index.html',
    sidebar: neighbours(view),
    main: html`<h1>${title}</h1>${problemBox(view, problem)}${offer}`,
  });
}
