import path from 'node:path';
import { namesOf } from '../code/compile.js';
import type { Lookup, Names } from '../code/scope.js';
import type { Case } from '../engine/case.js';
import type { Running } from '../engine/running.js';
import { type Message, message } from '../model/message.js';
import type { Thrown } from '../problems/thrown.js';
import type { Fence } from './fences.js';
import type { Section } from './outline.js';
import type { Page } from './page.js';
import { plainText } from './rows.js';

const MISSING_NAME = /^(\S+) is not defined$|^Cannot access '(.+)' before initialization$/;

/** The cases of a page that was not written as a test: one for each block, in one scope. */
export function documentCases(page: Page, top: Section): Case[] {
  const { source, runner } = page;
  const scopes = new WeakMap<Running, Names>();
  /** The names that failed blocks should have declared, and those blocks' lines. */
  const lost = new Map<string, number>();

  function advise(block: Fence, { error, problem }: Thrown): Message[] | undefined {
    if (problem.kind !== 'error') return undefined;
    const [, undeclared, unset] =
      (error instanceof ReferenceError && MISSING_NAME.exec(error.message)) || [];
    const name = undeclared ?? unset ?? '';
    const line = lost.get(name);
    const names = namesOf(block);
    for (const each of names.length > 0 ? names : guessNames(block.code))
      lost.set(each, block.at.line);
    if (line !== undefined && line !== block.at.line) {
      return [message('note.earlierBlock', { name, line: String(line) })];
    }
    const notes = undeclared
      ? [message('note.undeclaredInDocument', { name })]
      : (problem.notes ?? []);
    return [...notes, message('note.fragment', { fence: `${block.language} ignore` })];
  }

  function caseOf(
    block: Fence,
    heading: string,
    ordinal: number,
    tags: string[],
    holdsLine: Case['holdsLine'],
  ): Case {
    const text = ordinal > 1 ? `${heading} (${ordinal})` : heading;
    const description = {
      text,
      shape: heading,
      values: [],
      ordinal: ordinal > 1 ? ordinal : undefined,
    };
    const run = (running: Running): unknown => {
      const horizon = running.parent ?? running;
      const names = scopes.get(horizon) ?? (new Map() as Names);
      scopes.set(horizon, names);
      const lookUp: Lookup = (name) => names.get(name) ?? page.moduleNames(name);
      // Running at all is what a document's block has to prove.
      running.assertions += 1;
      return runner.run(block, {
        running,
        lookUp,
        names: () => names,
        output: block.output,
        isShared: false,
        horizon,
      });
    };
    return {
      head: { type: 'it', description, at: block.at, tags: tags.length > 0 ? tags : undefined },
      modifiers: {},
      isGroup: false,
      items: [{ at: block.at, timeout: block.timeout, run }],
      prerequisite: true,
      holdsLine,
      advise: (thrown) => advise(block, thrown),
    };
  }

  function casesUnder(section: Section, inherited: readonly string[]): Case[] {
    const heading = plainText(section.text, page.options) || path.posix.basename(source.path);
    const tags = [...new Set([...inherited, ...section.tags])];
    const blocks = section.parts.filter(
      (part): part is Fence => part.kind === 'fence' && part.runs,
    );
    const inner = section.parts.filter((part) => part.kind === 'section');
    const end = inner[0]?.at.line ?? section.lastLine + 1;
    const own = blocks.map((block, index) => {
      const first = index === 0 ? section.at.line : block.at.line;
      const next = blocks[index + 1]?.at.line ?? end;
      return caseOf(
        block,
        heading,
        index + 1,
        tags,
        (line) => line === section.at.line || (line >= first && line < next),
      );
    });
    return [...own, ...inner.flatMap((each) => casesUnder(each, tags))];
  }
  return casesUnder(top, []);
}

/** Only for a block that does not parse, and only to word a note. */
function guessNames(code: string): string[] {
  const heads = code.match(/\b(?:const|let|var|function|class|import)\s[^=;(\n]*/g) ?? [];
  return heads.flatMap((head) => head.match(/[\p{L}_$][\p{L}\d_$]*/gu) ?? []);
}
