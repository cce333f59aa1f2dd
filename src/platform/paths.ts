import path from 'node:path';

/** A file's path as results give it: relative to the root, with forward slashes. */
export function relativePath(root: string, file: string): string {
  return path.relative(root, path.resolve(root, file)).split(path.sep).join('/');
}

/** Whether a file is a folder or lies beneath it. On another of Windows's drives it does not. */
export function isWithin(folder: string, file: string): boolean {
  const relative = relativePath(folder, file);
  return !path.isAbsolute(relative) && !/^\.\.(?:\/|$)/.test(relative);
}
