import type { Settings } from '../../model/job.js';
import type { Fence } from '../../page/fences.js';
import { vocabularyOf } from '../../page/keywords.js';
import { readOutline, type Section } from '../../page/outline.js';
import { parseSource, type Source } from '../../page/source.js';
import { Fault } from '../../problems/fault.js';
import { parseInline, textOf } from './markup.js';
import { Pointers } from './pointers.js';

/** A page's Markdown, read as the runner reads it. */
export interface Sheet {
  readonly source: Source;
  readonly root: Section;
  readonly isSpec: boolean;
  /** By line, in reading order. A heading's anchor is the same in every language. */
  readonly headings: ReadonlyMap<number, { readonly section: Section; readonly anchor: string }>;
  readonly fences: ReadonlyMap<number, Fence>;
  readonly pointers: Pointers;
}

/** Undefined for a page beyond the limits, which its result says. */
export function readSheet(text: string, path: string, settings: Settings): Sheet | undefined {
  try {
    const source = parseSource(text, path, settings.root);
    const vocabulary = vocabularyOf(source.front.lang ?? 'en', settings);
    const { root, isSpec } = readOutline(source, vocabulary);
    const pointers = new Pointers();
    for (const { type, content } of source.tokens) {
      if (type === 'inline') pointers.addInline(content, source.env);
      else if (type === 'html_block') pointers.addRaw(content);
    }
    return { source, root, isSpec, pointers, ...partsOf(root, source, pointers.anchors) };
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}

function partsOf(
  root: Section,
  { lines, env }: Source,
  anchors: Set<string>,
): Pick<Sheet, 'headings' | 'fences'> {
  const headings = new Map<number, { section: Section; anchor: string }>();
  const fences = new Map<number, Fence>();
  const repeats = new Map<string, number>();

  // As on GitHub, so that a link to a heading works in both places.
  function anchorOf({ text, at }: Section): string {
    const slug =
      / \{#([\w-]+)\}\s*$/.exec(lines[at.line - 1] ?? '')?.[1] ??
      textOf(parseInline(text, env))
        .toLowerCase()
        .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
        .replaceAll(' ', '-');
    let anchor = slug;
    while (!anchor || anchors.has(anchor)) {
      const count = (repeats.get(slug) ?? 0) + 1;
      repeats.set(slug, count);
      anchor = `${slug}-${count}`;
    }
    anchors.add(anchor);
    return anchor;
  }
  function walk({ parts }: Section): void {
    for (const part of parts) {
      if (part.kind === 'fence') fences.set(part.at.line, part);
      if (part.kind !== 'section') continue;
      if (!part.lacksSpace) headings.set(part.at.line, { section: part, anchor: anchorOf(part) });
      walk(part);
    }
  }
  walk(root);
  return { headings, fences };
}
