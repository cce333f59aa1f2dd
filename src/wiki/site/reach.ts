import { lstatSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { isSearched } from '../../files/discover.js';
import { relativePath } from '../../platform/paths.js';

function isPlain(file: string): boolean {
  const isSound = (part: string): boolean =>
    part !== '' && isSearched(part.toLowerCase()) && !/[\\\p{Cc}]/u.test(part);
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
    const real = relativePath(realpathSync(root), realpathSync(existing));
    return real === '' || isPlain(real);
  } catch {
    // A link that leads nowhere, or a file where a folder should be.
    return false;
  }
}
