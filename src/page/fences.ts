import type { Token } from 'markdown-it';
import type { Block, Fenced } from '../code/block.js';
import { DIRECTION_MARKS } from '../description/letters.js';
import { countLines } from '../files/text.js';
import { type Message, message } from '../model/message.js';
import type { Place } from '../model/place.js';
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

/** What the text after a fence's opening marks says. */
interface Info extends Pick<Fence, 'language' | 'runs' | 'typescript' | 'timeout'> {
  readonly hasBadTimeout: boolean;
}

/** Most fences of a page open as the one before did. */
let last = { text: '', info: readInfo('') };

export function readFence(token: Token, source: Source, faults: Problem[]): Fence {
  const { markup, content } = token;
  const first = token.map?.[0] ?? 0;
  const column = (source.lines[first]?.indexOf(markup) ?? 0) + 1;
  const at = { file: source.path, line: first + 1, column };
  if (last.text !== token.info) last = { text: token.info, info: readInfo(token.info) };
  const { language, runs, typescript, timeout, hasBadTimeout } = last.info;
  if (hasBadTimeout)
    faults.push(malformed(message('option.wantsMilliseconds', { name: 'timeout' }), at));
  const flaw = flawOf(token, at);
  if (flaw) faults.push(malformed(flaw, at));

  const { code, indents } =
    column > 1 || source.isNormalized
      ? asWritten(content, source, at)
      : { code: content, indents: undefined };
  return { kind: 'fence', sheet: source, at, code, indents, language, runs, typescript, timeout };
}

function readInfo(text: string): Info {
  const info = text.replace(DIRECTION_MARKS, '').trim().toLowerCase();
  const language = /^[^\s{,:[]*/.exec(info)?.[0] ?? '';
  const words = info
    .slice(language.length)
    .replace(/(?<!timeout=)(?:"[^"]*"|'[^']*')/g, '')
    .split(/[\s,{}]+/);
  const runs = RUNNABLE.test(language) && !words.includes('ignore');
  const limit = words.find((word) => word.startsWith('timeout='))?.replace(/^timeout=|["']/g, '');
  const timeout = limit !== undefined && /^\d+$/.test(limit) ? Number(limit) : undefined;
  return {
    language,
    runs,
    typescript: runs && /t(?:s|ypescript)$/.test(language),
    timeout,
    hasBadTimeout: runs && limit !== undefined && timeout === undefined,
  };
}

/** Why the fence does not end where its author meant it to. */
function flawOf({ content, markup, map }: Token, at: Place): Message | undefined {
  const inner = content.includes(markup)
    ? content.split('\n').findIndex((line) => isOpeningFence(line, markup))
    : -1;
  if (inner >= 0)
    return message('page.fenceInFence', { line: String(at.line + inner + 1), fence: markup });
  const isOpen = at.line + countLines(content) === map?.[1];
  return isOpen ? message('page.openFence', { fence: markup }) : undefined;
}

/** The code with the odd spaces that the parser did not see, and how far each line is indented. */
function asWritten(content: string, source: Source, at: Place): Pick<Fenced, 'code' | 'indents'> {
  const lines = content.split('\n').slice(0, -1);
  const written = lines.map((_, index) => source.lines[at.line + index] ?? '');
  const widths = lines.map((line, index) => (written[index]?.length ?? 0) - line.length);
  const restore = (line: string, index: number): string =>
    `${(widths[index] ?? 0) < 0 ? line : (written[index]?.slice(widths[index]) ?? '')}\n`;
  return {
    code: source.isNormalized ? lines.map(restore).join('') : content,
    indents: widths.some((width) => width !== 0) ? widths : undefined,
  };
}

function isOpeningFence(line: string, marker: string): boolean {
  const [, run = '', info = ''] = /^ {0,3}(`+|~+)(.*)/.exec(line) ?? [];
  return run.startsWith(marker) && info.trim() !== '' && !/`|^\s*~/.test(info);
}
