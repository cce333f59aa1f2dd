import path from 'node:path';
import { tinyglobby } from '../platform/libraries.js';
import { relativePath } from '../platform/paths.js';
import { isFolder, statOf } from './discover.js';

export interface GlobOptions {
  /** A folder that matches stands for all the files beneath it. */
  readonly expandDirectories?: boolean;
  /** Wildcards match names that start with a dot. */
  readonly dot?: boolean;
}

export function isGlob(entry: string): boolean {
  return /^!|\*/.test(entry) || tinyglobby().isDynamicPattern(entry);
}

/** The files that match a pattern, relative to the root. */
export function glob(root: string, pattern: string, options: GlobOptions = {}): string[] {
  if (!pattern) return [];
  if (statOf(path.resolve(root, pattern))?.isFile()) return [relativePath(root, pattern)];
  const { folder, rest } = splitPattern(root, pattern);
  const ignore = ['node_modules', '.git'].flatMap((name) =>
    pattern.includes(name) ? [] : `**/${name}/**`,
  );
  return tinyglobby()
    .globSync(rest || '.', { expandDirectories: false, ...options, cwd: folder, ignore })
    .map((file) => relativePath(root, path.resolve(folder, file)));
}

/**
 * The folder that a pattern's start names, and the rest of it. Left in the pattern, `(shop)` would
 * be read as a glob, a drive or a share as a folder, and `../**` would pass over the root itself.
 */
export function splitPattern(
  root: string,
  pattern: string,
  paths: path.PlatformPath = path,
): { folder: string; rest: string } {
  const top = paths.parse(pattern).root;
  const names = pattern.slice(top.length).replaceAll(paths.sep, '/').split('/').filter(Boolean);
  let folder = paths.resolve(root, top);
  for (let name; (name = names[0]) !== undefined; names.shift()) {
    const isLiteral = name === '..' || (!/[*{]/.test(name) && isFolder(folder, name));
    // At the start of the rest, `!` would negate it.
    if (!isLiteral || /^!(?!\()/.test(names[1] ?? '')) break;
    folder = paths.resolve(folder, name);
  }
  return { folder, rest: names.join('/') };
}
