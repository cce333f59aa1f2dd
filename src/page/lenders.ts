import { isDeepStrictEqual } from 'node:util';
import { valuesRead } from '../code/reads.js';
import { closest } from '../description/closest.js';
import { type Reading, type Slot, toDescription } from '../description/read.js';
import { shapeKey } from '../description/shape.js';
import { type Message, message } from '../model/message.js';
import { indexAfter } from '../model/sorted.js';
import { showInline } from '../problems/show.js';
import { isDeclaredAbove } from './above.js';
import type { Plan } from './plan.js';

/** A heading with code of its own. */
export interface Lender {
  readonly plan: Plan;
  readonly reading: Reading;
}

/** The lenders of one shape whose code leaves the same values unread, by what those values are. */
interface Kin {
  readonly unread: readonly number[];
  readonly byValues: Map<string, Lender[]>;
}

/** A stretch of the page, with both ends. */
interface Lines {
  readonly first: number;
  readonly last: number;
}

/** How many headings around a pending one are searched for a shape like its own. */
const NEIGHBOURS = 40;

function lineOf({ plan }: Lender): number {
  return plan.section.at.line;
}

function shapeOf({ reading }: Lender): string {
  return toDescription(reading).shape;
}

function keyOf(type: Plan['type'], shape: string): string {
  return `${type} ${shapeKey(shape)}`;
}

/** So many lenders before some lines, and as many after them. */
function around(lenders: readonly Lender[], { first, last }: Lines, count = 1): Lender[] {
  const [start, end] = [indexAfter(lenders, first - 1, lineOf), indexAfter(lenders, last, lineOf)];
  return [...lenders.slice(Math.max(0, start - count), start), ...lenders.slice(end, end + count)];
}

/** The nearest earlier one, else the first later one. */
function nearest(lenders: readonly Lender[], { section }: Plan): Lender | undefined {
  const sorted = lenders.toSorted((a, b) => lineOf(a) - lineOf(b));
  return sorted.findLast((lender) => lineOf(lender) < section.at.line) ?? sorted[0];
}

function readBy({ plan, reading }: Lender): boolean[] {
  const blocks = [...plan.blocks, ...plan.hooks.flatMap((hook) => hook.blocks)];
  return valuesRead(
    blocks,
    reading.slots.map(({ column }) => column),
    (name) => isDeclaredAbove(plan, name),
  );
}

/** Finds code for headings that have none. Each search takes logarithmic time. */
export class Lenders {
  readonly #byShape = new Map<string, Lender[]>();
  readonly #kin = new Map<string, Kin[]>();

  /** `all` has the lenders within `lines`, in reading order; `outer` knows those elsewhere. */
  constructor(
    private readonly all: readonly Lender[],
    private readonly lines: Lines,
    private readonly outer?: Lenders,
  ) {
    for (const lender of all) {
      const key = keyOf(lender.plan.type, shapeOf(lender));
      const others = this.#byShape.get(key);
      if (others) others.push(lender);
      else this.#byShape.set(key, [lender]);
    }
  }

  /** A lender, or the reason why there is none. */
  find(plan: Plan, reading: Reading, slots: readonly Slot[]): Lender | Message {
    const { shape } = toDescription(reading);
    const key = keyOf(plan.type, shape);
    const candidates = this.#search(plan, (lenders, lines) =>
      lenders
        .#kinOf(key)
        .flatMap(({ unread, byValues }) =>
          around(byValues.get(fingerprint(unread, slots)) ?? [], lines).filter((lender) =>
            unread.every((index) => isSame(lender.reading.slots[index], slots[index])),
          ),
        ),
    );
    return nearest(candidates, plan) ?? this.#explain(plan, shape, slots);
  }

  /** Gathers what `pick` finds around a heading, and then around each stretch that holds it. */
  #search(
    plan: Plan,
    pick: (lenders: Lenders, lines: Lines) => Lender[],
    lines: Lines = { first: plan.section.at.line, last: plan.section.at.line },
  ): Lender[] {
    const found = pick(this, lines);
    return this.outer ? [...found, ...this.outer.#search(plan, pick, this.lines)] : found;
  }

  #kinOf(key: string): Kin[] {
    let kin = this.#kin.get(key);
    if (kin) return kin;
    const byUnread = new Map<string, Kin>();
    for (const lender of this.#byShape.get(key) ?? []) {
      const unread = readBy(lender).flatMap((isRead, index) => (isRead ? [] : index));
      const entry = byUnread.get(unread.join()) ?? {
        unread,
        byValues: new Map<string, Lender[]>(),
      };
      byUnread.set(unread.join(), entry);
      const values = fingerprint(unread, lender.reading.slots);
      const others = entry.byValues.get(values);
      if (others) others.push(lender);
      else entry.byValues.set(values, [lender]);
    }
    this.#kin.set(key, (kin = [...byUnread.values()]));
    return kin;
  }

  #explain(plan: Plan, shape: string, slots: readonly Slot[]): Message {
    const key = keyOf(plan.type, shape);
    const twins = this.#search(plan, (lenders, lines) =>
      around(lenders.#byShape.get(key) ?? [], lines),
    );
    const twin = nearest(twins, plan);
    if (twin) {
      const unread = readBy(twin).findIndex(
        (isRead, index) => !isRead && !isSame(twin.reading.slots[index], slots[index]),
      );
      return message('reason.hardCoded', {
        shape,
        line: String(lineOf(twin)),
        value: `$${unread + 1}`,
      });
    }
    const others = this.#search(plan, (lenders, lines) =>
      around(lenders.all, lines, NEIGHBOURS),
    ).filter((lender) => lender.plan.type === plan.type);
    const lines = new Map(others.map((lender) => [shapeOf(lender), lineOf(lender)]));
    const like = closest(shape, lines.keys());
    if (like === undefined) return message('reason.noCode');
    return message('reason.noShape', { shape: like, line: String(lines.get(like)) });
  }
}

function fingerprint(indexes: readonly number[], slots: readonly Slot[]): string {
  return indexes.map((index) => showInline(slots[index]?.value)).join('\n');
}

/** A lender's column stands for any value, so code that ignores it fits none. */
function isSame(lent: Slot | undefined, own: Slot | undefined): boolean {
  return lent?.column === undefined && isDeepStrictEqual(lent?.value, own?.value);
}
