import { readText } from '../../files/text.js';
import type { Settings } from '../../model/job.js';
import type { Problem } from '../../model/problem.js';
import type { FileResult } from '../../model/result.js';
import { Fault } from '../../problems/fault.js';
import { count, fails } from '../../results/verdict.js';
import { isMarkdown } from './addresses.js';
import { readSheet, type Sheet } from './sheet.js';

/** A file of the site: one that ran, or one that a page links to. */
export interface Page {
  readonly path: string;
  readonly lang: string;
  /** Undefined if it cannot be read. */
  readonly text?: string;
  /** Undefined for a script or a module. */
  readonly sheet?: Sheet;
  readonly result?: FileResult;
  /** The run's problems that it caused after its result was final, or that keep it from running. */
  readonly lateProblems: readonly Problem[];
}

export function textIfReadable(root: string, path: string): string | undefined {
  try {
    return readText(root, path).text;
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}

export function pageOf(
  path: string,
  text: string | undefined,
  settings: Settings,
  result?: FileResult,
  lateProblems: readonly Problem[] = [],
): Page {
  const sheet =
    text !== undefined && isMarkdown(path) ? readSheet(text, path, settings) : undefined;
  const lang = sheet?.source.front.lang ?? result?.lang ?? 'en';
  return { path, lang, text, sheet, result, lateProblems };
}

export const STANDINGS = ['failing', 'pending', 'good', 'untested'] as const;
export type Standing = (typeof STANDINGS)[number];

/** A page is good only if some of its cases ran, and none is failing or pending. */
export function standingOf({ result, lateProblems }: Page, strict: boolean): Standing {
  if (lateProblems.length > 0 || (result && fails(result, strict))) return 'failing';
  if (!result?.children.length) return 'untested';
  const { pending, pass, unassertive } = count([result]);
  return pending > 0 || pass + unassertive === 0 ? 'pending' : 'good';
}
