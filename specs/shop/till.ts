import type { Cart } from './cart.js';

const COINS = [200, 100, 50, 20, 10, 5, 2, 1];
const OPENS = 8 * 60;
const CLOSES = 18 * 60;

/** The fewest coins that make up an amount. Both are in cents. */
export function change(cents: number): number[] {
  const coin = COINS.find((each) => each <= cents);
  return coin === undefined ? [] : [coin, ...change(cents - coin)];
}

export function receipt(cart: Cart): string {
  const row = (label: string, amount: number) => label.padEnd(12) + amount.toFixed(2).padStart(6);
  const rows = cart.lines().map(({ item, count, cents }) => row(`${count} ${item}`, cents / 100));
  return [...rows, row('total', cart.total())].join('\n');
}

export function isOpen(minuteOfDay: number): boolean {
  return minuteOfDay >= OPENS && minuteOfDay < CLOSES;
}
