import { isDeepStrictEqual } from 'node:util';
import { valuesRead } from '../code/reads.js';
import { closest } from '../description/closest.js';
import { type Reading, type Slot, toDescription } from '../description/read.js';
import { shapeKey } from '../description/shape.js';
import { type Message, message } from '../model/message.js';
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

/** How many headings around a pending one are searched for a shape like its own. */
const NEIGHBOURS = 40;

function lineOf({ plan }: Lender): number {
  return plan.section.at.line;
}

function keyOf(type: Plan['type'], reading: Reading): string {
  return `${type} ${shapeKey(toDescription(reading).shape)}`;
}

/** The index of the first lender after a line. */
function indexAfter(lenders: readonly Lender[], line: number): number {
  let [low, high] = [0, lenders.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (lineOf(lenders[middle] as Lender) > line) high = middle;
    else low = middle + 1;
  }
  return low;
}

function around(lenders: readonly Lender[], line: number): Lender[] {
  const index = indexAfter(lenders, line);
  return lenders.slice(Math.max(0, index - 1), index + 1);
}

/** The nearest earlier one, else the first later one. */
function nearest(lenders: readonly Lender[], line: number): Lender | undefined {
  const sorted = lenders.toSorted((a, b) => lineOf(a) - lineOf(b));
  return sorted.findLast((lender) => lineOf(lender) < line) ?? sorted[0];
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

  /** `all` is in reading order. */
  constructor(private readonly all: readonly Lender[]) {
    for (const lender of all) {
      const key = keyOf(lender.plan.type, lender.reading);
      const others = this.#byShape.get(key);
      if (others) others.push(lender);
      else this.#byShape.set(key, [lender]);
    }
  }

  /** A lender, or the reason why there is none. */
  find(plan: Plan, reading: Reading, slots: readonly Slot[]): Lender | Message {
    const key = keyOf(plan.type, reading);
    const { line } = plan.section.at;
    const candidates = this.#kinOf(key).flatMap(({ unread, byValues }) =>
      around(byValues.get(fingerprint(unread, slots)) ?? [], line).filter((lender) =>
        unread.every((index) => isSame(lender.reading.slots[index], slots[index])),
      ),
    );
    return nearest(candidates, line) ?? this.#explain(key, plan, reading, slots);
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

  #explain(key: string, plan: Plan, reading: Reading, slots: readonly Slot[]): Message {
    const { line } = plan.section.at;
    const twin = nearest(around(this.#byShape.get(key) ?? [], line), line);
    const { shape } = toDescription(reading);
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
    const middle = indexAfter(this.all, line);
    const others = this.all
      .slice(Math.max(0, middle - NEIGHBOURS), middle + NEIGHBOURS)
      .filter((lender) => lender.plan.type === plan.type);
    const lines = new Map(
      others.map((lender) => [toDescription(lender.reading).shape, lineOf(lender)]),
    );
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
