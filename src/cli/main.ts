import { constants } from 'node:os';
import type { Options } from '../config/options.js';
import { readConfig } from '../config/read.js';
import { combine } from '../config/settings.js';
import { readTag } from '../messages/tags.js';
import { packageVersion } from '../platform/package.js';
import { WorkerProcess } from '../pool/worker-process.js';
import { Fault } from '../problems/fault.js';
import { peekAt, readArguments } from './arguments.js';
import { err, out, printProblem, readerFor } from './console.js';
import { helpFor } from './help.js';

const WRONG_CALL = 2;
const exit = process.exit.bind(process);

/** Runs the command line, and ends the process. */
export async function main(words: readonly string[], spare?: WorkerProcess): Promise<never> {
  WorkerProcess.keep(spare);
  const stop = new AbortController();
  let stoppedWith: number | undefined;
  // As a shell reports a process that the signal ended.
  const stopFor = (signal: 'SIGINT' | 'SIGTERM' | 'SIGPIPE'): void => {
    const status = 128 + ((constants.signals[signal] as number | undefined) ?? 13);
    if (stoppedWith !== undefined && signal !== 'SIGPIPE') exit(status);
    stoppedWith ??= status;
    stop.abort();
  };
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => stopFor(signal));
  process.stdout.on('error', () => stopFor('SIGPIPE'));
  process.stderr.on('error', () => undefined);

  const status = await dispatch(words, stop.signal);
  const final = status !== 0 && stoppedWith !== undefined ? stoppedWith : status;
  await Promise.all([out.flush(), err.flush()]);
  return exit(final);
}

async function dispatch(words: readonly string[], signal: AbortSignal): Promise<number> {
  const root = process.cwd();
  const tag = readTag(peekAt(words, '--lang')?.split(',')[0] ?? '');
  const hints: Options = tag && !words.includes('translate') ? { lang: [tag] } : {};
  let reader = readerFor(combine({}, hints), root);
  try {
    const messages = peekAt(words, '--messages');
    if (messages) reader = readerFor(combine({}, Object.assign(hints, { messages })), root);
    const isIdle = words.includes('--version') || words.includes('-V');
    const config = isIdle ? {} : readConfig(root);
    reader = readerFor(combine(config, hints), root);
    const { name, command, paths, flags, wantsHelp, wantsVersion } = readArguments(words);
    const options = combine(config, flags);
    // For `translate`, `--lang` names the tables, not the reader.
    const isTarget = name === 'translate' && !wantsHelp;
    reader = readerFor(isTarget ? { ...options, lang: combine(config, {}).lang } : options, root);
    if (wantsVersion) out.write(`${packageVersion()}\n`);
    else if (wantsHelp) out.write(helpFor(name, command, reader.say));
    else return await (await command.load())({ paths, options, flags, root, reader, signal });
    return 0;
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    printProblem(error.problem, reader);
    return WRONG_CALL;
  }
}
