// Problems, reports and counts as lines of text, for every reporter that people read.
import { type Message, message } from '../model/message.js';
import { formatPlace, type Place } from '../model/place.js';
import type { Excerpt, Frame, Problem, Report } from '../model/problem.js';
import { type CaseResult, STATUSES } from '../model/result.js';
import type { Counts } from '../results/verdict.js';
import type { Origin } from '../translation/translator.js';
import { diffOf } from './difference.js';
import type { Reader } from './reader.js';
import {
  fit,
  isolate,
  oneLine,
  padEnd,
  type Paint,
  plain,
  type Style,
  visible,
  widthOf,
} from './terminal.js';

export interface Telling {
  readonly reader: Reader;
  readonly file?: Origin;
  readonly paint?: Paint;
  /** For a terminal: guards right-to-left text, and shows the source around a problem. */
  readonly isRich?: boolean;
  /** The columns that our own sentences may fill. */
  readonly width?: number;
}

function linesOf(text: string, { isRich }: Telling, width?: number): string[] {
  const lines = visible(text)
    .split('\n')
    .flatMap((line) => fit(line, width));
  return isRich ? lines.map(isolate) : lines;
}

/** A problem's first sentence. */
export function headline(problem: Problem, { reader, file }: Telling): string {
  const text = reader.message(file, problem);
  if (problem.spy) return `${problem.spy}: ${text}`;
  return problem.name
    ? reader.say(message('problem.threw', { name: problem.name, message: text }))
    : text;
}

export function problemLines(problem: Problem, telling: Telling): string[] {
  const { reader, paint = plain, isRich, width } = telling;
  const { at, excerpt, detail, check, notes = [] } = problem;
  const [first = '', ...rest] = linesOf(
    headline(problem, telling),
    telling,
    typeof problem.message === 'string' || check ? undefined : width,
  ).map((line) => paint('red', line));
  const showsSource = excerpt && at && (isRich === true || problem.malformed);
  const frames = frameLines(tellingFrames(problem.stack, at), paint);
  const parts = [
    [
      first + (check ? paint('dim', `  (${check})`) : ''),
      ...rest,
      ...(detail ? linesOf(detail, telling) : []),
      ...notes
        .flatMap((note) => linesOf(reader.say(note), telling, width))
        .map((line) => paint('yellow', line)),
    ],
    valueLines(problem, telling),
    at
      ? [
          paint('cyan', oneLine(formatPlace(at))),
          ...(showsSource ? excerptLines(excerpt, at, paint) : []),
          ...frames,
        ]
      : [],
  ];
  return parts
    .filter((part) => part.length > 0)
    .flatMap((part, index) => (index > 0 && isRich ? ['', ...part] : part));
}

export function expectedLabel({ negated }: Problem): Message {
  return message(negated ? 'label.notExpected' : 'label.expected');
}

function valueLines(problem: Problem, telling: Telling): string[] {
  const { reader, paint = plain } = telling;
  const inline = (text: string): string => linesOf(text, telling).join('');
  const expected = inline(reader.say(expectedLabel(problem)));
  const received = inline(reader.say(message('label.received')));
  const diff = diffOf(problem);
  if (diff) {
    const styles = { '-': 'green', '+': 'red', ' ': 'dim', '…': 'dim' } as const;
    return [
      `${paint('green', `- ${expected}`)}  ${paint('red', `+ ${received}`)}`,
      ...diff.map(({ mark, text }) => paint(styles[mark], `${mark} ${inline(text)}`)),
    ];
  }
  const width = Math.max(widthOf(expected), widthOf(received)) + 2;
  const labelled = (label: string, style: Style, value?: string): string[] =>
    (value === undefined ? [] : linesOf(value, telling)).map(
      (line, row) => padEnd(row === 0 ? label : '', width) + paint(style, line),
    );
  return [
    ...labelled(expected, 'green', problem.expected),
    ...labelled(received, 'red', problem.received),
  ];
}

export function excerptLines(
  { firstLine, lines }: Excerpt,
  at: Place,
  paint: Paint = plain,
): string[] {
  const gutter = String(firstLine + lines.length - 1).length;
  const show = (text: string): string => visible(text).replaceAll('\t', '  ');
  return lines.flatMap((text, index) => {
    const number = String(firstLine + index).padStart(gutter);
    if (firstLine + index !== at.line) return paint('dim', `  ${number} │ ${show(text)}`.trimEnd());
    const caret = ' '.repeat(widthOf(show(text.slice(0, at.column - 1)))) + paint('red', '^');
    return [
      `${paint('red', '>')} ${number} ${paint('dim', '│')} ${show(text)}`,
      `  ${' '.repeat(gutter)} ${paint('dim', '│')} ${caret}`,
    ];
  });
}

export function formatFrame(frame: Frame): string {
  return oneLine(frame.name ? `${frame.name} (${formatPlace(frame)})` : formatPlace(frame));
}

/** A stack that only repeats the place is left out. */
export function tellingFrames(stack: readonly Frame[] = [], at?: Place): readonly Frame[] {
  const [only, other] = stack;
  return only && !other && !only.name && at && formatPlace(only) === formatPlace(at) ? [] : stack;
}

function frameLines(frames: readonly Frame[], paint: Paint): string[] {
  return frames.map((frame) => paint('dim', `  ↳ ${formatFrame(frame)}`));
}

export function reportLines(
  { spy, message: sentence, details, at, stack }: Report,
  telling: Telling,
): string[] {
  const { reader, file, paint = plain } = telling;
  const [first, ...rest] = [reader.tell(file, sentence), ...details].flatMap((text) =>
    linesOf(text, telling),
  );
  return [
    `${paint('magenta', `${spy}:`)} ${first ?? ''}${at ? paint('dim', `  (${oneLine(formatPlace(at))})`) : ''}`,
    ...rest.map((line) => `  ${line}`),
    ...frameLines(stack ?? [], paint),
  ];
}

/** The notes that stand beside a case, with the one that its status calls for. */
export function notesOf({ status, notes, children }: CaseResult): Message[] {
  return status === 'unassertive' && children.length === 0
    ? [message('note.unassertive'), ...notes]
    : notes;
}

export type Tally = (typeof STATUSES)[number] | 'otherProblems';

/** The counts that are not zero, each as a phrase. */
export function tallies(counts: Counts, reader: Reader): [Tally, string][] {
  return ([...STATUSES, 'otherProblems'] as const)
    .filter((name) => counts[name] > 0)
    .map((name) => [name, reader.say(message(`count.${name}`, { count: counts[name] }))]);
}

export function summaryLine(counts: Counts, reader: Reader): string {
  const total = reader.say(message('count.cases', { count: counts.cases }));
  return [total, ...tallies(counts, reader).map(([, phrase]) => phrase)].join(' · ');
}
