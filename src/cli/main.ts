import { inspect } from 'node:util';
import type { Options } from '../config/options.js';
import { readConfig } from '../config/read.js';
import { combine } from '../config/settings.js';
import { readTag } from '../messages/tags.js';
import { message } from '../model/message.js';
import { nextTurn } from '../platform/natives.js';
import { packageVersion } from '../platform/package.js';
import type { Launch } from '../pool/launch.js';
import { WorkerProcess } from '../pool/worker-process.js';
import { Fault, reasonOf } from '../problems/fault.js';
import type { Reader } from '../reporters/reader.js';
import { peekAt, readArguments } from './arguments.js';
import { err, out, printProblem, readerFor } from './console.js';
import { helpFor } from './help.js';
import { listenForStop } from './stop.js';

const WRONG_CALL = 2;
const exit = process.exit.bind(process);

/** Runs the command line, and ends the process. */
export async function main(words: readonly string[], spare?: Launch): Promise<never> {
  if (spare) WorkerProcess.keep(spare);
  const stop = listenForStop(exit);
  const invocation = new Invocation(words, process.cwd());
  let status: number;
  try {
    status = await invocation.dispatch(stop.signal);
    await out.flush();
    // A stream tells of a failed write only after the write's own callback.
    await nextTurn();
    if (stop.outputError) {
      const detail = reasonOf(stop.outputError);
      throw new Fault(message('file.unwritable', { file: 'stdout' }), { detail });
    }
  } catch (error) {
    if (error instanceof Fault) printProblem(error.problem, invocation.reader);
    else err.write(`${inspect(error)}\n`);
    status = error instanceof Fault ? WRONG_CALL : 1;
  }
  await Promise.all([out.flush(), err.flush()]);
  return exit(status === 0 ? 0 : (stop.status ?? status));
}

class Invocation {
  /** The best guess so far at the user's language, since each step of reading the call may fail. */
  reader: Reader;
  readonly #hints: Options = {};

  constructor(
    private readonly words: readonly string[],
    private readonly root: string,
  ) {
    const tag = readTag(peekAt(words, '--lang')?.split(',')[0] ?? '');
    if (tag && !words.includes('translate')) this.#hints.lang = [tag];
    this.reader = readerFor(combine({}, this.#hints), root);
  }

  /** Resolves to the exit status. Throws a Fault for a wrong call or configuration. */
  async dispatch(signal: AbortSignal): Promise<number> {
    const { words, root } = this;
    const config = this.#readConfig();
    const { name, command, paths, flags, wantsHelp, wantsVersion } = readArguments(words);
    const options = combine(config, flags);
    // For `translate`, `--lang` names the tables, not the reader.
    const lang = name === 'translate' && !wantsHelp ? combine(config, {}).lang : options.lang;
    const reader = (this.reader = readerFor({ ...options, lang }, root));
    if (wantsVersion) out.write(`${packageVersion()}\n`);
    else if (wantsHelp) out.write(helpFor(name, command, reader.say));
    else return (await command.load())({ paths, options, flags, root, reader, signal });
    return 0;
  }

  #readConfig(): Options {
    const { words, root } = this;
    const messages = peekAt(words, '--messages');
    const hints = messages ? { ...this.#hints, messages } : this.#hints;
    if (messages) this.reader = readerFor(combine({}, hints), root);
    try {
      const config = readConfig(root);
      this.reader = readerFor(combine(config, hints), root);
      return config;
    } catch (error) {
      // Whoever has a broken configuration needs the help most.
      if (words.some((word) => /^(?:--help|-h|--version|-V)$/.test(word))) return {};
      throw error;
    }
  }
}
