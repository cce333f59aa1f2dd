import { type Dirent, existsSync, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import path from 'node:path';
import { relativePath } from '../platform/paths.js';

/** By code unit, so that the order is the same on every machine. */
export function comparePaths(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

export function isFolder(root: string, entry: string): boolean {
  return statOf(path.resolve(root, entry))?.isDirectory() === true;
}

export function statOf(file: string): Stats | undefined {
  try {
    return statSync(file);
  } catch {
    return undefined;
  }
}

/** The spec pages in a folder. Walked by hand: the default run should not pay for a glob library. */
export function searchFolder(root: string, start: string): string[] {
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

export function namesIn(folder: string): string[] {
  try {
    // Most folders that are asked for are not there, and an error costs more than the question.
    return existsSync(folder) ? readdirSync(folder) : [];
  } catch {
    return [];
  }
}
