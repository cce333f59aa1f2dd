import type { FileResult, RunResult } from '../model/result.js';
import type { Verdict } from '../results/verdict.js';
import type { Reader } from './reader.js';

/** Where a report goes. */
export interface Sink {
  readonly write: (text: string) => void;
  /** A terminal's width. Undefined for a file or a pipe. */
  readonly columns?: number;
  readonly hasColor: boolean;
}

export interface Progress {
  readonly files: number;
  readonly totalFiles: number;
  readonly cases: number;
}

export interface Reporter {
  progress?(progress: Progress): void;
  /** Called for each file, in the order of their paths. */
  file?(file: FileResult): void;
  end(run: RunResult, verdict: Verdict): void;
}

export interface ReporterOptions {
  readonly sink: Sink;
  readonly reader: Reader;
  readonly strict: boolean;
  readonly verbose: boolean;
}
