import path from 'node:path';
import { namesIn } from '../files/discover.js';
import { readTag } from '../messages/tags.js';

/** The folders that may hold a file's tables. New tables go into the first. */
export function subpageFolders(file: string): string[] {
  const stem = file.replace(/\.[^./]+$/, '');
  return [...new Set([stem.replace(/\.(?:spec|test)$/i, ''), stem])];
}

/** The language that a table's file name stands for, in any letter case. */
export function tagOfTable(name: string): string | undefined {
  const stem = /^([^.]+)\.(?:md|ya?ml|json)$/i.exec(name)?.[1];
  return stem && stem.length > 1 ? readTag(stem) : undefined;
}

/** The tables in a folder, by language. */
export function tablesIn(root: string, folder: string): Map<string, string[]> {
  const tables = new Map<string, string[]>();
  for (const name of namesIn(path.resolve(root, folder)).sort()) {
    const tag = tagOfTable(name);
    if (tag) tables.set(tag, [...(tables.get(tag) ?? []), path.posix.join(folder, name)]);
  }
  return tables;
}
