import type { Env } from 'markdown-it';
import { markdown as parser } from '../../description/markdown.js';
import { xss } from '../../platform/libraries.js';
import { parseInline, type Target, targetOf } from './markup.js';

/** The attributes of a raw HTML tag, decoded. */
export function attributesOf(tag: string): Map<string, string> {
  const attributes = new Map<string, string>();
  xss().parseAttr(tag.replace(/^<[^\s>]*|\/?>$/g, '').trim(), (name, value) => {
    const decoded = value.replace(/&#?\w+;/g, (entity) => parser().utils.unescapeAll(entity));
    if (!attributes.has(name)) attributes.set(name, decoded);
    return '';
  });
  return attributes;
}

/** What some Markdown points to, and the anchors that its raw HTML sets. */
export class Pointers {
  readonly targets: Target[] = [];
  readonly anchors = new Set<string>();

  addInline(markdown: string, env: Env): void {
    if (!/[[<]/.test(markdown)) return;
    for (const token of parseInline(markdown, env)) {
      const target = targetOf(token);
      if (target) this.targets.push(target);
      else if (token.type === 'html_inline') this.addRaw(token.content);
    }
  }

  addRaw(raw: string): void {
    xss().filterXSS(raw, {
      onTag: (name, tag) => {
        const attributes = attributesOf(tag);
        const text = attributes.get({ a: 'href', img: 'src' }[name] ?? '');
        const anchor = attributes.get('id') ?? attributes.get('name');
        if (text) this.targets.push({ text });
        if (anchor) this.anchors.add(anchor);
        return '';
      },
    });
  }
}
