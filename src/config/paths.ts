// What the paths in a call, or in the configuration, stand for.
import path from 'node:path';
import { closest } from '../description/closest.js';
import { comparePaths, namesIn, searchFolder, statOf } from '../files/discover.js';
import { glob, isGlob } from '../files/glob.js';
import type { Job } from '../model/job.js';
import { message } from '../model/message.js';
import { relativePath } from '../platform/paths.js';
import { type Details, Fault } from '../problems/fault.js';
import { didYouMean } from './check.js';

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
export function discover(search: Search): Job[] {
  const { root, paths } = search;
  const { include, exclude } = splitGlobs(search);
  const lines = new Map<string, number[] | 'all'>();
  const isKept = keeperOf(root, exclude);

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

/** Tells whether a file escapes the globs to exclude. Among them, `!glob` takes files back. */
function keeperOf(root: string, exclude: readonly string[]): (file: string) => boolean {
  const excluded = new Map<boolean, Set<string>>();
  const search = (dot: boolean): Set<string> => {
    const files = new Set<string>();
    for (const pattern of exclude) {
      const [sign, rest] = splitSign(pattern);
      for (const file of glob(root, rest, { expandDirectories: true, dot })) {
        if (sign) files.delete(file);
        else files.add(file);
      }
    }
    return files;
  };
  return (file) => {
    // Dot folders can be huge, so they are searched only for the sake of a file that is in one.
    const isHidden = /(?:^|\/)\.[^./]/.test(file);
    if (!excluded.has(isHidden)) excluded.set(isHidden, search(isHidden));
    return !excluded.get(isHidden)?.has(file);
  };
}

/** A glob's leading `!`, if it has one, and the rest. `!(a|b)` is a pattern of its own. */
export function splitSign(pattern: string): [sign: '!' | '', rest: string] {
  return /^!(?!\()/.test(pattern) ? ['!', pattern.slice(1)] : ['', pattern];
}

function matchesOf(root: string, pattern: string, isNamed: boolean): string[] {
  const found = glob(root, pattern).filter((file) => RUNNABLE.test(file));
  // A glob in the configuration may match nothing yet; anything else is a mistake.
  if (found.length === 0 && (isNamed || !isGlob(pattern))) throw noSuchPath(root, pattern);
  return found;
}

/** As in other tools, `!drafts/**` among the globs to include means "but not these". */
export function splitGlobs({
  include = [],
  exclude = [],
}: Partial<Search>): Pick<Search, 'include' | 'exclude'> {
  const negated = include.filter((entry) => entry.startsWith('!'));
  return {
    include: include.filter((entry) => !negated.includes(entry)),
    exclude: [...exclude, ...negated.map((entry) => entry.slice(1))],
  };
}

/** The results files that some files, folders and globs name. Throws a Fault if one names none. */
export function findResults(root: string, paths: readonly string[]): string[] {
  return paths.flatMap((entry) => {
    const stats = statOf(path.resolve(root, entry));
    if (stats && !stats.isDirectory()) return entry;
    const found = stats
      ? glob(path.resolve(root, entry), '**/*.json').map((file) => path.join(entry, file))
      : glob(root, entry);
    if (found.length === 0) throw noSuchPath(root, entry);
    return found.sort();
  });
}

/** The Fault for a path that names nothing. It offers a neighbour whose name is close. */
export function noSuchPath(root: string, entry: string, details?: Details): Fault {
  const [, folder = '', name = '', line = ''] =
    /^(.*[\\/])?(.*?)((?::\d+)*)[\\/]*$/s.exec(entry) ?? [];
  const neighbours = namesIn(path.resolve(root, folder));
  const meant =
    neighbours.find((each) => each === `${name}.spec.md`) ??
    closest(name, neighbours, Math.min(2, Math.floor(name.length / 4)));
  const hint = didYouMean(meant && meant !== name ? folder + meant + line : undefined);
  return new Fault(message('cli.noSuchPath', { path: entry }), { ...hint, ...details });
}
