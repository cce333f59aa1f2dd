import type { CaseResult, FileResult } from '../../model/result.js';
import type { Fence } from '../../page/fences.js';
import { isHook } from '../../page/keywords.js';
import type { Section } from '../../page/outline.js';
import type { Sheet } from '../site/sheet.js';

/** A result, and the rows of the groups above it, which tell it from its repeats. */
export interface Placed {
  readonly result: CaseResult;
  readonly rows: readonly CaseResult[];
}

/** The line that stands for the page itself. */
const TOP = 0;

export function lineOf(section: Section): number {
  return section.level === 0 ? TOP : section.at.line;
}

/** One block may add thousands of cases, and is measured once. */
const lengths = new WeakMap<Fence, number>();

export function holds(fence: Fence, line: number): boolean {
  const length = lengths.get(fence) ?? fence.code.split('\n').length;
  lengths.set(fence, length);
  return line >= fence.at.line && line <= fence.at.line + length;
}

function push<Key, Item>(map: Map<Key, Item[]>, key: Key, item: Item): void {
  const items = map.get(key);
  if (items) items.push(item);
  else map.set(key, [item]);
}

/** Gives every result of a page one place on it. */
export class Placement {
  /** The results of a heading, a row or a document's fence, by its line. */
  readonly own = new Map<number, Placed[]>();
  /** The cases that have none of these, by the line of the fence or heading that they follow. */
  readonly added = new Map<number, Placed[]>();
  /** All the results that a heading's verdict stands for: its own, or its rows' or fences'. */
  readonly ofHeading = new Map<Section, CaseResult[]>();
  /** The heading that each line with a result belongs to. */
  readonly #owners = new Map<number, Section>();

  constructor(
    private readonly sheet: Sheet,
    file: FileResult | undefined,
  ) {
    this.#survey(sheet.root, sheet.root);
    if (file) this.#place(file, sheet.root, []);
  }

  ownerOf(line: number): Section | undefined {
    return this.#owners.get(line);
  }

  #survey(section: Section, above: Section): void {
    const { isSpec, headings } = this.sheet;
    const isCase = section.keyed !== undefined && !isHook(section.keyed.role);
    const owner = isCase ? section : above;
    if (isSpec && headings.get(section.at.line)?.section === section)
      this.#owners.set(section.at.line, section);
    for (const part of section.parts) {
      if (part.kind === 'section') this.#survey(part, owner);
      else if (part.kind === 'fence' && !isSpec) this.#owners.set(part.at.line, section);
      else if (part.kind === 'table' && isSpec)
        for (const { line } of part.rows) this.#owners.set(line, owner);
    }
  }

  #place(group: CaseResult, section: Section, rows: readonly CaseResult[]): void {
    for (const result of group.children) {
      const isHere = result.at.file === this.sheet.source.path;
      const { line } = result.at;
      const owner = isHere ? this.#owners.get(line) : undefined;
      if (owner) {
        push(this.own, line, { result, rows });
        push(this.ofHeading, owner, result);
        this.#place(result, owner, line === owner.at.line ? rows : [...rows, result]);
      } else {
        const fence = section.parts.find(
          (part): part is Fence => isHere && part.kind === 'fence' && holds(part, line),
        );
        push(this.added, fence?.at.line ?? lineOf(section), { result, rows });
      }
    }
  }
}
