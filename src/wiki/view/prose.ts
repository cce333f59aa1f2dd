import type { Token } from 'markdown-it';
import { attribute, html, type Html, type Part } from '../html.js';
import { parseInline, type Target, targetOf, textOf } from '../site/markup.js';
import type { Page } from '../site/page.js';
import type { Sheet } from '../site/sheet.js';
import { image, linkTags, type Tags } from './links.js';
import { RawHtml } from './raw-html.js';
import type { View } from './view.js';

function attributeOf(token: Token, name: string): string | undefined {
  return token.attrGet(name)?.toString();
}

/** Renders the inline Markdown of one page. */
export class Prose {
  readonly raw: RawHtml;

  constructor(
    readonly view: View,
    readonly page: Page,
    readonly sheet: Sheet,
  ) {
    this.raw = new RawHtml(view, page);
  }

  parse(markdown: string): Token[] {
    return parseInline(markdown, this.sheet.source.env);
  }

  link(target: Target, title?: string): Tags {
    return linkTags(this.view, this.page, target, title);
  }

  /** In the reader's language if a table has it, and marked with the language that it is in. */
  translated(markdown: string): Part {
    const { text, lang } = this.view.edition.prose(this.page, markdown);
    return this.view.phrase({ text: this.render(text), lang });
  }

  render(markdown: string): Html {
    const { depth } = this.raw;
    const linkEnds: Html[] = [];
    const parts = this.parse(markdown).map((token): Part => {
      const { type, tag, nesting, content } = token;
      const target = targetOf(token);
      const isLinked = linkEnds.length > 0;
      if (type === 'image') {
        const alt = textOf(token.children ?? []);
        const attributes = attribute('title', attributeOf(token, 'title'));
        return image(this.view, this.page, {
          source: target?.text ?? '',
          alt,
          attributes,
          isLinked,
        });
      }
      if (target) {
        const [open, close] = this.link(target, attributeOf(token, 'title'));
        if (type === 'wiki_link') return [open, content, close];
        linkEnds.push(close);
        return open;
      }
      if (type === 'link_close') return linkEnds.pop();
      if (type === 'html_inline') return this.raw.sanitize(content, isLinked);
      if (type === 'code_inline') return html`<code>${content}</code>`;
      if (type.endsWith('break')) return type === 'hardbreak' ? html`<br>\n` : '\n';
      if (nesting === 0) return content;
      return nesting > 0 ? html`<${tag}>` : html`</${tag}>`;
    });
    return html`${parts}${this.raw.closeTo(depth)}`;
  }
}
