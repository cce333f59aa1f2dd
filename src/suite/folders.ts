import { lstatSync, type Stats } from 'node:fs';
import path from 'node:path';
import type { ChokidarOptions, FSWatcher } from 'chokidar';
import { isSearched, statOf } from '../files/discover.js';
import { chokidar } from '../platform/libraries.js';
import { relativePath } from '../platform/paths.js';

/** Whether a path is a symbolic link that leads somewhere, as an editor's lock file does not. */
export function isLink(file: string): boolean {
  return (
    statOf(file) !== undefined &&
    lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink() === true
  );
}

/** Hears what the system tells of the files under a root, and in single folders besides. */
export class Folders {
  readonly #included = new Set<string>();
  readonly #watchers = new Map<string, FSWatcher>();
  /** Folders that have taken another's name so fast that chokidar still watches the old one. */
  readonly #replaced = new Set<string>();
  /** Resolves once the watchers that were asked for so far are listening. */
  ready: Promise<unknown>;

  constructor(
    private readonly root: string,
    private readonly onChange: (file: string) => void,
    private readonly onError: (error: unknown) => void,
  ) {
    this.ready = this.#open(root);
  }

  /** Also watches the files in a folder that is hidden, or outside the root. */
  include(folder: string): void {
    const absolute = path.resolve(this.root, folder);
    const relative = relativePath(this.root, folder);
    // The path to another of Windows's drives stays absolute.
    const isCovered = !path.isAbsolute(relative) && relative.split('/').every(isSearched);
    if (isCovered || this.#included.has(absolute)) return;
    this.#included.add(absolute);
    this.ready = this.ready.then(() => this.#open(absolute));
  }

  /** Starts afresh if a folder was replaced. All must, since chokidar's watchers share handles. */
  async renew(): Promise<void> {
    if (this.#replaced.size === 0) return;
    this.#replaced.clear();
    await (this.ready = this.ready.then(async () => {
      await this.#closeAll();
      await Promise.all([...this.#watchers.keys()].map((folder) => this.#open(folder)));
    }));
  }

  async close(): Promise<void> {
    await this.ready;
    await this.#closeAll();
  }

  async #closeAll(): Promise<void> {
    await Promise.all([...this.#watchers.values()].map((watcher) => watcher.close()));
  }

  #open(folder: string): Promise<void> {
    const ignored = (file: string, stats?: Stats): boolean => {
      const parts = relativePath(this.root, file).split('/');
      const folders = stats?.isDirectory() ? parts : parts.slice(0, -1);
      return parts[0] !== '..' && !folders.every(isSearched);
    };
    const scope: ChokidarOptions = folder === this.root ? { ignored } : { depth: 0 };
    const watcher = chokidar()
      .watch(folder, { ignoreInitial: true, ignorePermissionErrors: true, ...scope })
      .on('error', this.onError)
      .on('all', (event, file) => {
        if (event.endsWith('Dir')) this.#replaced.delete(file);
        else this.onChange(relativePath(this.root, file));
      })
      .on('raw', (event, name, details) => {
        const { watchedPath } = details as { watchedPath?: string };
        if (event === 'rename' && watchedPath && name && isSearched(name))
          this.#noteName(path.join(watchedPath, name));
      });
    this.#watchers.set(folder, watcher);
    return new Promise((resolve) => watcher.once('ready', resolve));
  }

  /** chokidar compares listings, so it misses a name that now stands for another folder or link. */
  #noteName(file: string): void {
    if (statOf(file)?.isDirectory()) this.#replaced.add(file);
    else if (!isLink(file)) return;
    this.onChange(relativePath(this.root, file));
  }
}
