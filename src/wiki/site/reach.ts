import { lstatSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { isSearched } from '../../files/discover.js';
import { relativePath } from '../../platform/paths.js';

/** On Windows a colon names a drive, as in `C:.git`, or a hidden stream of another file. */
const UNSOUND = process.platform === 'win32' ? /[\\:\p{Cc}]/u : /[\\\p{Cc}]/u;

/**
 * A path as the disk spells it, after following links. Only the native call restores letter case,
 * and expands short names such as `GIT~1`. Undefined if it leads nowhere.
 */
export function realPathIn(root: string, file: string): string | undefined {
  try {
    return relativePath(realpathSync.native(root), realpathSync.native(path.resolve(root, file)));
  } catch {
    return undefined;
  }
}

function isPlain(file: string): boolean {
  const isSound = (part: string): boolean =>
    part !== '' && isSearched(part.toLowerCase()) && !UNSOUND.test(part);
  return !path.isAbsolute(file) && file.split('/').every(isSound);
}

/**
 * Whether the wiki may publish or write a path, which need not exist: it lies under the root, in
 * no dot folder or package, and so does whatever its symbolic links lead to.
 */
export function isInReach(root: string, file: string): boolean {
  if (!isPlain(file)) return false;
  try {
    let existing = path.resolve(root, file);
    while (!lstatSync(existing, { throwIfNoEntry: false })) existing = path.dirname(existing);
    const real = realPathIn(root, existing);
    return real !== undefined && (real === '' || isPlain(real));
  } catch {
    // A file where a folder should be.
    return false;
  }
}
