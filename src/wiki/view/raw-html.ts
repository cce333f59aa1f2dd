import { MAX_NESTING } from '../../model/limits.js';
import { xss } from '../../platform/libraries.js';
import { attribute, html, Html, type Part } from '../html.js';
import type { Page } from '../site/page.js';
import { attributesOf } from '../site/pointers.js';
import { image, linkTags, type Tags } from './links.js';
import type { View } from './view.js';

/** They may hold Markdown, headings too. */
const CONTAINERS = ['details', 'div', 'blockquote', 'center', 'figure', 'table', 'tr', 'td'];
const EMPTY = ['br', 'hr', 'img', 'wbr', 'col', 'source'];
const HARMLESS = new Set([
  ...CONTAINERS,
  ...EMPTY,
  ...'a abbr b bdi caption cite code colgroup dd del dfn dl dt em figcaption'.split(' '),
  ...'h1 h2 h3 h4 h5 h6 i ins kbd li mark ol p picture pre q rp rt ruby s samp'.split(' '),
  ...'small span strong sub summary sup tbody tfoot th thead tt u ul var'.split(' '),
]);
/** None of these holds an address, a style or a script. */
const ATTRIBUTES = 'align colspan dir height id lang open rowspan start title width'.split(' ');

/**
 * Lets a page's harmless raw HTML through, and shows the rest as text. Markdown hands it over in
 * fragments, so this keeps track of what is open: a stray tag must not close the site's own.
 */
export class RawHtml {
  readonly #open: { name: string; close: Html }[] = [];

  constructor(
    private readonly view: View,
    private readonly page: Page,
  ) {}

  get depth(): number {
    return this.#open.length;
  }

  sanitize(fragment: string, isLinked = false): Html {
    const clean = xss().filterXSS(fragment, {
      allowList: {},
      onTag: (name, tag, { isClosing }) => {
        if (!HARMLESS.has(name) || (!isClosing && this.depth >= MAX_NESTING)) return undefined;
        return html`${isClosing ? this.#end(name) : this.#start(name, tag, isLinked)}`.text;
      },
    });
    return new Html(clean);
  }

  /** Closes what was opened beyond a depth. */
  closeTo(depth: number): Part {
    return this.#open
      .splice(depth)
      .reverse()
      .map(({ close }) => close);
  }

  /** Closes what cannot go on past a heading, such as a `<p>` whose end was left out. */
  closeLoose(): Part {
    return this.closeTo(this.#open.findLastIndex(({ name }) => CONTAINERS.includes(name)) + 1);
  }

  #end(name: string): Part {
    const depth = this.#open.findLastIndex((each) => each.name === name);
    return depth >= 0 && this.closeTo(depth);
  }

  #start(name: string, tag: string, isLinked: boolean): Part {
    const given = attributesOf(tag);
    if (name === 'a' && given.has('name') && !given.has('id'))
      given.set('id', given.get('name') ?? '');
    // An image's id would become a property of the editor's form.
    if (name === 'img') given.delete('id');
    const attributes = ATTRIBUTES.map((each) => attribute(each, given.get(each)));
    if (name === 'img') {
      return image(this.view, this.page, {
        source: given.get('src') ?? '',
        alt: given.get('alt') ?? '',
        attributes,
        isLinked: isLinked || this.#open.some((each) => each.name === 'a'),
      });
    }
    if (EMPTY.includes(name)) return html`<${name}>`;
    const href = name === 'a' ? given.get('href') : undefined;
    const [open, close]: Tags =
      href === undefined
        ? [html`<${name}${attributes}>`, html`</${name}>`]
        : linkTags(this.view, this.page, { text: href }, given.get('title'));
    this.#open.push({ name, close });
    return [href !== undefined && given.has('id') && html`<span${attributes}></span>`, open];
  }
}
