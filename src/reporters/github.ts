import path from 'node:path';
import { message } from '../model/message.js';
import type { Place } from '../model/place.js';
import { relativePath } from '../platform/paths.js';
import { fails, visit } from '../results/verdict.js';
import { notesOf, problemLines, reportLines, summaryLine } from './explain.js';
import type { Reporter, ReporterOptions } from './reporter.js';
import { printedLines, visible } from './terminal.js';

/** As GitHub's toolkit does: `%` and line ends in a message, and `:` and `,` too in a property. */
function escape(text: string, special: RegExp): string {
  return visible(text).replace(
    special,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
  );
}

/** GitHub wants paths from the top of the repository, and a job may work in a folder beneath it. */
function folderInRepository(): string {
  const { GITHUB_WORKSPACE: top } = process.env;
  const folder = top ? relativePath(top, process.cwd()) : '';
  return /^\.\.(?:\/|$)/.test(folder) || path.isAbsolute(folder) ? '' : folder;
}

/** Workflow commands, which GitHub Actions shows on the lines of a pull request. */
export function github({ sink, reader, strict }: ReporterOptions): Reporter {
  const folder = folderInRepository();
  // On Windows, a file on another drive has no relative path.
  const locate = (file: string): string =>
    path.isAbsolute(file) ? file : path.posix.join(folder, file);

  function annotate(
    level: 'error' | 'warning' | 'notice',
    at: Place | undefined,
    title: string,
    lines: readonly string[],
  ): void {
    const properties = Object.entries({
      ...(at && { file: locate(at.file), line: at.line, col: at.column }),
      title,
    })
      .map(([key, value]) => `${key}=${escape(String(value), /[%\n:,]/g)}`)
      .join(',');
    sink.write(`::${level} ${properties}::${escape(lines.join('\n'), /[%\n]/g)}\n`);
  }

  return {
    file(file) {
      visit(file, (result, ancestors) => {
        const title = (): string =>
          [...ancestors.slice(1), result].map((each) => reader.describe(file, each)).join(' › ') ||
          file.path;
        const printed = printedLines(result.output).map((line) => `│ ${line}`);
        const notes = notesOf(result).map(reader.say);
        // GitHub shows few annotations of a step, so a group's failure is not repeated by its cases.
        for (const problem of result.problems.filter(({ secondary }) => !secondary)) {
          // Code that several cases share would gather all their annotations on one line.
          const isElsewhere = problem.at?.file !== file.path || result.code !== undefined;
          const lines = [...problemLines(problem, { reader, file }), ...printed.splice(0)];
          annotate('error', isElsewhere ? result.at : problem.at, title(), lines);
        }
        if (result.children.length + result.problems.length === 0 && fails(result, strict)) {
          const reason =
            result.reason === undefined ? notes.splice(0) : [reader.tell(file, result.reason)];
          annotate('error', result.at, title(), [...reason, reader.say(message('note.strict'))]);
        }
        for (const report of result.reports) {
          annotate(
            'warning',
            report.at ?? result.at,
            title(),
            reportLines(report, { reader, file }),
          );
        }
        if (notes.length + printed.length > 0)
          annotate('notice', result.at, title(), [...notes, ...printed]);
      });
    },
    end(run, { counts, problems }) {
      for (const problem of problems) {
        annotate('error', problem.at, 'specpage', problemLines(problem, { reader }));
      }
      if (run.stopped === 'bail') sink.write(`${reader.say(message('run.bailed'))}\n`);
      sink.write(`${summaryLine(counts, reader)}\n`);
    },
  };
}
