import { existsSync, readFileSync, realpathSync, rmdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { writeAtomically } from '../files/write.js';
import { isRecord } from '../files/yaml.js';
import { message } from '../model/message.js';
import { Fault } from '../problems/fault.js';
import type { Files } from './files.js';
import { digestOf } from './digest.js';

/** Lists the files that a build wrote, each with its digest. Only these are ours to touch. */
const MANIFEST = '.specpage-site.json';
/** Stands for the digest while a build is under way. */
const UNDER_WAY = '';

function readIfPresent(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}

function readManifest(folder: string): Map<string, unknown> {
  try {
    const value: unknown = JSON.parse(readFileSync(path.join(folder, MANIFEST), 'utf8'));
    return new Map(isRecord(value) ? Object.entries(value) : []);
  } catch {
    return new Map();
  }
}

/** A copy of a site may have lost its manifest, as dot files often are. Its index still tells. */
function isSite(folder: string): boolean {
  const index = readIfPresent(path.join(folder, 'index.html'));
  return index?.includes('<meta name="generator" content="specpage">') ?? false;
}

/** Removes a file of an earlier build, unless someone has changed it since. */
function removeStale(folder: string, address: string, digest: unknown): void {
  const file = path.join(folder, address);
  const bytes = readIfPresent(file);
  if (!bytes || digestOf(bytes) !== digest) return;
  if (!realpathSync(file).startsWith(realpathSync(folder) + path.sep)) return;
  try {
    rmSync(file);
    for (let empty = path.dirname(file); empty !== folder; empty = path.dirname(empty))
      rmdirSync(empty);
  } catch {
    // The first folder that still holds something ends it.
  }
}

/** Writes a site. Throws a Fault, before any change, if that would replace someone else's file. */
export function publish(files: Files, root: string, out: string): void {
  const folder = path.resolve(root, out);
  const earlier = readManifest(folder);
  const isAdopted = earlier.size === 0 && isSite(folder);
  for (const [address, make] of isAdopted ? [] : files) {
    const file = path.join(folder, address);
    if (earlier.has(address) || !existsSync(file)) continue;
    if (!readIfPresent(file)?.equals(Buffer.from(make())))
      throw new Fault(message('wiki.foreignFile', { file: path.join(out, address) }));
  }

  const write = (address: string, data: string | Buffer): void =>
    writeAtomically(root, path.join(out, address), data);
  const note = (entries: Iterable<readonly [string, unknown]>): void =>
    write(MANIFEST, `${JSON.stringify(Object.fromEntries(entries), undefined, 1)}\n`);
  // Noted first, so that the next build knows these files even if this one is cut off.
  note([...[...files.keys()].map((address) => [address, UNDER_WAY] as const), ...earlier]);
  // Removed first, since a page that was renamed in letter case may be the same file on disk.
  for (const [address, digest] of earlier)
    if (!files.has(address)) removeStale(folder, address, digest);
  const written = new Map<string, string>();
  for (const [address, make] of files) {
    const data = make();
    write(address, data);
    written.set(address, digestOf(data));
  }
  note(written);
}
