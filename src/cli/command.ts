import type { OptionName, Options } from '../config/options.js';
import type { Reader } from '../reporters/reader.js';

/** One call of the command line. */
export interface Call {
  readonly paths: readonly string[];
  /** The flags, over the configuration. */
  readonly options: Options;
  /** The flags alone, for a command that reads the configuration again. */
  readonly flags: Options;
  readonly root: string;
  readonly reader: Reader;
  /** Aborted by Ctrl-C, or when nobody reads the output any more. */
  readonly signal: AbortSignal;
}

export interface Command {
  readonly flags: readonly OptionName[];
  /** Resolves to the exit status. A Fault means a wrong call. */
  readonly load: () => Promise<(call: Call) => Promise<number> | number>;
}

const LANGUAGE: readonly OptionName[] = ['lang', 'translations', 'messages'];
const REPORTING: readonly OptionName[] = ['reporter', 'verbose', 'strict'];
const SELECTING: readonly OptionName[] = ['grep', 'tag'];
const RUNNING: readonly OptionName[] = ['timeout', 'setup', 'workers', 'isolate'];
const JUDGING: readonly OptionName[] = ['allowOnly', 'maxConcurrency'];

/** `run` is the one that needs no name. */
export const COMMANDS: Readonly<Record<string, Command>> = {
  run: {
    flags: [
      ...LANGUAGE,
      ...REPORTING,
      ...SELECTING,
      'bail',
      'watch',
      'update',
      'shard',
      ...RUNNING,
      'inProcess',
      ...JUDGING,
    ],
    load: async () => (await import('./run.js')).run,
  },
  list: {
    flags: [...LANGUAGE, ...SELECTING, 'shard', ...RUNNING],
    load: async () => (await import('./list.js')).list,
  },
  init: { flags: ['lang', 'messages'], load: async () => (await import('./init.js')).init },
  translate: {
    flags: [...LANGUAGE, 'check', 'prose', ...RUNNING],
    load: async () => (await import('./translate.js')).translate,
  },
  build: {
    flags: ['out', ...LANGUAGE, ...REPORTING, ...SELECTING, ...RUNNING, ...JUDGING],
    load: async () => (await import('./build.js')).build,
  },
  serve: {
    flags: ['port', ...LANGUAGE, 'strict', ...SELECTING, ...RUNNING, ...JUDGING],
    load: async () => (await import('./serve.js')).serve,
  },
  report: {
    flags: [...LANGUAGE, ...REPORTING],
    load: async () => (await import('./report.js')).report,
  },
};
