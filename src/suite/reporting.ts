import { realpathSync } from 'node:fs';
import path from 'node:path';
import { readReporter } from '../config/check.js';
import type { Options } from '../config/options.js';
import { writeAtomically } from '../files/write.js';
import { message } from '../model/message.js';
import type { FileResult, RunResult } from '../model/result.js';
import { Fault } from '../problems/fault.js';
import type { Reader } from '../reporters/reader.js';
import type { Progress, Reporter, Sink } from '../reporters/reporter.js';
import { REPORTERS } from '../reporters/table.js';
import { type Verdict, verdictOf } from '../results/verdict.js';

/** Throws a Fault if a reporter's file is one of these pages and scripts, or a `--setup` module. */
export function refuseOverwriting(
  { reporter = [], setup = [] }: Options,
  root: string,
  files: readonly { readonly path: string }[],
): void {
  for (const { file } of reporter.map(readReporter)) {
    const target = file && realPath(root, file);
    if (!target) continue;
    const inputs = [...setup, ...files.map((each) => each.path)];
    if (inputs.some((input) => realPath(root, input) === target))
      throw new Fault(message('option.overwritesInput', { file }));
  }
}

/** The same for every link to a file and, where the system ignores it, every letter case. */
function realPath(root: string, file: string): string | undefined {
  try {
    return realpathSync.native(path.resolve(root, file));
  } catch {
    return undefined;
  }
}

/** All the reporters of a run, as one. */
export class Reporting {
  readonly #reporters: Reporter[] = [];
  readonly #files = new Map<string, string[]>();

  /** `sink` takes the reports that name no file, and the default one if all do. */
  constructor(
    private readonly options: Options,
    reader: Reader,
    private readonly root: string,
    sink?: Sink,
  ) {
    const choices = options.reporter ?? [];
    const fallback = choices.every((choice) => choice.includes('='))
      ? [sink?.columns === undefined ? 'tap' : 'pretty']
      : [];
    for (const choice of new Set([...fallback, ...choices])) {
      const { name, file } = readReporter(choice);
      const chunks: string[] = [];
      if (file) this.#files.set(file, chunks);
      const target = file
        ? { write: (text: string) => void chunks.push(text), hasColor: false }
        : sink;
      const reporter =
        target &&
        REPORTERS.get(name)?.({
          sink: target,
          reader,
          strict: options.strict ?? false,
          verbose: options.verbose ?? false,
        });
      if (reporter) this.#reporters.push(reporter);
    }
  }

  readonly progress = (progress: Progress): void => {
    for (const reporter of this.#reporters) reporter.progress?.(progress);
  };

  readonly file = (file: FileResult): void => {
    for (const reporter of this.#reporters) reporter.file?.(file);
  };

  /**
   * Throws a Fault if a report's file belongs to the run, before any is written, or if one cannot
   * be written, once all the others are.
   */
  end(run: RunResult): Verdict {
    refuseOverwriting(this.options, this.root, run.files);
    const verdict = verdictOf(run);
    for (const reporter of this.#reporters) reporter.end(run, verdict);
    const faults: unknown[] = [];
    for (const [file, chunks] of this.#files) {
      try {
        writeAtomically(this.root, file, chunks.join(''));
      } catch (fault) {
        faults.push(fault);
      }
    }
    if (faults.length > 0) throw faults[0];
    return verdict;
  }
}
