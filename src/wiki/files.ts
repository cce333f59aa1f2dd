import { readFileSync } from 'node:fs';
import path from 'node:path';
import { message } from '../model/message.js';
import { DIST } from '../platform/package.js';
import { Fault, reasonOf } from '../problems/fault.js';
import type { SearchEntry } from './browser/protocol.js';
import { attachmentAddress, fragmentOf, hrefBetween, SCRIPT, STYLES } from './site/addresses.js';
import type { Edition } from './site/edition.js';
import type { Page } from './site/page.js';
import type { Site } from './site/site.js';
import type { Passage } from './view/article.js';
import { overview } from './view/overview.js';
import { contentOf, pageView } from './view/page.js';
import { View } from './view/view.js';

/** A site's files by address. Each is made when it is asked for. */
export type Files = ReadonlyMap<string, () => string | Buffer>;

function filesOfEdition(edition: Edition): [string, () => string][] {
  const { site, lang } = edition;
  const passages = new Map<Page, readonly Passage[]>();
  const viewOf = (page: Page): View => new View(edition, `${lang}/${site.addressOf(page)}`);

  function render(page: Page): string {
    const article = contentOf(viewOf(page), page);
    passages.set(page, article.passages);
    return pageView(viewOf(page), page, article).text;
  }
  function entriesOf(page: Page): SearchEntry[] {
    const href = hrefBetween('', site.addressOf(page));
    const title = edition.titleOf(page).text;
    const all = passages.get(page) ?? contentOf(viewOf(page), page).passages;
    // What stands before the title is found with it.
    const hasTitle = all[1]?.heading?.text === title;
    const lead = [page.path, ...(hasTitle ? (all[0]?.texts ?? []) : [])];
    return all.slice(Number(hasTitle)).map(({ anchor, heading, texts }, index) => {
      const own = [...new Set(index === 0 ? [...texts, ...lead] : texts)];
      const text = own.filter((each) => each !== heading?.text).join(' ');
      return [href + fragmentOf(anchor), title, heading?.text ?? '', text.replace(/\s+/g, ' ')];
    });
  }
  // A script, since a page that was opened from disk may not fetch.
  function searchIndex(): string {
    const detail = JSON.stringify(site.listed.flatMap(entriesOf)).replaceAll('<', '\\u003c');
    return `document.dispatchEvent(new CustomEvent('specpage:index', { detail: ${detail} }));\n`;
  }

  return [
    [`${lang}/index.html`, () => overview(new View(edition, `${lang}/index.html`)).text],
    ...[...site.pages.values()].map((page): [string, () => string] => [
      viewOf(page).address,
      () => render(page),
    ]),
    [`${lang}/search.js`, searchIndex],
  ];
}

function readAttachment(root: string, file: string): Buffer {
  try {
    return readFileSync(path.resolve(root, file));
  } catch (error) {
    throw new Fault(message('file.unreadable', { file }), { detail: reasonOf(error) });
  }
}

export function filesOf(site: Site): Files {
  const files = new Map<string, () => string | Buffer>(site.editions.flatMap(filesOfEdition));
  const [first] = site.editions;
  if (first) files.set('index.html', () => overview(new View(first, 'index.html')).text);
  for (const asset of [STYLES, SCRIPT])
    files.set(asset, () => readFileSync(path.join(DIST, 'wiki', path.basename(asset))));
  for (const file of site.attachments)
    files.set(attachmentAddress(file), () => readAttachment(site.settings.root, file));
  return files;
}
