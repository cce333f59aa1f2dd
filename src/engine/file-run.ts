import path from 'node:path';
import { readText } from '../files/text.js';
import type { CaseId, Emit } from '../model/event.js';
import type { Job, Settings } from '../model/job.js';
import type { Problem } from '../model/problem.js';
import { excerptOf } from '../problems/excerpt.js';
import type { Case } from './case.js';
import type { Running } from './running.js';

/** Decides on a case, given the cases above it from the file down. */
export type Select = (node: Case, ancestors: readonly Case[]) => boolean;

export interface RunOptions {
  readonly job: Job;
  readonly settings: Settings;
  readonly emit: Emit;
  /** Asked about leaves. Without it, all run. */
  readonly select?: Select;
  /** Returns what was written straight to the process's file descriptors since the last call. */
  readonly drain?: () => string;
  /** Another program lives in this process, and output that is no case's is that program's. */
  readonly shared?: boolean;
}

/** The state of one run of one file. */
export class FileRun {
  readonly path: string;
  readonly settings: Settings;
  readonly emit: Emit;
  readonly settled: ReadonlySet<CaseId>;
  readonly crashed: ReadonlySet<string>;
  /** The cases whose code is running or being waited for. */
  readonly inFlight = new Set<Running>();
  /** Run when the file's cases are over, to put the process back as it was. */
  readonly cleanups: (() => void)[] = [];
  /** The default time limit, which `jest.setTimeout` changes. */
  timeout: number;
  /** The language that the file is written in. */
  lang = 'en';
  root?: Running;
  /** When a case last let the event loop turn. */
  lastTurn = 0;
  hasFailed = false;
  isFinished = false;
  /** The process holds something that the next file must not meet. */
  isSpoiled = false;
  readonly #sources = new Map<string, readonly string[]>();

  constructor(readonly options: RunOptions) {
    this.path = options.job.path;
    this.settings = options.settings;
    this.emit = options.emit;
    this.timeout = options.settings.timeout;
    this.settled = new Set(options.job.resume?.settled);
    this.crashed = new Set(options.job.resume?.crashed);
  }

  get absolute(): string {
    return path.resolve(this.settings.root, this.path);
  }

  /** Sets the lines that excerpts of a file are taken from. */
  remember(file: string, lines: readonly string[]): void {
    this.#sources.set(file, lines);
  }

  withExcerpt(problem: Problem): Problem {
    const { at, excerpt, secondary } = problem;
    if (!at || excerpt || secondary) return problem;
    return { ...problem, excerpt: excerptOf(this.#linesOf(at.file), at.line) };
  }

  #linesOf(file: string): readonly string[] {
    let lines = this.#sources.get(file);
    try {
      lines ??= readText(this.settings.root, file).text.split('\n');
    } catch {
      lines = [];
    }
    this.remember(file, lines);
    return lines;
  }
}
