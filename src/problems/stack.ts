import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Frame } from '../model/problem.js';
import { DIST } from '../platform/package.js';
import { relativePath } from '../platform/paths.js';

/** Maps a position in generated code to its file, line and column, unless it is ours. */
export type Locate = (
  line: number,
  column: number,
) => readonly [string, number, number] | undefined;

const generated: Locate[] = [];
const GENERATED_PLACE = /specpage-block-(\d+):(\d+):(\d+)/g;
const LIBRARY_FILE =
  /[\\/]node_modules[\\/](?:expect|jest-mock|jest-each|@jest|@sinonjs[\\/]fake-timers)[\\/]/;

/** Returns a file name to compile rewritten code under. Stacks then give its original places. */
export function registerGenerated(locate: Locate): string {
  if (generated.length === 0) mapFutureStacks();
  return `specpage-block-${generated.push(locate) - 1}`;
}

function mapFutureStacks(): void {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- V8 calls it unbound too
  const prepare = Error.prepareStackTrace as typeof Error.prepareStackTrace | undefined;
  if (!prepare) return;
  Error.prepareStackTrace = (error, sites): unknown => {
    const stack: unknown = prepare(error, sites);
    return typeof stack === 'string' ? mapStack(stack) : stack;
  };
}

function mapStack(stack: string): string {
  return stack.replace(
    GENERATED_PLACE,
    (place, index: string, line: string, column: string) =>
      generated[Number(index)]?.(Number(line), Number(column))?.join(':') ?? place,
  );
}

/** The frames of users' code in an error's stack, innermost first. */
export function framesOf(error: unknown, root: string): Frame[] {
  const { stack, message } = Object(error) as { stack?: unknown; message?: unknown };
  if (typeof stack !== 'string') return [];
  // A message can hold lines that look like frames.
  const start = typeof message === 'string' && message ? stack.indexOf(message) : -1;
  const text = start < 0 ? stack : stack.slice(start + (message as string).length);
  return [syntaxErrorFrame(stack), ...mapStack(text).split('\n')].flatMap(
    (line) => readFrame(line, root) ?? [],
  );
}

/** Node puts a syntax error's place above the stack, as a file, its line of code and a caret. */
function syntaxErrorFrame(stack: string): string {
  const [, place, indent = ''] = /^(.+:\d+)\n.*\n([ \t]*)\^*\n+SyntaxError/.exec(stack) ?? [];
  return place === undefined ? '' : mapStack(`  at ${place}:${indent.length + 1}`);
}

function readFrame(text: string, root: string): Frame | undefined {
  const match = /^\s+at (?:async )?(.*):(\d+):(\d+)(\)?)$/.exec(text);
  if (!match) return undefined;
  const [, head = '', line, column, named] = match;
  const open = named ? head.indexOf(' (') : -1;
  const file = fileOf(head.slice(open < 0 ? 0 : open + 2));
  if (!file || file.startsWith(DIST + path.sep) || LIBRARY_FILE.test(file)) return undefined;
  const name = open < 0 ? '' : head.slice(0, open).replace(/^(?:Object|Proxy)\./, '');
  return {
    file: relativePath(root, file),
    line: Number(line),
    column: Number(column),
    ...(name && name !== '<anonymous>' && { name }),
  };
}

function fileOf(location: string): string | undefined {
  try {
    if (location.startsWith('file:')) return fileURLToPath(location);
  } catch {
    return undefined;
  }
  return path.isAbsolute(location) ? location : undefined;
}
