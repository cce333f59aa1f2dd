import path from 'node:path';

/** A file's path as results give it: relative to the root, with forward slashes. */
export function relativePath(root: string, file: string): string {
  return path.relative(root, path.resolve(root, file)).split(path.sep).join('/');
}
