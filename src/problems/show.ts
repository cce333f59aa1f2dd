import { inspect } from 'node:util';
import { prettyFormat } from '../platform/libraries.js';

const MAX_LENGTH = 100_000;

/** A value as a report shows it: one property a line and sorted, so that two can be diffed. */
export function show(value: unknown, maxDepth = 20): string {
  let text: string;
  try {
    const { format, plugins } = prettyFormat();
    text = format(value, {
      maxDepth,
      plugins: [plugins.AsymmetricMatcher],
      callToJSON: false,
      printBasicPrototype: false,
    });
  } catch {
    text = showInline(value);
  }
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}

/** A value on one line, for use inside a sentence. */
export function showInline(value: unknown): string {
  try {
    return inspect(value, { depth: 4, breakLength: Infinity, compact: true });
  } catch {
    return typeof value;
  }
}
