/**
 * An empty array, for an object that is made once a case. V8 builds an object literal that has
 * another literal inside it in a much slower way.
 */
export function list<Item>(): Item[] {
  return [];
}
