import { readFileSync, type Stats } from 'node:fs';
import path from 'node:path';
import type { ChokidarOptions, FSWatcher } from 'chokidar';
import { isSearched } from '../files/discover.js';
import { chokidar } from '../platform/libraries.js';
import { relativePath } from '../platform/paths.js';
import { fingerprint } from '../results/saved.js';

/** Editors save in several steps, so changes are gathered until there has been none for this long. */
const QUIET_TIME = 100;
/** A log that is written all the time must not hold back the other changes. */
const LONGEST_WAIT = 1000;

/** Gathers the changes to the files under a root, and in single folders that it is told of. */
export class Changes {
  readonly #watchers = new Map<string, FSWatcher>();
  readonly #starting: Promise<void>[] = [];
  readonly #changed = new Set<string>();
  /** The contents of the files that changed during the last run. */
  #written = new Map<string, string>();
  #wake?: () => void;
  #quiet?: NodeJS.Timeout;
  #overdue?: NodeJS.Timeout;

  constructor(
    private readonly root: string,
    private readonly onError: (error: unknown) => void,
  ) {
    this.#watch(root, {
      ignored: (file: string, stats?: Stats) => {
        const parts = relativePath(root, file).split('/');
        const folders = stats?.isDirectory() ? parts : parts.slice(0, -1);
        return parts[0] !== '..' && !folders.every(isSearched);
      },
    });
  }

  /** Resolves once no change can be missed. */
  async ready(): Promise<void> {
    await Promise.all(this.#starting);
  }

  /** Also watches the files in a folder that is hidden, or outside the root. */
  include(folder: string): void {
    const absolute = path.resolve(this.root, folder);
    const isCovered = relativePath(this.root, folder).split('/').every(isSearched);
    if (!isCovered && !this.#watchers.has(absolute)) this.#watch(absolute, { depth: 0 });
  }

  /** The paths that have changed since the last call. Waits for one, or for the signal. */
  async next(signal: AbortSignal): Promise<string[]> {
    this.#dropEchoes();
    if ((this.#changed.size === 0 || this.#quiet) && !signal.aborted) {
      let wake = (): void => undefined;
      await new Promise<void>((resolve) => {
        signal.addEventListener('abort', (wake = this.#wake = () => resolve()));
      });
      signal.removeEventListener('abort', wake);
    }
    const changed = [...this.#changed];
    this.#changed.clear();
    return changed;
  }

  async close(): Promise<void> {
    this.#settle();
    await Promise.all([...this.#watchers.values()].map((watcher) => watcher.close()));
  }

  #watch(folder: string, options: ChokidarOptions): void {
    const watcher = chokidar().watch(folder, {
      ignoreInitial: true,
      ignorePermissionErrors: true,
      ...options,
    });
    this.#watchers.set(folder, watcher);
    this.#starting.push(new Promise((resolve) => watcher.once('ready', resolve)));
    watcher.on('error', this.onError).on('all', (event, file) => {
      if (event.endsWith('Dir')) return;
      this.#changed.add(relativePath(this.root, file));
      clearTimeout(this.#quiet);
      this.#quiet = setTimeout(() => this.#settle(), QUIET_TIME);
      this.#overdue ??= setTimeout(() => this.#settle(), LONGEST_WAIT);
    });
  }

  #settle(): void {
    clearTimeout(this.#quiet);
    clearTimeout(this.#overdue);
    this.#quiet = this.#overdue = undefined;
    this.#wake?.();
  }

  /** A case that writes the same module in every run would else start run after run. */
  #dropEchoes(): void {
    const written = new Map([...this.#changed].map((file) => [file, this.#contentsOf(file)]));
    for (const [file, contents] of written)
      if (this.#written.get(file) === contents) this.#changed.delete(file);
    this.#written = written;
  }

  #contentsOf(file: string): string {
    // Only what can start a run is read: any other file may be huge, or a pipe.
    if (!/\.(?:md|ya?ml|json|[cm]?[jt]s)$/i.test(file)) return '';
    try {
      return fingerprint(readFileSync(path.resolve(this.root, file), 'latin1'));
    } catch {
      return '';
    }
  }
}
