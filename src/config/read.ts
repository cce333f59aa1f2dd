import { existsSync } from 'node:fs';
import path from 'node:path';
import { isGlob } from '../files/glob.js';
import { isRecord } from '../files/yaml.js';
import { message } from '../model/message.js';
import { findModule } from '../modules/resolve.js';
import { relativePath } from '../platform/paths.js';
import { Fault } from '../problems/fault.js';
import { readOptions, readReporter } from './check.js';
import type { Options } from './options.js';
import { noSuchPath, splitGlobs, splitSign } from './paths.js';
import { isMissingModule } from './settings.js';
import { configFolder, readSources, type Source } from './sources.js';

/** The project's configuration, with its paths relative to `root`. Throws a located Fault. */
export function readConfig(root: string): Options {
  const folder = configFolder(root);
  const config: Options = {};
  for (const { value, locate } of readSources(root, folder)) {
    if (value === undefined || value === null) continue;
    if (!isRecord(value)) throw new Fault(message('file.notMap'), locate());
    const options = readOptions(value, { locate });
    checkPaths(options, folder, locate);
    Object.assign(config, options);
  }
  return folder === root ? config : seenFrom(root, folder, config);
}

/** A glob may match nothing yet. Any other path that leads nowhere is a mistake. */
function checkPaths(options: Options, folder: string, locate: Source['locate']): void {
  const isMissing = (entry: string): boolean => !existsSync(path.resolve(folder, entry));
  const missing = {
    include: options.include?.find((entry) => isMissing(entry) && !isGlob(entry)),
    setup: options.setup?.find((name) => isMissingModule(folder, name)),
    messages: [options.messages].find((entry) => entry && isMissing(entry)),
    translations: [options.translations].find((entry) => entry && isMissing(entry)),
  };
  for (const [key, entry] of Object.entries(missing))
    if (entry !== undefined) throw noSuchPath(folder, entry, locate(key));
}

/** A run in a subfolder searches that subfolder, so `include` does not apply. */
function seenFrom(root: string, folder: string, config: Options): Options {
  const move = (entry: string): string => relativePath(root, path.resolve(folder, entry)) || '.';
  const moveGlob = (glob: string): string =>
    !glob || path.isAbsolute(glob) ? glob : `${move('.')}/${glob}`;
  const { setup, reporter, translations, messages, out } = config;
  return {
    ...config,
    include: undefined,
    exclude: splitGlobs(config)
      .exclude.map(splitSign)
      .map(([sign, glob]) => sign + moveGlob(glob)),
    setup: setup?.map((name) => (findModule(path.resolve(folder, name)) ? move(name) : name)),
    reporter: reporter
      ?.map(readReporter)
      .map(({ name, file }) => (file === undefined ? name : `${name}=${move(file)}`)),
    translations: translations && move(translations),
    messages: messages && move(messages),
    out: out && move(out),
  };
}
