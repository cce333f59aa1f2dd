import type { Place } from '../model/place.js';
import { reasonOf } from '../problems/fault.js';
import { placeIn } from './text.js';

/** Where the error that `JSON.parse` threw for a file's text lies. */
export function placeOfJsonError(text: string, file: string, error: unknown): Place {
  return placeIn(text, file, offsetOfMistake(text, reasonOf(error)));
}

/** V8 gives no position for an unexpected token, so the shortest start that has it is sought. */
function offsetOfMistake(json: string, reason: string): number {
  const position = /at position (\d+)/.exec(reason)?.[1];
  if (position) return Number(position);
  let [good, bad] = [0, json.trimEnd().length];
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    if (hasUnexpectedToken(json.slice(0, middle))) bad = middle;
    else good = middle;
  }
  return good;
}

function hasUnexpectedToken(json: string): boolean {
  try {
    JSON.parse(json);
    return false;
  } catch (error) {
    return reasonOf(error).startsWith('Unexpected token');
  }
}
