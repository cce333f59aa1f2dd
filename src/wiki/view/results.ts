import type { Place } from '../../model/place.js';
import type { CaseResult } from '../../model/result.js';
import type { Fence } from '../../page/fences.js';
import type { Section } from '../../page/outline.js';
import { visit } from '../../results/verdict.js';
import { html, type Html, type Part } from '../html.js';
import { markOf, verdict } from './badges.js';
import { caseList } from './cases.js';
import { codeBlock } from './code.js';
import { findingsOf } from './findings.js';
import { holds, lineOf, Placement } from './placement.js';
import type { Prose } from './prose.js';

/** Output that `output` fences show already is not shown twice. */
function withoutEcho(result: CaseResult, fences: readonly Fence[]): CaseResult {
  const shown = fences.map(({ language, code }) => (language === 'output' ? code : '')).join('');
  return result.output === shown ? { ...result, output: '' } : result;
}

/** Puts a page's results beside its code. */
export class Results {
  readonly placement: Placement;
  /** The fences of each heading that are its own, not a subheading's. */
  readonly #fences = new Map<Section, readonly Fence[]>();
  /** The lines of each heading's own fences where one of its cases failed. */
  readonly #marked = new Map<Section, ReadonlySet<number>>();
  /** A document's blocks whose findings wait for the `output` fence that follows. */
  readonly #waiting = new Map<number, Fence>();
  readonly #told = new Set<Section>();

  constructor(private readonly prose: Prose) {
    this.placement = new Placement(prose.sheet, prose.page.result);
  }

  /** The results that stand under a heading: its own, and the cases that its blocks added. */
  under(section: Section): CaseResult[] {
    const { ofHeading, added } = this.placement;
    const lines = [lineOf(section), ...this.#fencesOf(section).map(({ at }) => at.line)];
    const listed = lines.flatMap((line) => added.get(line) ?? []).map(({ result }) => result);
    return [...(ofHeading.get(section) ?? []), ...listed];
  }

  /** Tells the places whose line is marked in a heading's own code. */
  viewOf(section: Section): (at: Place) => boolean {
    return ({ file, line }) => file === this.prose.page.path && this.#markedIn(section).has(line);
  }

  fence(fence: Fence, section: Section): Part {
    const { view, page } = this.prose;
    const { line } = fence.at;
    const results = this.placement.own.get(line)?.map(({ result }) => result);
    const label = html`<p class="caption"><span>${fence.language}</span>${results && verdict(view, markOf(results))}</p>`;
    const code = codeBlock(fence, { first: line + 1, marked: this.#markedIn(section) });
    if (fence.output) this.#waiting.set(fence.output.at.line, fence);
    const finished = [this.#waiting.get(line), fence.output ? undefined : fence];
    const isInView = this.viewOf(section);
    return [
      html`<div class="block" id="L${line}">${(fence.language || results) && label}${code}</div>\n`,
      finished
        .flatMap((each) => (each && this.placement.own.get(each.at.line)) ?? [])
        .map(({ result }) => findingsOf(view, page, withoutEcho(result, [fence]), isInView)),
      caseList(view, page, this.placement.added.get(line) ?? [], { isInView }),
      fence === this.#fencesOf(section).at(-1) && this.close(section),
    ];
  }

  /** What a heading's cases have to tell. It follows their last fence, or else their prose. */
  close(section: Section): Part {
    if (this.#told.has(section)) return undefined;
    this.#told.add(section);
    const { view, page } = this.prose;
    const isInView = this.viewOf(section);
    const cases = this.placement.own.get(lineOf(section)) ?? [];
    const [only, other] = cases;
    const own: Html[] | Part =
      only && !other && only.rows.length === 0
        ? findingsOf(view, page, withoutEcho(only.result, this.#fencesOf(section)), isInView)
        : caseList(view, page, cases, { isFlat: true, isInView });
    const added = this.placement.added.get(lineOf(section)) ?? [];
    return [own, caseList(view, page, added, { isInView })];
  }

  #fencesOf(section: Section): readonly Fence[] {
    let fences = this.#fences.get(section);
    if (!fences)
      this.#fences.set(section, (fences = section.parts.filter((part) => part.kind === 'fence')));
    return fences;
  }

  #markedIn(section: Section): ReadonlySet<number> {
    const known = this.#marked.get(section);
    if (known) return known;
    const lines = new Set<number>();
    const note = ({ problems }: CaseResult): void => {
      for (const { at, secondary } of problems)
        if (at?.file === this.prose.page.path && !secondary) lines.add(at.line);
    };
    const own = new Set(this.placement.ofHeading.get(section));
    for (const result of this.under(section)) {
      if (own.has(result)) note(result);
      else visit(result, note);
    }
    const fences = this.#fencesOf(section);
    const isInCode = (line: number): boolean => fences.some((fence) => holds(fence, line));
    this.#marked.set(section, new Set([...lines].filter(isInCode)));
    return this.#markedIn(section);
  }
}
