import { message } from '../model/message.js';
import type { Problem } from '../model/problem.js';
import type { CaseResult, FileResult } from '../model/result.js';
import { fails, visit } from '../results/verdict.js';
import { headline, notesOf, problemLines, reportLines } from './explain.js';
import type { Reporter, ReporterOptions } from './reporter.js';
import { printedLines } from './terminal.js';
import { type Attributes, type Element, xmlDocument } from './xml.js';

interface TestCase {
  readonly name: string;
  readonly classname: string;
  readonly attributes?: Attributes;
  readonly duration: number;
  /** A `failure`, an `error` or a `skipped`. */
  readonly outcome?: Element;
  readonly chatter?: readonly string[];
}

interface TestSuite {
  readonly name: string;
  readonly file?: string;
  readonly duration: number;
  readonly cases: readonly TestCase[];
  readonly chatter?: readonly string[];
}

/** One flat suite a file, as Jenkins and GitLab read it. A group's own failure is a test case. */
export function junit({ sink, reader, strict }: ReporterOptions): Reporter {
  function failureOf(problems: readonly Problem[], file?: FileResult): Element | undefined {
    const [first] = problems;
    if (!first) return undefined;
    const telling = { reader, file };
    return {
      name: first.kind === 'fail' ? 'failure' : 'error',
      attributes: {
        message: headline(first, telling),
        type: first.name ?? first.check ?? first.spy ?? first.kind,
      },
      // GitLab shows only this text, so it repeats the message.
      content: problems.map((each) => problemLines(each, telling).join('\n')).join('\n\n'),
    };
  }

  function outcomeOf(file: FileResult, result: CaseResult): Element | undefined {
    const { status, problems } = result;
    if (problems.length > 0 || status === 'pass') return failureOf(problems, file);
    const reason = reader.tell(file, result.reason ?? message(`status.${status}`));
    if (fails(result, strict)) {
      const rule = reader.say(message('note.strict'));
      const attributes = { message: rule, type: status };
      return { name: 'failure', attributes, content: `${reason}\n${rule}` };
    }
    return status === 'unassertive'
      ? undefined
      : { name: 'skipped', attributes: { message: reason }, content: reason };
  }

  function fileSuite(file: FileResult): TestSuite {
    const cases: TestCase[] = [];
    const groupChatter: string[][] = [];
    visit(file, (result, ancestors) => {
      const chatter = [
        ...notesOf(result).map(reader.say),
        ...result.reports.flatMap((report) => reportLines(report, { reader, file })),
        ...printedLines(result.output),
      ];
      const isGroup = result.children.length > 0;
      if (isGroup && result.problems.length === 0) return void groupChatter.push(chatter);
      cases.push({
        name: reader.describe(file, result),
        classname: ancestors.map((each) => reader.describe(file, each)).join(' › ') || file.path,
        attributes: { file: file.path, line: result.at.line },
        duration: isGroup ? 0 : result.duration,
        outcome: outcomeOf(file, result),
        chatter,
      });
    });
    const { path, duration } = file;
    return { name: path, file: path, duration, cases, chatter: groupChatter.flat() };
  }

  /** What fails the run although it belongs to no file. */
  function runSuite(problems: readonly Problem[]): TestSuite {
    const cases = problems.map((problem) => ({
      name: headline(problem, { reader }),
      classname: 'specpage',
      duration: 0,
      outcome: failureOf([problem]),
    }));
    return { name: 'specpage', duration: 0, cases };
  }

  return {
    end(run, { problems }) {
      const suites = run.files.map(fileSuite);
      if (problems.length > 0) suites.push(runSuite(problems));
      const cases = suites.flatMap((suite) => suite.cases);
      // Jenkins' schema has no `skipped` on the root.
      const attributes = { name: 'specpage', ...totals(cases, run.duration), skipped: undefined };
      sink.write(xmlDocument({ name: 'testsuites', attributes, content: suites.map(suiteXml) }));
    },
  };
}

function suiteXml({ name, file, duration, cases, chatter }: TestSuite): Element {
  return {
    name: 'testsuite',
    attributes: { name, ...totals(cases, duration), file },
    content: [...withUniqueNames(cases).map(caseXml), ...systemOut(chatter)],
  };
}

function caseXml({ name, classname, attributes, duration, outcome, chatter }: TestCase): Element {
  return {
    name: 'testcase',
    attributes: { name, classname, ...attributes, time: seconds(duration) },
    content: [...(outcome ? [outcome] : []), ...systemOut(chatter)],
  };
}

function systemOut(lines: readonly string[] = []): Element[] {
  return lines.length > 0 ? [{ name: 'system-out', content: lines.join('\n') }] : [];
}

/** GitLab keeps only the first of the test cases that share a name, which could hide a failure. */
function withUniqueNames(cases: readonly TestCase[]): TestCase[] {
  const keyOf = ({ classname }: TestCase, name: string): string => `${classname}\n${name}`;
  const written = new Set(cases.map((each) => keyOf(each, each.name)));
  const lastOrdinals = new Map<string, number>();
  return cases.map((each) => {
    const key = keyOf(each, each.name);
    let ordinal = (lastOrdinals.get(key) ?? 0) + 1;
    while (ordinal > 1 && written.has(keyOf(each, `${each.name} (${ordinal})`))) ordinal += 1;
    lastOrdinals.set(key, ordinal);
    return ordinal > 1 ? { ...each, name: `${each.name} (${ordinal})` } : each;
  });
}

function totals(cases: readonly TestCase[], duration: number): Attributes {
  const having = (name: string): number =>
    cases.filter(({ outcome }) => outcome?.name === name).length;
  return {
    tests: cases.length,
    failures: having('failure'),
    errors: having('error'),
    skipped: having('skipped'),
    time: seconds(duration),
  };
}

function seconds(milliseconds: number): string {
  return (milliseconds / 1000).toFixed(3);
}
