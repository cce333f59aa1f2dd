import type { FileRun } from '../engine/file-run.js';
import type { Place } from '../model/place.js';
import { isScript } from '../model/job.js';
import { readSource } from '../platform/disk.js';
import { parseCode, positionFinder, walk } from '../modules/syntax.js';
import { isTypeScript } from '../modules/typescript.js';

type Position = readonly [line: number, column: number];

const statementsOf = new WeakMap<FileRun, (readonly [Position, Position])[]>();

function isBefore(a: Position, b: Position): boolean {
  return a[0] < b[0] || (a[0] === b[0] && a[1] <= b[1]);
}

/** Whether a line is part of the statement that defined a case at `at`. */
export function spanHolds(run: FileRun, at: Place, line: number): boolean {
  if (at.file !== run.path) return false;
  if (!isScript(run.path)) return at.line === line;
  let statements = statementsOf.get(run);
  if (!statements) {
    const found: (readonly [Position, Position])[] = [];
    const source = readSource(run.absolute);
    const positionOf = positionFinder(source);
    walk(parseCode(source, isTypeScript(run.path)).program, ({ type, start, end }) => {
      if (type === 'ExpressionStatement') found.push([positionOf(start), positionOf(end)]);
    });
    statementsOf.set(run, (statements = found));
  }
  const call: Position = [at.line - 1, at.column - 1];
  // The walk meets the innermost statement last.
  const [start, end] = statements.findLast(
    ([from, to]) => isBefore(from, call) && isBefore(call, to),
  ) ?? [call, call];
  return line > start[0] && line <= end[0] + 1;
}
