import { readFile, writeFile } from 'node:fs/promises';

type Stock = Record<string, number>;

export interface Supplier {
  order(item: string, count: number): void;
}

const LOW = 3;
const BOX = 12;

/** Keeps the stock in a JSON file, and orders a box of whatever runs low. */
export class Pantry {
  constructor(
    private readonly file: string,
    private readonly supplier: Supplier,
  ) {}

  async stock(): Promise<Stock> {
    return JSON.parse(await readFile(this.file, 'utf8')) as Stock;
  }

  async take(item: string, count: number): Promise<void> {
    const stock = await this.stock();
    const left = (stock[item] ?? 0) - count;
    if (left < 0) throw new RangeError(`There is not enough ${item}.`);
    await writeFile(this.file, JSON.stringify({ ...stock, [item]: left }));
    if (left < LOW) this.supplier.order(item, BOX);
  }
}
