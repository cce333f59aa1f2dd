import type { Options } from '../config/options.js';
import { languageOf } from '../config/settings.js';
import type { Problem } from '../model/problem.js';
import { problemLines } from '../reporters/explain.js';
import { Reader } from '../reporters/reader.js';
import type { Sink } from '../reporters/reporter.js';
import { painter } from '../reporters/terminal.js';

function hasColor({ isTTY }: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? !/^(?:0|false)$/.test(FORCE_COLOR) : isTTY && TERM !== 'dumb';
}

function sinkOf(stream: NodeJS.WriteStream): Sink & { flush(): Promise<void> } {
  // Bound now: with `--in-process`, cases' output is captured by replacing `write`.
  const write = stream.write.bind(stream);
  return {
    write: (text) => void (stream.writable && write(text)),
    flush: () =>
      new Promise((resolve) => (stream.writable ? write('', () => resolve()) : resolve())),
    columns: stream.isTTY && process.env.TERM !== 'dumb' ? stream.columns || 80 : undefined,
    hasColor: hasColor(stream),
  };
}

export const out = sinkOf(process.stdout);
export const err = sinkOf(process.stderr);

export function printProblem(problem: Problem, reader: Reader, sink: Sink = err): void {
  const lines = problemLines(problem, {
    reader,
    paint: painter(sink.hasColor),
    isRich: sink.columns !== undefined,
  });
  sink.write(`${lines.join('\n')}\n`);
}

/** A reader whose warnings go to standard error. */
export function readerFor(
  { translations, messages, aliases = {}, ...options }: Options,
  root: string,
): Reader {
  const reader: Reader = new Reader(
    { root, lang: languageOf(options), translations, messages, aliases },
    (problem) => printProblem(problem, reader),
  );
  return reader;
}
