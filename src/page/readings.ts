import type { Sheet } from '../code/block.js';
import type { Extractor } from '../description/extractors.js';
import type { ReadOptions } from '../description/read.js';
import { type Lender, Lenders } from './lenders.js';
import { hasCases, type Plan } from './plan.js';
import { type Heading, keysOf, readHeading } from './rows.js';

/** A group's heading and all beneath it, as they read with one set of extractors. */
export class Readings {
  readonly #headings = new Map<Plan, Heading>();
  #lenders?: Lenders;

  /** `columns` come from the groups above. `outer` has the readings for the rest of the page. */
  constructor(
    private readonly group: Plan,
    private readonly sheet: Sheet,
    readonly options: ReadOptions,
    columns: ReadonlySet<string> = new Set(),
    private readonly outer?: Readings,
  ) {
    // A group's extractors hold only beneath it.
    this.#read(group, columns, outer?.headingOf(group));
  }

  /** The readings beneath a group whose block has registered extractors. */
  beneath(group: Plan, extractors: readonly Extractor[], columns: ReadonlySet<string>): Readings {
    return new Readings(group, this.sheet, { ...this.options, extractors }, columns, this);
  }

  headingOf(plan: Plan): Heading {
    return this.#headings.get(plan) as Heading;
  }

  get lenders(): Lenders {
    if (!this.#lenders) {
      const all: Lender[] = [];
      for (const [plan, { reading }] of this.#headings)
        if (canLend(plan)) all.push({ plan, reading });
      const { at, lastLine } = this.group.section;
      this.#lenders = new Lenders(all, { first: at.line, last: lastLine }, this.outer?.lenders);
    }
    return this.#lenders;
  }

  #read(
    plan: Plan,
    inherited: ReadonlySet<string>,
    heading = readHeading(plan, inherited, this.sheet, this.options),
  ): void {
    this.#headings.set(plan, heading);
    const columns = heading.tables[0]
      ? new Set([...inherited, ...heading.tables.flatMap(keysOf)])
      : inherited;
    for (const entry of plan.entries) if (entry.kind === 'plan') this.#read(entry, columns);
  }
}

function canLend(plan: Plan): boolean {
  if (plan.text === undefined || plan.fault) return false;
  if (plan.type === 'it') return plan.blocks.length > 0 && !hasCases(plan);
  return plan.type === 'context' && plan.blocks.length + plan.hooks.length > 0;
}
