import { readTag } from '../messages/tags.js';
import { createVoice } from '../messages/voice.js';
import type { Result } from '../reporters/flat.js';
import {
  renderErrors,
  renderSummary,
  renderTests,
  type SummaryCounts,
} from '../reporters/outline.js';

/** A line for each case, ending in its label, such as `[P]`. */
export function testReport(results: readonly Result[]): string {
  return renderTests(results);
}

/** The message and stack of each failure and error. Empty if there is none. */
export function errorReport(results: readonly Result[]): string {
  return renderErrors(results);
}

/** The counts, and one line that tells them. */
export function summaryReport(
  results: readonly Result[],
  { lang = 'en' }: { lang?: string } = {},
): { line: string; counts: SummaryCounts } {
  return renderSummary(results, createVoice(readTag(lang) ?? 'en'));
}
