import path from 'node:path';
import type { Case } from '../engine/case.js';
import type { Running } from '../engine/running.js';
import { type Message, message } from '../model/message.js';
import type { Place } from '../model/place.js';
import type { Thrown } from '../problems/thrown.js';
import { DocumentScope, type Loss } from './document-scope.js';
import type { Fence } from './fences.js';
import type { Section } from './outline.js';
import type { Page } from './page.js';
import { plainText } from './rows.js';

const MISSING_NAME = /^(\S+) is not defined$|^Cannot access '(.+)' before initialization$/;

/** The cases of a page that was not written as a test: one for each block, in one scope. */
export function documentCases(page: Page, top: Section): Case[] {
  const blocks: Fence[] = [];
  /** One for each run of the page. */
  const scopes = new WeakMap<Running, DocumentScope>();

  function codeOf(block: Fence): Pick<Case, 'items' | 'advise'> {
    const index = blocks.push(block) - 1;
    let losses: readonly Loss[] = [];
    const run = async (running: Running): Promise<void> => {
      const horizon = running.parent ?? running;
      const scope = scopes.get(horizon) ?? new DocumentScope(blocks, page.moduleNames);
      scopes.set(horizon, scope);
      losses = scope.enter(index);
      // Running at all is what a document's block has to prove.
      running.assertions += 1;
      await page.runner.run(block, {
        running,
        lookUp: (name) => scope.lookUp(name),
        names: () => scope.names,
        output: block.output,
        isShared: false,
        horizon,
      });
      scope.complete(index);
    };
    return {
      items: [{ at: block.at, timeout: block.timeout, run }],
      advise: (thrown) => adviceOn(thrown, block, losses),
    };
  }

  function casesUnder(section: Section, inherited: readonly string[]): Case[] {
    const heading = plainText(section.text, page.options) || path.posix.basename(page.source.path);
    const tags = [...new Set([...inherited, ...section.tags])];
    const fences = section.parts.filter(
      (part): part is Fence => part.kind === 'fence' && part.runs,
    );
    const inner = section.parts.filter((part) => part.kind === 'section');
    const end = inner[0]?.at.line ?? section.lastLine + 1;
    const own = fences.map((block, index): Case => {
      const ordinal = index > 0 ? index + 1 : undefined;
      const text = ordinal ? `${heading} (${ordinal})` : heading;
      const description = { text, shape: heading, values: [], ordinal };
      const first = index === 0 ? section.at.line : block.at.line;
      const next = fences[index + 1]?.at.line ?? end;
      return {
        head: { type: 'it', description, at: block.at, tags: tags.length > 0 ? tags : undefined },
        modifiers: {},
        isGroup: false,
        prerequisite: true,
        holdsLine: (line) => line === section.at.line || (line >= first && line < next),
        ...codeOf(block),
      };
    });
    return [...own, ...inner.flatMap((each) => casesUnder(each, tags))];
  }
  return casesUnder(top, []);
}

/** Says whether an earlier block is to blame, and how to keep a mere illustration from running. */
function adviceOn(thrown: Thrown, block: Fence, losses: readonly Loss[]): Message[] {
  const { error, problem, nature } = thrown;
  const notes = problem.notes ?? [];
  // A syntax error's own sentence tells of `ignore`.
  if (problem.malformed) return [...notes];
  const [, undeclared, unset] =
    (error instanceof ReferenceError && MISSING_NAME.exec(error.message)) || [];
  const missing = undeclared ?? unset;
  const loss = losses.find(({ name }) => missing === undefined || name === missing);
  const fragment = message('note.fragment', { fence: `${block.language} ignore` });
  if (loss) {
    return [message('note.earlierBlock', { name: loss.name, line: String(loss.line) }), fragment];
  }
  if (undeclared) return [message('note.undeclaredInDocument', { name: undeclared }), fragment];
  const isThrown = problem.kind === 'error' && !nature;
  const isShown = isThrown && isSaidToThrow(block, problem.at);
  return [...notes, ...(isShown ? [message('note.meantToThrow')] : []), fragment];
}

/** Whether a comment on this line or the next speaks of an error, in words of its own. */
function isSaidToThrow({ sheet }: Fence, at: Place | undefined): boolean {
  const lines = at?.file === sheet.path ? sheet.lines.slice(at.line - 1, at.line + 1) : [];
  return lines.some(
    (line) => line.includes('//') && /throw|error/i.test(line.slice(line.indexOf('//'))),
  );
}
