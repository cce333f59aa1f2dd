import { flagOf, OPTIONS } from '../config/options.js';
import type { Say } from '../messages/voice.js';
import { message } from '../model/message.js';
import { isolate, padEnd, widthOf, wrap } from '../reporters/terminal.js';
import { type Command, COMMANDS } from './command.js';
import { out } from './console.js';

/** A command or flag, and the key of what it does. */
type Entry = readonly [term: string, key: string];

/** In less room than this, a wrapped sentence is harder to read than one that runs over. */
const MIN_ROOM = 24;

export function helpFor(name: string, { flags }: Command, say: Say): string {
  const words = (key: string, indent = 0): string => {
    const text = say(message(key, { command: name }));
    // In a pipe each entry stays on one line, for grep.
    const room = (out.columns ?? Infinity) - indent;
    const lines = room < MIN_ROOM ? [text] : wrap(text, room);
    return lines.map(isolate).join(`\n${' '.repeat(indent)}`);
  };
  const options: Entry[] = [
    ...flags.map((option): Entry => {
      const { placeholder } = OPTIONS[option];
      return [flagOf(option) + (placeholder ? ` <${placeholder}>` : ''), `flag.${option}`];
    }),
    ['-h, --help', 'flag.help'],
    ['-V, --version', 'flag.version'],
  ];
  const commands = Object.keys(COMMANDS)
    .filter((each) => each !== 'run')
    .map((each): Entry => [each, `command.${each}`]);
  const indent = Math.max(...options.map(([term]) => widthOf(term))) + 4;
  const section = (title: string, entries: readonly Entry[]): string =>
    [
      words(title),
      ...entries.map(([term, key]) => padEnd(`  ${term}`, indent) + words(key, indent)),
    ].join('\n');
  const parts = [
    words(name === 'run' ? 'help.usage' : 'help.commandUsage'),
    words(`command.${name}`),
    ...(name === 'run' ? [section('help.commands', commands)] : []),
    section('help.options', options),
  ];
  return `${parts.join('\n\n')}\n`;
}
