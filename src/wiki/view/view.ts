import { html, type Part } from '../html.js';
import { fragmentOf, hrefBetween } from '../site/addresses.js';
import type { Edition, Worded } from '../site/edition.js';
import type { Page } from '../site/page.js';
import type { Site } from '../site/site.js';

/** One HTML file in the making: its language, and the address that its links start from. */
export class View {
  readonly site: Site;
  readonly say: Edition['say'];

  constructor(
    readonly edition: Edition,
    readonly address: string,
  ) {
    this.site = edition.site;
    this.say = edition.say.bind(edition);
  }

  href(address: string): string {
    return hrefBetween(this.address, address);
  }

  /** The link to a file in a language's folder. */
  local(name: string, lang = this.edition.lang): string {
    return this.href(`${lang}/${name}`);
  }

  pageHref(page: Page, anchor?: string): string {
    return this.local(this.site.addressOf(page)) + fragmentOf(anchor);
  }

  /** The link to one of the server's editors. */
  toolHref(tool: 'edit' | 'translate', path: string, lang?: string): string {
    return `${this.local(tool, lang)}?${new URLSearchParams({ path }).toString()}`;
  }

  /** Keeps a text of another language or direction apart from its surroundings. */
  phrase({ text, lang }: Worded<Part>): Part {
    const marking = this.edition.marking(lang);
    return marking ? html`<span${marking}>${text}</span>` : text;
  }

  title(page: Page): Part {
    return this.phrase(this.edition.titleOf(page));
  }
}
