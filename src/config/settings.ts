import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { readTag, systemTag } from '../messages/tags.js';
import type { Settings } from '../model/job.js';
import { findModule, isPath } from '../modules/resolve.js';
import { nodeInspector } from '../platform/libraries.js';
import type { Options } from './options.js';
import { noSuchPath } from './paths.js';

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

/** Whether a `setup` entry that looks like a file is neither that nor part of a package. */
export function isMissingModule(root: string, name: string): boolean {
  if (findModule(path.resolve(root, name))) return false;
  if (isPath(name)) return true;
  if (!/^[^#:]*\.[cm]?[jt]s$/.test(name)) return false;
  const [head = ''] = name.split('/');
  const folders = createRequire(path.join(root, 'package.json')).resolve.paths(name) ?? [];
  return !folders.some((folder) => existsSync(path.join(folder, head)));
}

/** Throws a Fault for a path that names nothing. */
export function settingsOf(options: Options, root: string): Settings {
  const { translations, messages } = options;
  if (translations !== undefined && !existsSync(path.resolve(root, translations)))
    throw noSuchPath(root, translations);
  const missing = options.setup?.find((name) => isMissingModule(root, name));
  if (missing !== undefined) throw noSuchPath(root, missing);
  const isCi = !/^(?:|0|false)$/i.test(process.env.CI ?? '');
  // A case that stands at a breakpoint is not late.
  const isDebugged =
    options.inProcess && process.features.inspector && nodeInspector().url() !== undefined;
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
