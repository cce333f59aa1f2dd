import { existsSync } from 'node:fs';
import path from 'node:path';
import { readTag, systemTag } from '../messages/tags.js';
import type { Settings } from '../model/job.js';
import { message } from '../model/message.js';
import { Fault } from '../problems/fault.js';
import type { Options } from './options.js';

const DEFAULT_TIMEOUT = 5000;
const DEFAULT_CONCURRENCY = 5;

/** Flags come first, then `SPECPAGE_LANG`, then the configuration. */
export function combine(config: Options, flags: Options): Options {
  const tag = readTag(process.env.SPECPAGE_LANG ?? '');
  return { ...config, ...(tag && { lang: [tag] }), ...flags };
}

export function languageOf({ lang }: Options): string {
  return lang?.[0] ?? systemTag(process.env) ?? 'en';
}

export function settingsOf(options: Options, root: string): Settings {
  const { translations, messages } = options;
  if (translations !== undefined && !existsSync(path.resolve(root, translations))) {
    throw new Fault(message('cli.noSuchPath', { path: translations }));
  }
  const isCi = !/^(?:|0|false)$/i.test(process.env.CI ?? '');
  // A case that stands at a breakpoint is not late.
  const isDebugged =
    options.inProcess && process.execArgv.some((flag) => flag.startsWith('--inspect'));
  return {
    root,
    timeout: options.timeout ?? (isDebugged ? 0 : DEFAULT_TIMEOUT),
    maxConcurrency: options.maxConcurrency ?? DEFAULT_CONCURRENCY,
    setup: options.setup ?? [],
    aliases: options.aliases ?? {},
    forbidOnly: isCi && !options.allowOnly,
    strict: options.strict ?? false,
    bail: options.bail ?? false,
    dry: false,
    grep: options.grep ?? [],
    tags: options.tag ?? [],
    lang: languageOf(options),
    messages,
    translations,
  };
}
