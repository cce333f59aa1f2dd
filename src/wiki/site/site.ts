import path from 'node:path';
import { comparePaths } from '../../files/discover.js';
import type { Settings } from '../../model/job.js';
import type { Problem } from '../../model/problem.js';
import type { RunResult } from '../../model/result.js';
import { type Verdict, verdictOf } from '../../results/verdict.js';
import type { Suite } from '../../suite/suite.js';
import { isMarkdown, pageAddress } from './addresses.js';
import { Edition } from './edition.js';
import { languagesOf, nameOfLanguage } from './languages.js';
import { Links } from './links.js';
import type { Target } from './markup.js';
import { mediaTypeOf } from './media.js';
import { type Page, pageOf, type Standing, standingOf, textIfReadable } from './page.js';
import { Pointers } from './pointers.js';
import type { Recording } from './record.js';

export interface SiteOptions extends Pick<Suite, 'options' | 'settings'> {
  /** Set if a server stands behind the site: which of its states this is. */
  readonly revision?: number;
  /** Hears of broken translation tables. */
  readonly warn?: (problem: Problem) => void;
}

/** The pages of one run, all that they link to, and the languages to show them in. */
export class Site {
  readonly settings: Settings;
  readonly run: RunResult;
  readonly verdict: Verdict;
  readonly name: string;
  readonly time: Date;
  readonly links: Links;
  readonly editions: readonly Edition[];
  /** Each language's own name. */
  readonly languages: ReadonlyMap<string, string>;
  readonly pages = new Map<string, Page>();
  /** The pages that the index lists, in the order of their paths: all but linked modules. */
  readonly listed: readonly Page[];
  /** The linked files that are published as they are. */
  readonly attachments = new Set<string>();
  readonly #facts = new Map<string, { address: string; standing: Standing; from: Set<Page> }>();
  readonly #taken = new Set(['index.html']);
  readonly #positions: ReadonlyMap<Page, number>;

  constructor(
    { run, pages, time }: Recording,
    readonly options: SiteOptions,
  ) {
    this.settings = options.settings;
    this.run = run;
    this.time = time;
    this.verdict = verdictOf(run);
    this.name = nameOfProject(this.settings.root);
    this.links = new Links(this.settings.root, pages);
    const tags = languagesOf(options.options, this.settings, pages);
    this.languages = new Map(tags.map((tag) => [tag, nameOfLanguage(tag)]));
    this.editions = tags.map((tag) => new Edition(this, tag));
    for (const page of pages) this.#add(page);
    // A map's iterator also visits what is added meanwhile.
    for (const page of this.pages.values())
      for (const target of this.#targetsOf(page)) this.#link(page, target);
    this.listed = [...this.pages.values()]
      .filter((page) => page.result ?? isMarkdown(page.path))
      .sort((a, b) => comparePaths(folderOf(a), folderOf(b)) || comparePaths(a.path, b.path));
    this.#positions = new Map(this.listed.map((page, index) => [page, index]));
  }

  get isLive(): boolean {
    return this.options.revision !== undefined;
  }

  /** Within a language's folder. */
  addressOf(page: Page): string {
    return this.#facts.get(page.path)?.address ?? 'index.html';
  }

  standingOf(page: Page): Standing {
    return this.#facts.get(page.path)?.standing ?? 'untested';
  }

  backlinksOf(page: Page): Page[] {
    return [...(this.#facts.get(page.path)?.from ?? [])];
  }

  /** Its index in `listed`. */
  positionOf(page: Page): number | undefined {
    return this.#positions.get(page);
  }

  #add(page: Page): void {
    // Some file systems take two names that differ in letter case for one.
    const address = pageAddress(page.path, (each) => this.#taken.has(each.toLowerCase()));
    this.#taken.add(address.toLowerCase());
    this.pages.set(page.path, page);
    const standing = standingOf(page, this.run.strict);
    this.#facts.set(page.path, { address, standing, from: new Set() });
  }

  /** A translated paragraph may link to other files than its source does. */
  #targetsOf(page: Page): Target[] {
    if (!page.sheet) return [];
    const { source, pointers } = page.sheet;
    const translated = new Pointers();
    for (const { type, content } of source.tokens) {
      for (const edition of type === 'inline' ? this.editions : [])
        translated.addInline(edition.reader.translator.paragraph(page, content) ?? '', source.env);
    }
    return [...pointers.targets, ...translated.targets];
  }

  #link(from: Page, target: Target): void {
    const destination = this.links.follow(from.path, target);
    if (destination.kind !== 'local' || destination.path === from.path) return;
    const file = destination.path;
    if (!this.pages.has(file) && !this.attachments.has(file)) {
      const text = mediaTypeOf(file) ? undefined : textIfReadable(this.settings.root, file);
      if (text === undefined) this.attachments.add(file);
      else this.#add(pageOf(file, text, this.settings));
    }
    this.#facts.get(file)?.from.add(from);
  }
}

export function folderOf(page: Page): string {
  return page.path.slice(0, page.path.lastIndexOf('/') + 1);
}

function nameOfProject(root: string): string {
  try {
    const { name } = JSON.parse(textIfReadable(root, 'package.json') ?? '') as { name?: unknown };
    if (typeof name === 'string' && name) return name;
  } catch {
    // With no sound package.json, the folder gives the name.
  }
  return path.basename(root);
}
