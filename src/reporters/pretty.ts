import { message } from '../model/message.js';
import type { Problem } from '../model/problem.js';
import type { CaseResult, FileResult, Status } from '../model/result.js';
import { count, fails, isFailure, isLeaf, visit } from '../results/verdict.js';
import { problemLines, reportLines, tallies, type Tally } from './explain.js';
import type { Reporter, ReporterOptions } from './reporter.js';
import { fit, isolate, oneLine, painter, printedLines, type Style, widthOf } from './terminal.js';

const GUTTER = ' '.repeat('not ok  '.length);
const ERASE_LINE = '\r\x1b[K';
const STYLES: Record<Tally, Style> = {
  pass: 'green',
  unassertive: 'yellow',
  fail: 'red',
  error: 'red',
  pending: 'yellow',
  skip: 'dim',
  otherProblems: 'red',
};

/** Whether a case, or one beneath it, has more to tell than that it passed. */
function isNoteworthy(result: CaseResult): boolean {
  const { status, reports, notes, output, children, reason } = result;
  if (reports.length + notes.length + output.length > 0) return true;
  if (children.length > 0) return children.some(isNoteworthy);
  return status === 'skip' ? typeof reason === 'string' : status !== 'pass';
}

export function pretty({ sink, reader, strict, verbose }: ReporterOptions): Reporter {
  const paint = painter(sink.hasColor);
  let showsProgress = false;
  const write = (lines: readonly string[]): void => {
    sink.write(
      (showsProgress ? ERASE_LINE : '') + lines.map((line) => `${line.trimEnd()}\n`).join(''),
    );
    showsProgress = false;
  };
  const text = (words: string): string => isolate(oneLine(words));
  const say = (key: string, params?: Record<string, number | string>): string =>
    text(reader.say(message(key, params)));

  const roomAfter = (indent: string): number => (sink.columns ?? Infinity) - indent.length;
  const detailOf = (problem: Problem, file?: FileResult): string[] => [
    '',
    ...problemLines(problem, { reader, file, paint, isRich: true, width: roomAfter('  ') }).map(
      (line) => `  ${line}`,
    ),
  ];

  function verdict(status: Status, isOk: boolean): string {
    const word = isOk && status !== 'pending' ? 'ok' : 'not ok';
    const style = isOk ? (status === 'unassertive' ? 'green' : STYLES[status]) : 'red';
    return paint(style, word) + GUTTER.slice(word.length);
  }

  function besideLines(file: FileResult, result: CaseResult, indent: string): string[] {
    const { status, reason, notes } = result;
    const sentence = (style: Style, words: string): string[] =>
      fit(oneLine(words), roomAfter(indent)).map((line) => paint(style, isolate(line)));
    return [
      ...(status === 'skip' || reason === undefined
        ? []
        : sentence('dim', reader.tell(file, reason))),
      ...notes.flatMap((note) => sentence('yellow', reader.say(note))),
      ...result.reports.flatMap((report) =>
        reportLines(report, { reader, file, paint, isRich: true }),
      ),
      ...printedLines(result.output).map((line) => `${paint('dim', '│')} ${isolate(line)}`),
    ];
  }

  function remarkOn(file: FileResult, result: CaseResult): string {
    const { status, reason } = result;
    if (status === 'pass' || status === 'fail' || result.children.length > 0) return '';
    const why =
      status === 'skip' && reason !== undefined ? ` · ${text(reader.tell(file, reason))}` : '';
    return `  ${paint(STYLES[status], say(`status.${status}`) + why)}`;
  }

  function addCases(
    lines: string[],
    file: FileResult,
    group: CaseResult,
    indent: string,
    showsAll: boolean,
  ): void {
    for (const line of besideLines(file, group, GUTTER + indent))
      lines.push(GUTTER + indent + line);
    for (const result of group.children) {
      if (!showsAll && !isNoteworthy(result)) continue;
      const name = text(reader.describe(file, result));
      const hasVerdict = isLeaf(result) || result.problems.length > 0;
      const start = hasVerdict ? verdict(result.status, !fails(result, strict)) : GUTTER;
      lines.push(
        start + indent + (isLeaf(result) ? name : paint('bold', name)) + remarkOn(file, result),
      );
      addCases(lines, file, result, `${indent}  `, showsAll);
    }
  }

  function failureLines(file: FileResult): string[] {
    const lines: string[] = [];
    visit(file, (result, ancestors) => {
      const problems = result.problems.filter(({ secondary }) => !secondary);
      if (problems.length === 0) return;
      const names = [...ancestors, result].map((each) => text(reader.describe(file, each)));
      const trail = names
        .slice(0, -1)
        .map((name) => `${name} › `)
        .join('');
      lines.push('', paint('dim', '─'.repeat(Math.min(sink.columns ?? 80, 80))));
      lines.push(
        verdict(result.status, false) + paint('dim', trail) + paint('bold', names.at(-1) ?? ''),
      );
      for (const line of problems.flatMap((problem) => detailOf(problem, file))) lines.push(line);
      if (result.code)
        lines.push(
          '',
          `  ${paint('dim', say('label.caseAt', { at: `${result.at.file}:${result.at.line}` }))}`,
        );
    });
    return lines;
  }

  return {
    progress({ files, totalFiles, cases }) {
      const line = `${say('run.progress', { done: files, total: totalFiles })} · ${say('count.cases', { count: cases })}`;
      if (sink.columns === undefined || widthOf(line) >= sink.columns) return;
      sink.write(ERASE_LINE + paint('dim', line));
      showsProgress = true;
    },
    file(file) {
      const isOk = !fails(file, strict);
      const { cases } = count([file]);
      const size =
        cases > 0
          ? paint('dim', `  ${say('count.cases', { count: cases })}`)
          : remarkOn(file, file);
      const lines = [
        verdict(isOk && file.status !== 'skip' ? 'pass' : file.status, isOk) +
          paint('bold', text(file.path)) +
          size,
      ];
      addCases(lines, file, file, '  ', verbose || !isOk);
      write(lines);
    },
    end(run, { ok, counts, problems }) {
      for (const file of run.files) if (isFailure(file.status)) write(failureLines(file));
      for (const problem of problems) {
        write(detailOf(problem));
      }
      if (run.strict && counts.pending + counts.unassertive > 0)
        write(['', `  ${paint('red', say('note.strict'))}`]);
      if (run.stopped === 'bail') write(['', `  ${paint('yellow', say('run.bailed'))}`]);
      const phrases = tallies(counts, reader).map(([name, phrase]) =>
        paint(STYLES[name], text(phrase)),
      );
      const time = paint('dim', say('label.milliseconds', { time: Math.round(run.duration) }));
      write([
        '',
        paint('bold', verdict('pass', ok)) + [...phrases, time].join(paint('dim', ' · ')),
      ]);
    },
  };
}
