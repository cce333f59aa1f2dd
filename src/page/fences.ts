import type { Token } from 'markdown-it';
import type { Block, Fenced } from '../code/block.js';
import { DIRECTION_MARKS } from '../description/letters.js';
import { message } from '../model/message.js';
import type { Problem } from '../model/problem.js';
import { malformed } from '../problems/fault.js';
import type { Source } from './source.js';

/** Any fence. It is a block if it `runs`. */
export interface Fence extends Block {
  readonly kind: 'fence';
  readonly language: string;
  readonly runs: boolean;
  /** The `output` fence that follows it. */
  output?: Fenced;
}

export const RUNNABLE = /^(?:[cm]?[jt]s|javascript|typescript)$/i;

export function readFence(token: Token, source: Source, faults: Problem[]): Fence {
  const [first = 0, end = 0] = token.map ?? [];
  const column = (source.lines[first]?.indexOf(token.markup) ?? 0) + 1;
  const at = { file: source.path, line: first + 1, column };
  const info = token.info.replace(DIRECTION_MARKS, '').trim().toLowerCase();
  const language = /^[^\s{,:[]*/.exec(info)?.[0] ?? '';
  const words =
    info === language
      ? []
      : info
          .slice(language.length)
          .replace(/(?<!timeout=)(?:"[^"]*"|'[^']*')/g, '')
          .split(/[\s,{}]+/);
  const runs = RUNNABLE.test(language) && !words.includes('ignore');

  const limit = words.find((word) => word.startsWith('timeout='))?.replace(/^timeout=|["']/g, '');
  const timeout = limit !== undefined && /^\d+$/.test(limit) ? Number(limit) : undefined;
  if (runs && limit !== undefined && timeout === undefined) {
    faults.push(malformed(message('option.wantsMilliseconds', { name: 'timeout' }), at));
  }

  let code = token.content;
  const lines = code.split('\n').slice(0, -1);
  const inner = lines.findIndex((line) => isOpeningFence(line, token.markup));
  if (inner >= 0) {
    faults.push(
      malformed(
        message('page.fenceInFence', { line: String(first + inner + 2), fence: token.markup }),
        at,
      ),
    );
  } else if (lines.length === end - first - 1) {
    faults.push(malformed(message('page.openFence', { fence: token.markup }), at));
  }

  let indents: number[] | undefined;
  if (column > 1 || source.isNormalized) {
    const written = lines.map((_, index) => source.lines[first + 1 + index] ?? '');
    const widths = lines.map((line, index) => (written[index]?.length ?? 0) - line.length);
    if (widths.some((width) => width !== 0)) indents = widths;
    if (source.isNormalized) {
      code = lines
        .map(
          (line, index) =>
            `${(widths[index] ?? 0) < 0 ? line : (written[index]?.slice(widths[index]) ?? '')}\n`,
        )
        .join('');
    }
  }
  const typescript = runs && /t(?:s|ypescript)$/.test(language);
  return { kind: 'fence', sheet: source, at, code, indents, language, runs, typescript, timeout };
}

function isOpeningFence(line: string, marker: string): boolean {
  const [, run = '', info = ''] = /^ {0,3}(`+|~+)(.*)/.exec(line) ?? [];
  return run.startsWith(marker) && info.trim() !== '' && !/`|^\s*~/.test(info);
}
