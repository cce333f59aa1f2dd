import type { Stats } from 'node:fs';
import { posix, resolve } from 'node:path';
import { statOf } from '../../files/discover.js';
import { subpageFolders } from '../../translation/subpages.js';
import { parseInline, type Target, textOf } from './markup.js';
import type { Page } from './page.js';
import { isInReach, realPathIn } from './reach.js';

export type Destination =
  | { readonly kind: 'remote'; readonly url: string }
  | { readonly kind: 'local'; readonly path: string; readonly anchor?: string }
  /** It exists, but is not the site's to publish. */
  | { readonly kind: 'withheld' }
  /** `path` is where the file would be. An address that could run script has none. */
  | { readonly kind: 'broken'; readonly path?: string };

function nameKey(name: string): string {
  return name
    .normalize()
    .toLowerCase()
    .replace(/`/g, '')
    .replace(/[\s_-]+/g, ' ')
    .trim();
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function namesOf({ path, sheet }: Page): string[] {
  const stems = [path, ...subpageFolders(path)];
  const [first] = sheet?.headings.values() ?? [];
  const heading = first && (first.section.keyed?.rest ?? first.section.text);
  const title = heading && textOf(parseInline(heading, sheet?.source.env ?? {}));
  const titles = [sheet?.source.front.title, title].flatMap((each) => each ?? []);
  return [...stems, ...stems.map((stem) => posix.basename(stem)), ...titles];
}

/** Finds out where links lead. */
export class Links {
  /** The path for a name, and for a folder and a name. */
  readonly #byName = new Map<string, string>();
  readonly #paths: ReadonlySet<string>;

  /** `pages` are those that ran: they have names, and are published wherever they lie. */
  constructor(
    private readonly root: string,
    pages: readonly Page[],
  ) {
    this.#paths = new Set(pages.map(({ path }) => path));
    for (const page of pages) {
      for (const name of namesOf(page).map(nameKey)) {
        for (const key of [name, `${posix.dirname(page.path)}\0${name}`])
          if (!this.#byName.has(key)) this.#byName.set(key, page.path);
      }
    }
  }

  follow(from: string, { text, isName }: Target): Destination {
    if (isName) return this.#followName(from, text);
    // Browsers overlook these characters, so `java\nscript:` has a scheme too.
    const url = text.replace(/\p{Cc}/gu, '').trim();
    if (url.startsWith('//')) return { kind: 'remote', url: `https:${url}` };
    if (/^(?:https?|mailto|tel):/i.test(url)) return { kind: 'remote', url };
    if (/^[a-z][a-z\d+.-]*:/i.test(url)) return { kind: 'broken' };

    const [, written = '', fragment] = /^([^?#]*)[^#]*(?:#(.*))?$/s.exec(url) ?? [];
    const anchor = fragment && decode(fragment);
    if (!written) return { kind: 'local', path: from, anchor };
    const base = written.startsWith('/') ? '.' : posix.dirname(from);
    const path = posix.join(base, decode(written));
    const stem = path.replace(/\.html$/, '');
    const guesses = [
      ...[path, posix.join(base, written), `${stem}.md`, `${stem}.spec.md`],
      // TypeScript has its modules imported by the name that they would be compiled to.
      path.replace(/\.([cm]?)js$/, '.$1ts'),
      ...['README.md', 'index.md'].map((name) => posix.join(path, name)),
    ];
    const found = this.#firstOf(guesses, anchor);
    return found ?? (this.#statOf(path) ? { kind: 'withheld' } : { kind: 'broken', path });
  }

  #followName(from: string, text: string): Destination {
    const [name = '', heading] = text.split(/#(.*)/s).map((part) => part.trim());
    const anchor = heading?.toLowerCase().replaceAll(' ', '-');
    const [folder, key] = [posix.dirname(from), nameKey(name)];
    const path = name ? (this.#byName.get(`${folder}\0${key}`) ?? this.#byName.get(key)) : from;
    if (path) return { kind: 'local', path, anchor };
    const [written, slug] = [posix.join(folder, name), posix.join(folder, key.replace(/ /g, '-'))];
    const found = this.#firstOf([`${written}.md`, `${slug}.md`, `${slug}.spec.md`], anchor);
    return found ?? { kind: 'broken', path: `${slug}.spec.md` };
  }

  #firstOf(guesses: readonly string[], anchor?: string): Destination | undefined {
    const path = guesses.find((each) => this.#paths.has(each) || this.#statOf(each)?.isFile());
    if (path === undefined) return undefined;
    if (this.#paths.has(path)) return { kind: 'local', path, anchor };
    if (!isInReach(this.root, path)) return { kind: 'withheld' };
    // Named through a link or in another letter case, a page that ran is still that page.
    const real = realPathIn(this.root, path) ?? path;
    return { kind: 'local', path: this.#paths.has(real) ? real : path, anchor };
  }

  #statOf(path: string): Stats | undefined {
    // Windows would take backslashes for separators, and `\\host` for a machine to call.
    return path.includes('\\') ? undefined : statOf(resolve(this.root, path));
  }
}
