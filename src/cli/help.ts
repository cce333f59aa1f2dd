import { flagOf, OPTIONS } from '../config/options.js';
import type { Say } from '../messages/voice.js';
import { message } from '../model/message.js';
import { isolate, padEnd, widthOf } from '../reporters/terminal.js';
import { type Command, COMMANDS } from './command.js';

export function helpFor(name: string, { flags }: Command, say: Say): string {
  const words = (key: string): string => isolate(say(message(key, { command: name })));
  const options = flags.map((option) => {
    const { placeholder } = OPTIONS[option];
    return [
      flagOf(option) + (placeholder ? ` <${placeholder}>` : ''),
      words(`flag.${option}`),
    ] as const;
  });
  const general = [
    ['-h, --help', words('flag.help')],
    ['-V, --version', words('flag.version')],
  ] as const;
  const commands = Object.keys(COMMANDS)
    .filter((each) => each !== 'run')
    .map((each) => [each, words(`command.${each}`)] as const);
  const width = Math.max(...[...options, ...general].map(([term]) => widthOf(term))) + 2;
  const section = (title: string, rows: readonly (readonly [string, string])[]): string =>
    [words(title), ...rows.map(([term, text]) => `  ${padEnd(term, width)}${text}`)].join('\n');
  const parts = [
    words(name === 'run' ? 'help.usage' : 'help.commandUsage'),
    words(`command.${name}`),
    ...(name === 'run' ? [section('help.commands', commands)] : []),
    section('help.options', [...options, ...general]),
  ];
  return `${parts.join('\n\n')}\n`;
}
