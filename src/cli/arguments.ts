import type { Command as Parser, CommanderError } from 'commander';
import { readOptions, suggestion } from '../config/check.js';
import { flagOf, OPTIONS, type Options } from '../config/options.js';
import { message } from '../model/message.js';
import { commander } from '../platform/libraries.js';
import { Fault } from '../problems/fault.js';
import { type Command, COMMANDS } from './command.js';

export interface Arguments {
  readonly name: string;
  readonly command: Command;
  readonly paths: readonly string[];
  readonly flags: Options;
  readonly wantsHelp: boolean;
  readonly wantsVersion: boolean;
}

function parserFor({ flags }: Command): Parser {
  const parser = new (commander().Command)()
    .exitOverride()
    .configureOutput({ outputError: () => undefined })
    .helpOption(false)
    .argument('[paths...]')
    .option('-h, --help')
    .option('-V, --version');
  for (const name of flags) {
    const { placeholder, isRepeatable } = OPTIONS[name];
    const flag = placeholder ? `${flagOf(name)} <value>` : flagOf(name);
    if (isRepeatable)
      parser.option(flag, '', (value, earlier?: string[]) => [...(earlier ?? []), value]);
    else parser.option(flag);
    // So that one call can switch off what the configuration switches on.
    if (!placeholder) parser.option(negated(flag));
  }
  return parser;
}

function negated(flag: string): string {
  return `--no-${flag.slice(2)}`;
}

/** Spells `--bail=true` and `--bail=false` as the parser knows them. */
function withPlainSwitches(words: readonly string[], { flags }: Command): string[] {
  const switches = flags.filter((name) => !OPTIONS[name].placeholder);
  return words.map((word) => {
    const name = switches.find((each) => word.startsWith(`${flagOf(each)}=`));
    if (!name) return word;
    const given = { [name]: word.slice(word.indexOf('=') + 1) };
    return readOptions(given, { nameOf: flagOf })[name] ? flagOf(name) : negated(flagOf(name));
  });
}

/** Flags may stand before the command's name, so any command's parser has to find it. */
function commandIn(words: readonly string[]): number {
  const takesValue = Object.entries(OPTIONS).flatMap(([name, { placeholder }]) =>
    placeholder ? flagOf(name) : [],
  );
  const index = words.findIndex(
    (word, at) =>
      word === '--' || (!word.startsWith('-') && !takesValue.includes(words[at - 1] ?? '')),
  );
  return Object.hasOwn(COMMANDS, words[index] ?? '') ? index : -1;
}

/** Throws a Fault for a wrong call. */
export function readArguments(words: readonly string[]): Arguments {
  const index = commandIn(words);
  const name = words[index] ?? 'run';
  const command = COMMANDS[name] as Command;
  const rest = withPlainSwitches(
    words.filter((_, at) => at !== index),
    command,
  );
  // Commander takes 20 ms to load, and has nothing to do in a call without flags.
  if (!rest.some((word) => word.startsWith('-'))) {
    return { name, command, paths: rest, flags: {}, wantsHelp: false, wantsVersion: false };
  }
  const parser = parserFor(command);
  try {
    parser.parse(rest, { from: 'user' });
  } catch (error) {
    // Commander words its errors in English only, so just the flag is taken from them.
    const { code, message: text } = error as CommanderError;
    const flag = /'([^\s'=]+)/.exec(text)?.[1] ?? '';
    if (code === 'commander.optionMissingArgument')
      throw new Fault(message('cli.missingValue', { name: flag }));
    throw new Fault(
      message('cli.unknownFlag', { name: flag }),
      suggestion(flag, [...command.flags, 'help', 'version'].map(flagOf)),
    );
  }
  const { help, version, ...given } = parser.opts();
  const flags = readOptions(given, { nameOf: flagOf });
  return {
    name,
    command,
    paths: parser.args,
    flags,
    wantsHelp: help === true,
    wantsVersion: version === true,
  };
}

/** The value of a flag, found without a parser, for the words of an error in the others. */
export function peekAt(words: readonly string[], flag: string): string | undefined {
  const index = words.findLastIndex((word) => word === flag || word.startsWith(`${flag}=`));
  return words[index] === flag ? words[index + 1] : words[index]?.slice(flag.length + 1);
}
