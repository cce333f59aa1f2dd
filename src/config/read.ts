import { existsSync } from 'node:fs';
import path from 'node:path';
import { closest } from '../description/closest.js';
import { readText } from '../files/text.js';
import { isRecord, readYaml } from '../files/yaml.js';
import { message } from '../model/message.js';
import type { Place } from '../model/place.js';
import { excerptOf } from '../problems/excerpt.js';
import { type Details, Fault } from '../problems/fault.js';
import { REPORTERS } from '../reporters/table.js';
import { type OptionName, OPTIONS, type Options } from './options.js';

export const CONFIG_FILES = ['specpage.config.yaml', 'specpage.config.yml'];

export interface Provenance {
  /** An option's name as the user wrote it. */
  readonly nameOf?: (key: string) => string;
  readonly locate?: (key: string) => Details;
}

export function suggestion(word: string, known: Iterable<string>): Details {
  const like = closest(word, known, Math.max(2, Math.floor(word.length / 3)));
  return like === undefined ? {} : { notes: [message('note.didYouMean', { suggestion: like })] };
}

/** Checks options from any source. Keys may be spelled as flags are. Throws a Fault for a wrong one. */
export function readOptions(
  given: Readonly<Record<string, unknown>>,
  { nameOf, locate }: Provenance = {},
): Options {
  const options: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(given)) {
    const known = key.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
    const name = nameOf?.(key) ?? key;
    if (!Object.hasOwn(OPTIONS, known)) {
      throw new Fault(message('option.unknown', { name }), {
        ...locate?.(key),
        ...suggestion(known, Object.keys(OPTIONS)),
      });
    }
    if (value === undefined || value === null) continue;
    const kind = OPTIONS[known as OptionName];
    options[known] = kind.read(value);
    if (options[known] === undefined)
      throw new Fault(message(kind.complaint, { name }), locate?.(key));
    if (known === 'reporter') checkReporters(options.reporter as string[], () => locate?.(key));
  }
  return options;
}

function checkReporters(choices: readonly string[], locate: () => Details | undefined): void {
  for (const choice of choices) {
    const name = choice.replace(/=.+/s, '');
    if (REPORTERS.has(name)) continue;
    const known = [...REPORTERS.keys()];
    throw new Fault(message('option.unknownReporter', { name, known: known.join(', ') }), {
      ...locate(),
      ...suggestion(name, known),
    });
  }
}

/** The options in the root's `specpage.config.yaml`, or else in its package.json. */
export function readConfig(root: string): Options {
  const file = [...CONFIG_FILES, 'package.json'].find((name) => existsSync(path.join(root, name)));
  if (file === undefined) return {};
  const { text } = readText(root, file);
  const isManifest = file === 'package.json';
  const near = (at: Place): Details => ({
    at,
    excerpt: excerptOf(text.split('\n'), at.line),
    malformed: true,
  });
  // A package.json needs the YAML parser only to say where a mistake is.
  const locate = (...keys: string[]): Details =>
    near(readYaml(text, file).placeOf(...(isManifest ? ['specpage'] : []), ...keys));

  let value: unknown;
  try {
    value = isManifest ? manifestOptions(text, file) : readYaml(text, file).value;
  } catch (error) {
    const { message: sentence, at, detail } = (error as Fault).problem;
    throw typeof sentence === 'string' || !at
      ? error
      : new Fault(sentence, { ...near(at), detail });
  }
  if (value === undefined || value === null) return {};
  if (!isRecord(value)) throw new Fault(message('file.notMap'), locate());
  return readOptions(value, { locate });
}

function manifestOptions(text: string, file: string): unknown {
  if (!text.includes('"specpage"')) return undefined;
  try {
    return (JSON.parse(text) as { specpage?: unknown }).specpage;
  } catch (error) {
    const offset = Number(/position (\d+)/.exec(String(error))?.[1] ?? 0);
    const lines = text.slice(0, offset).split('\n');
    throw new Fault(message('file.json'), {
      at: { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 },
    });
  }
}
