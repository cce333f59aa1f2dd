import { message } from '../model/message.js';
import { formatPlace } from '../model/place.js';
import type { Problem } from '../model/problem.js';
import type { CaseResult, FileResult } from '../model/result.js';
import { fails, isFailure } from '../results/verdict.js';
import { diffOf } from './difference.js';
import {
  excerptLines,
  formatFrame,
  notesOf,
  reportLines,
  summaryLine,
  tellingFrames,
} from './explain.js';
import type { Reporter, ReporterOptions } from './reporter.js';
import { type Fields, yamlBlock } from './tap-yaml.js';
import { oneLine, printedLines } from './terminal.js';

const INDENT = '    ';

/** A text as a parser gives it back from a test point. */
function label(text: string): string {
  const line = oneLine(text).trim();
  // To tap-parser a final `{` opens a buffered subtest. It has no escape, so a word joiner follows.
  return line.endsWith('{') ? `${line}\u2060` : line;
}

function escape(text: string): string {
  return /^[\w ,.:"'$()/-]*$/.test(text) ? text.trim() : label(text).replace(/[\\#]/g, '\\$&');
}

function testPoint(isOk: boolean, number: number, name: string, directive = ''): string {
  const text = escape(name);
  return `${isOk ? 'ok' : 'not ok'} ${number}${text && ` - ${text}`}${directive}`;
}

/** Its name must equal the closing test point's description, once that is unescaped. */
function subtest(name: string): string {
  const text = label(name);
  return `# Subtest${text && `: ${text}`}`;
}

function comment(text: string): string {
  return `# ${oneLine(text)}`;
}

/** TAP 13 with the subtests of TAP 14, in the dialect that both `prove` and tap-parser read. */
export function tap({ sink, reader, strict }: ReporterOptions): Reporter {
  let lines = ['TAP version 13'];
  let points = 0;
  const flush = (): void => {
    sink.write(`${lines.join('\n')}\n`);
    lines = [];
  };

  function fieldsOf(problem: Problem, file?: FileResult): Fields {
    const { at, excerpt } = problem;
    return {
      message: reader.message(file, problem),
      error: problem.name,
      check: problem.check ?? problem.spy,
      detail: problem.detail,
      notes: problem.notes?.map(reader.say),
      at: at && formatPlace(at),
      [problem.negated ? 'notExpected' : 'expected']: problem.expected,
      received: problem.received,
      diff: diffOf(problem)?.map(({ mark, text }) => `${mark} ${text}`),
      excerpt: problem.malformed && excerpt && at ? excerptLines(excerpt, at) : undefined,
      stack: tellingFrames(problem.stack, at).map(formatFrame),
    };
  }

  function addCase(file: FileResult, result: CaseResult, number: number, indent: string): void {
    const name = reader.describe(file, result);
    const { status, children, problems, reports, output } = result;
    const add = (line: string): number => lines.push(indent + line);
    if (children.length > 0) {
      add(subtest(name));
      children.forEach((child, index) => addCase(file, child, index + 1, indent + INDENT));
      add(`${INDENT}1..${children.length}`);
    }

    const isOk = !fails(result, strict);
    const reason = result.reason === undefined ? '' : reader.tell(file, result.reason);
    const isTodo = status === 'pending' && isOk && children.length === 0;
    const directive = isTodo ? ' # TODO' : status === 'skip' ? ' # SKIP' : '';
    const ending = directive && `${directive} ${escape(reason)}`.trimEnd();
    add(testPoint(isOk && !isTodo, number, name, ending));

    const [problem, ...others] = problems;
    const failsOnlyByStrict = !isOk && !isFailure(status) && children.length === 0;
    if (problem ?? failsOnlyByStrict) {
      const own = formatPlace(result.at);
      const fields = problem
        ? fieldsOf(problem, file)
        : { message: reader.say(message('note.strict')), detail: reason || undefined, at: own };
      const also = others.map((each) => fieldsOf(each, file));
      yamlBlock({
        type: result.type,
        description: name,
        status,
        ...fields,
        at: fields.at ?? own,
        case: own,
        also,
      }).forEach(add);
    }
    if (status === 'pass' && reports.length + result.notes.length === 0 && output === '') return;
    for (const note of notesOf(result)) add(comment(reader.say(note)));
    for (const report of reports)
      for (const line of reportLines(report, { reader, file })) add(`# ${line}`);
    for (const line of printedLines(output)) add(`# | ${line}`.trimEnd());
  }

  return {
    file(file) {
      addCase(file, file, (points += 1), '');
      flush();
    },
    end(run, { counts, shortfall, problems }) {
      for (const problem of problems) {
        const name = reader.message(undefined, problem);
        // What is missing is shown as a group with no cases, so that nothing counts it as a case.
        if (problem === shortfall) lines.push(subtest(name), `${INDENT}1..0`);
        lines.push(testPoint(false, (points += 1), name));
        lines = lines.concat(
          yamlBlock({ type: 'run', status: problem.kind, ...fieldsOf(problem) }),
        );
      }
      lines.push(`1..${points}`, comment(summaryLine(counts, reader)));
      if (run.stopped === 'bail') lines.push(comment(reader.say(message('run.bailed'))));
      flush();
    },
  };
}
