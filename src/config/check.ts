import path from 'node:path';
import { closest } from '../description/closest.js';
import { type Message, message } from '../model/message.js';
import { type Details, Fault } from '../problems/fault.js';
import { REPORTERS } from '../reporters/table.js';
import { type OptionName, OPTIONS, type Options } from './options.js';

export interface Provenance {
  /** An option's name as the user wrote it. */
  readonly nameOf?: (key: string) => string;
  readonly locate?: (key: string) => Details;
}

/** A note that offers the known word which is most like a wrong one, if any is close. */
export function suggestion(word: string, known: Iterable<string>): Details {
  return didYouMean(closest(word, known, Math.max(2, Math.floor(word.length / 3))));
}

export function didYouMean(meant: string | undefined): Details {
  return meant === undefined ? {} : { notes: [message('note.didYouMean', { suggestion: meant })] };
}

/** Checks options from any source. Keys may be spelled as flags are. Throws a Fault for a wrong one. */
export function readOptions(
  given: Readonly<Record<string, unknown>>,
  { nameOf, locate }: Provenance = {},
): Options {
  const options: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(given)) {
    const refuse = (sentence: Message, details: Details): never => {
      throw new Fault(sentence, { ...locate?.(key), ...details });
    };
    const name = nameOf?.(key) ?? key;
    const known = key.replace(/^--/, '').replace(/-[a-z]/g, (pair) => pair.slice(1).toUpperCase());
    if (!Object.hasOwn(OPTIONS, known))
      refuse(message('option.unknown', { name }), suggestion(known, Object.keys(OPTIONS)));
    if (value === undefined || value === null) continue;

    const { read, complaint, guess } = OPTIONS[known as OptionName];
    options[known] =
      read(value) ?? refuse(message(complaint, { name }), didYouMean(guess?.(value)));
    if (known === 'reporter') checkReporters(options.reporter as string[], refuse);
  }
  return options;
}

/** The two parts of `NAME[=FILE]`. */
export function readReporter(choice: string): { name: string; file?: string } {
  const [name = '', file] = choice.split(/=(.+)/s);
  return { name, file };
}

function checkReporters(
  choices: readonly string[],
  refuse: (sentence: Message, details: Details) => never,
): void {
  const known = [...REPORTERS.keys()];
  const writers = new Map<string, string>();
  for (const { name, file } of choices.map(readReporter)) {
    if (!REPORTERS.has(name)) {
      const sentence = message('option.unknownReporter', { name, known: known.join(', ') });
      refuse(sentence, suggestion(name, known));
    }
    if (file === undefined) continue;
    const absolute = path.resolve(file);
    const target = process.platform === 'win32' ? absolute.toLowerCase() : absolute;
    if ((writers.get(target) ?? name) !== name) refuse(message('option.sameFile', { file }), {});
    writers.set(target, name);
  }
}
