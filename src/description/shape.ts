import { DIRECTION_MARKS } from './letters.js';

/** Shapes, and keys of translation tables, are the same if this is. */
export function shapeKey(shape: string): string {
  const plain = /^[ -~]*$/.test(shape)
    ? shape
    : shape
        .replace(DIRECTION_MARKS, '')
        .normalize('NFC')
        .replace(/[‘’ʼ´＇]/g, "'")
        .toUpperCase();
  return plain
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/ ?[.。．।]$/, '');
}
