export enum Customer {
  Guest,
  Regular,
}

export interface Line {
  item: string;
  count: number;
  cents: number;
}

/** In cents, so that no sum is ever rounded by accident. */
const PRICES = new Map([
  ['tea', 250],
  ['coffee', 400],
  ['scone', 320],
]);
const REGULARS_DISCOUNT = 0.1;

export class Cart {
  readonly #counts = new Map<string, number>();

  constructor(private readonly customer = Customer.Guest) {}

  add(item: string, count = 1): this {
    if (!PRICES.has(item)) throw new RangeError(`We do not sell ${item}.`);
    this.#counts.set(item, (this.#counts.get(item) ?? 0) + count);
    return this;
  }

  lines(): Line[] {
    return [...this.#counts].map(([item, count]) => ({
      item,
      count,
      cents: count * (PRICES.get(item) ?? 0),
    }));
  }

  total(): number {
    const cents = this.lines().reduce((sum, line) => sum + line.cents, 0);
    const discount = this.customer === Customer.Regular ? REGULARS_DISCOUNT : 0;
    return Math.round(cents * (1 - discount)) / 100;
  }
}
