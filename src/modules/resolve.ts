import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { DIST } from '../platform/package.js';
import { readSource, realpathSync, statSync } from '../platform/disk.js';

const EXTENSIONS = ['.js', '.mjs', '.cjs', '.ts', '.mts', '.cts', '.json'];

const OWN_ENTRIES = new Map([
  ['specpage', 'index.js'],
  ['specpage/expect', 'expect.js'],
  ['specpage/globals', 'globals.js'],
  ['@jest/globals', 'index.js'],
]);

/** The file of the running copy that a name stands for, wherever else specpage is installed. */
export function ownEntry(specifier: string): string | undefined {
  const entry = OWN_ENTRIES.get(specifier);
  return entry && path.join(DIST, entry);
}

export function isPath(specifier: string): boolean {
  return /^\.\.?(?:[\\/]|$)/.test(specifier) || path.isAbsolute(specifier);
}

export function isAssert(specifier: string): boolean {
  return /^(?:node:)?assert(?:\/strict)?$/.test(specifier);
}

export function isInstalled(file: string): boolean {
  return file.includes(`${path.sep}node_modules${path.sep}`);
}

export function isFile(file: string): boolean {
  try {
    return statSync(file, { throwIfNoEntry: false })?.isFile() === true;
  } catch {
    return false;
  }
}

/** Finds a module as bundlers do: with no extension, as a folder, or as `.js` for `.ts`. */
export function findModule(base: string): string | undefined {
  const main = manifestIn(base)?.main;
  const stems = [base, ...(typeof main === 'string' ? [path.join(base, main)] : [])];
  for (const stem of [...stems, ...stems.toReversed().map((each) => path.join(each, 'index'))]) {
    const twin = stem.replace(/\.([cm]?)js$/, '.$1ts');
    const found = [stem, twin, ...EXTENSIONS.map((extension) => stem + extension)].find(isFile);
    if (found) return realpathSync(found);
  }
  return undefined;
}

/** The module that a path leads to from a file. `.`, `..` and a final slash mean a folder first. */
export function findFrom(importer: string, specifier: string): string | undefined {
  if (!isPath(specifier)) return undefined;
  const base = path.resolve(path.dirname(importer), specifier);
  const isFolder = /(?:^|[\\/])\.{0,2}$/.test(specifier);
  return (isFolder ? findModule(base + path.sep) : undefined) ?? findModule(base);
}

/**
 * After Node has failed to resolve a path, a file URL or a name in a package's `imports`: the URL
 * of the module near the place where it looked.
 */
export function findNearMiss(specifier: string, error: unknown): URL | undefined {
  if (!isPath(specifier) && !/^(?:#|file:)/.test(specifier)) return undefined;
  // `import` tells the URL, with its escapes and query. `require` tells a path, and only in words.
  const { url, message } = Object(error) as { url?: unknown; message?: unknown };
  const missed = /^Cannot find module '(.+)'$/.exec(String(message))?.[1] ?? '';
  if (typeof url !== 'string' && !path.isAbsolute(missed)) return undefined;
  const sought = typeof url === 'string' ? new URL(url) : pathToFileURL(missed);
  const file = findModule(fileURLToPath(sought));
  return file ? new URL(sought.search + sought.hash, pathToFileURL(file)) : undefined;
}

export interface Manifest {
  readonly folder: string;
  readonly name?: unknown;
  readonly type?: unknown;
  readonly main?: unknown;
  readonly exports?: unknown;
}

const manifests = new Map<string, Manifest | undefined>();

function manifestIn(folder: string): Manifest | undefined {
  const file = path.join(folder, 'package.json');
  if (!manifests.has(folder) && isFile(file)) {
    try {
      const fields = JSON.parse(readSource(file)) as object;
      manifests.set(folder, { ...fields, folder });
    } catch {
      // Node reports a broken package.json itself, when it loads a module beside it.
      manifests.set(folder, { folder });
    }
  }
  return manifests.get(folder);
}

/** The package that a file belongs to. */
export function manifestOf(file: string): Manifest | undefined {
  const folder = path.dirname(file);
  const isOutermost = folder === file || path.basename(folder) === 'node_modules';
  return isOutermost ? undefined : (manifestIn(folder) ?? manifestOf(folder));
}
