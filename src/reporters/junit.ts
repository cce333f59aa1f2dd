import { message } from '../model/message.js';
import type { Problem } from '../model/problem.js';
import type { CaseResult, FileResult } from '../model/result.js';
import { fails, isLeaf, visit } from '../results/verdict.js';
import { headline, notesOf, problemLines, reportLines } from './explain.js';
import type { Reporter, ReporterOptions } from './reporter.js';
import { printedLines, visible } from './terminal.js';

type Attributes = Readonly<Record<string, string | number | undefined>>;
type Outcome = 'failure' | 'error' | 'skipped';

interface TestCase {
  readonly xml: string;
  readonly outcome?: Outcome;
}

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\n': '&#10;',
  '\t': '&#9;',
};

/** XML 1.0 has no way to write most control characters, so they are spelled out. */
function escape(text: string, special = /[&<>]/g): string {
  return visible(text).replace(special, (character) => ENTITIES[character] ?? character);
}

function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes)
    .map(([key, value]) =>
      value === undefined ? '' : ` ${key}="${escape(String(value), /[&<>"\n\t]/g)}"`,
    )
    .join('');
  return content ? `<${name}${written}>${content}</${name}>` : `<${name}${written}/>`;
}

function nested(children: readonly string[], depth: number): string {
  const indent = '  '.repeat(depth);
  return children.length > 0
    ? `${children.map((child) => `\n${indent}  ${child}`).join('')}\n${indent}`
    : '';
}

function totals(cases: readonly TestCase[], milliseconds: number): Attributes {
  const having = (wanted: Outcome): number =>
    cases.filter(({ outcome }) => outcome === wanted).length;
  return {
    tests: cases.length,
    failures: having('failure'),
    errors: having('error'),
    skipped: having('skipped'),
    time: seconds(milliseconds),
  };
}

function seconds(milliseconds: number): string {
  return (milliseconds / 1000).toFixed(3);
}

/** One flat suite a file, as Jenkins and GitLab read it. A group's own failure is a test case. */
export function junit({ sink, reader, strict }: ReporterOptions): Reporter {
  function failure(problems: readonly Problem[], file?: FileResult): TestCase | undefined {
    const [first] = problems;
    if (!first) return undefined;
    const outcome = first.kind === 'fail' ? 'failure' : 'error';
    const body = problems
      .map((problem) => problemLines(problem, { reader, file }).join('\n'))
      .join('\n\n');
    const attributes = {
      message: headline(first, { reader, file }),
      type: first.name ?? first.check ?? first.spy ?? first.kind,
    };
    return { outcome, xml: element(outcome, attributes, escape(body)) };
  }

  function outcomeOf(file: FileResult, result: CaseResult): TestCase | undefined {
    const { status, problems } = result;
    if (problems.length > 0 || status === 'pass') return failure(problems, file);
    const reason = reader.tell(file, result.reason ?? message(`status.${status}`));
    if (fails(result, strict)) {
      return {
        outcome: 'failure',
        xml: element(
          'failure',
          { message: reader.say(message('note.strict')), type: status },
          escape(reason),
        ),
      };
    }
    return status === 'unassertive'
      ? undefined
      : { outcome: 'skipped', xml: element('skipped', { message: reason }) };
  }

  function suiteOf(file: FileResult): { cases: TestCase[]; xml: string } {
    const cases: TestCase[] = [];
    const chatter: string[] = [];
    const seen = new Map<string, number>();
    visit(file, (result, ancestors) => {
      const lines = [
        ...notesOf(result).map(reader.say),
        ...result.reports.flatMap((report) => reportLines(report, { reader, file })),
        ...printedLines(result.output),
      ];
      if (!isLeaf(result) && result.problems.length === 0) {
        if (lines.length > 0) chatter.push(lines.join('\n'));
        return;
      }
      const classname =
        ancestors.map((each) => reader.describe(file, each)).join(' › ') || file.path;
      const description = reader.describe(file, result);
      // GitLab keeps only one of the test cases that share a name.
      const twins = (seen.get(`${classname}\n${description}`) ?? 0) + 1;
      seen.set(`${classname}\n${description}`, twins);
      const name = twins > 1 ? `${description} (${twins})` : description;
      const { outcome, xml } = outcomeOf(file, result) ?? {};
      const children = [
        xml ?? [],
        lines.length > 0 ? element('system-out', {}, escape(lines.join('\n'))) : [],
      ].flat();
      const attributes = {
        name,
        classname,
        file: file.path,
        line: result.at.line,
        time: seconds(isLeaf(result) ? result.duration : 0),
      };
      cases.push({ outcome, xml: element('testcase', attributes, nested(children, 2)) });
    });
    const children = [
      ...cases.map(({ xml }) => xml),
      ...(chatter.length > 0 ? [element('system-out', {}, escape(chatter.join('\n')))] : []),
    ];
    return {
      cases,
      xml: element(
        'testsuite',
        { name: file.path, ...totals(cases, file.duration), file: file.path },
        nested(children, 1),
      ),
    };
  }

  return {
    end(run, { shortfall }) {
      const suites = run.files.map(suiteOf);
      const cases = [...run.problems, ...(shortfall ? [shortfall] : [])].map(
        (problem): TestCase => {
          const { outcome, xml = '' } = failure([problem]) ?? {};
          return {
            outcome,
            xml: element(
              'testcase',
              { name: headline(problem, { reader }), classname: 'specpage', time: seconds(0) },
              nested([xml], 2),
            ),
          };
        },
      );
      if (cases.length > 0) {
        suites.push({
          cases,
          xml: element(
            'testsuite',
            { name: 'specpage', ...totals(cases, 0) },
            nested(
              cases.map(({ xml }) => xml),
              1,
            ),
          ),
        });
      }
      const all = totals(
        suites.flatMap((suite) => suite.cases),
        run.duration,
      );
      const root = element(
        'testsuites',
        { name: 'specpage', ...all, skipped: undefined },
        nested(
          suites.map(({ xml }) => xml),
          0,
        ),
      );
      sink.write(`<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`);
    },
  };
}
