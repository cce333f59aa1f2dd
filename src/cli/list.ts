import { message } from '../model/message.js';
import type { CaseResult, FileResult } from '../model/result.js';
import type { Reader } from '../reporters/reader.js';
import { isolate, oneLine, painter } from '../reporters/terminal.js';
import { count, isLeaf, visit } from '../results/verdict.js';
import type { Call } from './command.js';
import { out, printProblem } from './console.js';
import { survey } from './survey.js';

const paint = painter(out.hasColor);
const text = (words: string): string =>
  out.columns === undefined ? oneLine(words) : isolate(oneLine(words));

export async function list(call: Call): Promise<number> {
  const { reader } = call;
  const { run, isWhole } = await survey(call);
  for (const file of run.files) {
    const lines: string[] = [];
    visit(file, (result, { length }) => {
      const indent = '  '.repeat(length);
      const name = text(reader.describe(file, result));
      const place = length > 0 ? paint('dim', `  ${text(result.at.file)}:${result.at.line}`) : '';
      lines.push(indent + (isLeaf(result) ? name : paint('bold', name)) + place);
      for (const line of factsOf(file, result, reader))
        lines.push(`${indent}    ${paint('dim', text(line))}`);
    });
    out.write(`${lines.join('\n')}\n`);
  }
  const { cases } = count(run.files);
  const isEmpty = cases === 0 && !run.shard?.files;
  if (isEmpty && isWhole)
    printProblem({ kind: 'error', message: message('run.nothingFound') }, reader);
  else out.write(`\n${reader.say(message('count.cases', { count: cases }))}\n`);
  return isWhole && !isEmpty ? 0 : 1;
}

function factsOf(file: FileResult, result: CaseResult, reader: Reader): string[] {
  const { description, code, status, reason } = result;
  const values = description.values
    .map((value, index) => `$${index + 1} = ${value.text}`)
    .join(', ');
  const isUnrun = isLeaf(result) && (status === 'pending' || status === 'skip');
  return [
    values && reader.say(message('label.shape', { shape: description.shape })),
    values && reader.say(message('label.values', { values })),
    code && reader.say(message('label.codeAt', { at: `${code.file}:${code.line}` })),
    isUnrun &&
      [
        reader.say(message(`status.${status}`)),
        ...(reason ? [reader.tell(file, reason)] : []),
      ].join(' · '),
  ].filter((line) => typeof line === 'string' && line !== '') as string[];
}
