import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import path from 'node:path';
import type { Job } from '../model/job.js';
import { message } from '../model/message.js';
import { tinyglobby } from '../platform/libraries.js';
import { relativePath } from '../platform/paths.js';
import { Fault } from '../problems/fault.js';

export interface Search {
  readonly root: string;
  /** Files, `file:line`s, folders and globs. */
  readonly paths: readonly string[];
  /** Stands in for `paths` when there are none. */
  readonly include: readonly string[];
  /** Globs that thin out what a search finds. What is named always runs. */
  readonly exclude: readonly string[];
}

const RUNNABLE = /\.(?:md|markdown|[cm]?[jt]s)$/i;

/** The files to run, in the order of their paths. Throws a Fault for a path that names nothing. */
export function discover({ root, paths, include, exclude }: Search): Job[] {
  const lines = new Map<string, number[] | 'all'>();
  let excluded: Set<string> | undefined;
  const isKept = (file: string): boolean =>
    exclude.length === 0 || !(excluded ??= new Set(glob(root, exclude, true))).has(file);

  const isNamed = paths.length > 0;
  for (const entry of isNamed ? paths : include.length > 0 ? include : ['.']) {
    const stats = statOf(path.resolve(root, entry));
    const [, file = '', line] = (!stats && /^(.+?):(\d+)(?::\d+)?$/.exec(entry)) || [];
    if (line !== undefined && statOf(path.resolve(root, file))?.isFile()) {
      const known = lines.get(relativePath(root, file)) ?? [];
      if (known !== 'all') lines.set(relativePath(root, file), [...known, Number(line)]);
      continue;
    }
    let found: string[];
    if (stats?.isDirectory()) found = searchFolder(root, entry).filter(isKept);
    else if (stats) found = [relativePath(root, entry)];
    else found = matchesOf(root, entry, isNamed);
    for (const each of isNamed ? found : found.filter(isKept)) lines.set(each, 'all');
  }
  return [...lines]
    .sort(([a], [b]) => comparePaths(a, b))
    .map(([file, only]) => (only === 'all' ? { path: file } : { path: file, lines: only }));
}

/** By code unit, so that the order is the same on every machine. */
export function comparePaths(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** Expands the globs among some paths, as a shell on Windows does not. */
export function expandGlobs(root: string, paths: readonly string[]): string[] {
  return paths.flatMap((entry) => {
    const found = statOf(path.resolve(root, entry)) ? [] : glob(root, [entry], false);
    return found.length > 0 ? found.sort() : entry;
  });
}

function matchesOf(root: string, pattern: string, isNamed: boolean): string[] {
  const found = glob(root, [pattern], false).filter((file) => RUNNABLE.test(file));
  // A glob in the configuration may match nothing yet; anything else is a mistake.
  if (found.length === 0 && (isNamed || !tinyglobby().isDynamicPattern(pattern))) {
    throw new Fault(message('cli.noSuchPath', { path: pattern }));
  }
  return found;
}

function glob(root: string, patterns: readonly string[], expandDirectories: boolean): string[] {
  const slashed = patterns.map((pattern) => pattern.replaceAll(path.sep, '/'));
  const entersPackages = slashed.some((pattern) => pattern.includes('node_modules'));
  return tinyglobby()
    .globSync(slashed, {
      cwd: root,
      expandDirectories,
      ignore: entersPackages ? [] : ['**/node_modules/**'],
    })
    .map((file) => relativePath(root, file));
}

function statOf(file: string): Stats | undefined {
  try {
    return statSync(file);
  } catch {
    return undefined;
  }
}

// Walked by hand: the default run should not pay for loading a glob library.
function searchFolder(root: string, start: string): string[] {
  const found: string[] = [];
  const folders = [path.resolve(root, start)];
  const links: string[] = [];
  const seen = new Set<string>();
  // Links come last, so that a folder that is reached both ways keeps its own name.
  for (let folder; (folder = folders.pop() ?? links.pop()) !== undefined;) {
    for (const entry of entriesOf(folder, seen)) {
      const file = path.join(folder, entry.name);
      const isLink = entry.isSymbolicLink();
      if (isLink ? statOf(file)?.isDirectory() : entry.isDirectory()) {
        if (isSearched(entry.name)) (isLink ? links : folders).push(file);
      } else if (/^[^.].*\.spec\.md$/is.test(entry.name)) {
        found.push(relativePath(root, file));
      }
    }
  }
  return found;
}

export function isSearched(folderName: string): boolean {
  return folderName !== 'node_modules' && !folderName.startsWith('.');
}

function entriesOf(folder: string, seen: Set<string>): Dirent[] {
  try {
    const real = realpathSync.native(folder);
    if (seen.has(real)) return [];
    seen.add(real);
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // Such as a database's volume that belongs to another user.
    return [];
  }
}
