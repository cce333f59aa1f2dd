import { readDescription, toDescription } from '../description/read.js';
import { isCase } from '../engine/case.js';
import type { Running } from '../engine/running.js';
import { readText } from '../files/text.js';
import { HOOK_ROLES } from '../model/job.js';
import { message } from '../model/message.js';
import { malformed } from '../problems/fault.js';
import { documentCases } from './document.js';
import { vocabularyOf } from './keywords.js';
import { readOutline } from './outline.js';
import { Page } from './page.js';
import { type Plan, planOf } from './plan.js';
import { findSlips } from './slips.js';
import { parseSource } from './source.js';
import { SpecBuilder } from './spec.js';

/** Reads the run's page, and adds its blocks, hooks and cases to the file's group. */
export function loadPage(file: Running): void {
  const { run } = file;
  const { root } = run.settings;
  const { text = readText(root, run.path).text, resume } = run.options.job;
  const source = parseSource(text, run.path, root);
  const page = new Page(source, root, run.settings.dry);
  const { lang } = page.options;
  const vocabulary = vocabularyOf(lang, run.settings);
  run.lang = lang;
  run.timeout = source.front.timeout ?? run.timeout;
  run.remember(run.path, source.lines);
  const outline = readOutline(source, vocabulary);
  run.emit({ type: 'file', kind: outline.isSpec ? 'page' : 'document', lang });

  if (outline.isSpec) {
    const shapeOf = (markdown: string): string =>
      toDescription(readDescription(markdown, { ...page.options, columns: new Set() })).shape;
    const plan = planOf(outline.root, findSlips(outline.root, vocabulary, shapeOf));
    const { items, hooks, dynamic } = new SpecBuilder(page, plan).build(file);
    file.added = [...items];
    for (const role of HOOK_ROLES) file.ownHooks[role].push(...(hooks?.[role] ?? []));
    if (!dynamic && !hasCode(plan) && !outline.faults.length) {
      outline.faults.push(
        malformed(message('page.noCase'), items.find(isCase)?.head.at ?? plan.section.at),
      );
    }
  } else {
    file.added = documentCases(page, outline.root);
    if (file.added.length === 0)
      file.leaving = { status: 'skip', reason: message('reason.noBlocks') };
  }
  if (!resume) for (const fault of outline.faults) file.tell(fault);
}

function hasCode({ entries }: Plan): boolean {
  return entries.some(
    (entry) =>
      entry.kind === 'plan' && (entry.type === 'it' || entry.blocks.length > 0 || hasCode(entry)),
  );
}
