import { attribute, html, type Html, type Part } from '../html.js';
import { attachmentAddress, fragmentOf, isMarkdown } from '../site/addresses.js';
import type { Target } from '../site/markup.js';
import type { Page } from '../site/page.js';
import { isInReach } from '../site/reach.js';
import type { View } from './view.js';

/** The markup before and after an element's content. */
export type Tags = readonly [Html, Html];

function broken(view: View, href?: string): Tags {
  const flag = html`<small class="flag" lang="${view.edition.voice}" dir="auto">${view.say('wiki.brokenLink')}</small>`;
  return href === undefined
    ? [html`<span class="broken">`, html`</span>${flag}`]
    : [html`<a class="broken" href="${href}">`, html`</a>${flag}`];
}

/** GitHub finds an anchor in any letter case, and has some that no page sets. */
function anchorIn({ sheet }: Page, anchor: string): string | undefined {
  if (!sheet || /^(?:top|readme|L\d+.*)$/.test(anchor)) return anchor;
  const plain = anchor.replace(/^user-content-/, '').toLowerCase();
  return [anchor, plain].find((each) => sheet.pointers.anchors.has(each));
}

export function linkTags(view: View, from: Page, target: Target, title?: string): Tags {
  const { site } = view;
  const destination = site.links.follow(from.path, target);
  const link = (href: string): Tags => [
    html`<a href="${href}"${attribute('title', title)}>`,
    html`</a>`,
  ];
  if (destination.kind === 'remote') return link(destination.url);
  if (destination.kind === 'broken') {
    const { path = '' } = destination;
    const canCreate = site.isLive && isMarkdown(path) && isInReach(site.settings.root, path);
    return broken(view, canCreate ? view.toolHref('edit', path) : undefined);
  }
  if (destination.kind === 'local') {
    const { path, anchor } = destination;
    const page = site.pages.get(path);
    const found = page && anchor ? anchorIn(page, anchor) : anchor;
    if (page && anchor && !found) return broken(view, view.pageHref(page));
    if (page) return link(page === from && found ? fragmentOf(found) : view.pageHref(page, found));
    if (site.attachments.has(path))
      return link(view.href(attachmentAddress(path)) + fragmentOf(anchor));
  }
  return [html`<span title="${target.text}">`, html`</span>`];
}

export interface Image {
  readonly source: string;
  readonly alt: string;
  readonly attributes: Part;
  /** It stands in a link, as a badge does. */
  readonly isLinked: boolean;
}

/** An image from elsewhere becomes a link to it, since the site asks nothing of the network. */
export function image(view: View, from: Page, { source, alt, attributes, isLinked }: Image): Part {
  const destination = view.site.links.follow(from.path, { text: source });
  const isAttached = destination.kind === 'local' && view.site.attachments.has(destination.path);
  if (isAttached || /^data:image\/(?:png|gif|jpeg|webp|avif);/.test(source)) {
    const address = isAttached ? view.href(attachmentAddress(destination.path)) : source;
    return html`<img src="${address}" alt="${alt}"${attributes}>`;
  }
  if (isLinked && destination.kind !== 'broken') return alt || source;
  const [open, close] =
    destination.kind === 'broken' ? broken(view) : linkTags(view, from, { text: source });
  return [open, alt || source, close];
}
