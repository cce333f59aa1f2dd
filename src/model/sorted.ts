/** In a list sorted by `keyOf`, the index of the first item whose key is greater than `key`. */
export function indexAfter<Item>(
  items: readonly Item[],
  key: number,
  keyOf: (item: Item) => number,
): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (keyOf(items[middle] as Item) > key) high = middle;
    else low = middle + 1;
  }
  return low;
}
