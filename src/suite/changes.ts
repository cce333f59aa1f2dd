import { readFileSync } from 'node:fs';
import path from 'node:path';
import { statOf } from '../files/discover.js';
import { fingerprint } from '../results/saved.js';
import { Folders } from './folders.js';

/** Editors save in several steps, so changes are gathered until there has been none for this long. */
const QUIET_TIME = 100;
/** A log that is written all the time must not hold back the other changes. */
const LONGEST_WAIT = 1000;
const SWEEP_INTERVAL = 1000;

/**
 * Gathers the changes to files. The system's events come at once, but some never do, as in a
 * folder that was swapped or is mounted. So the files that verdicts rest on are also looked at.
 */
export class Changes {
  readonly folders: Folders;
  readonly #changed = new Set<string>();
  /** How each followed file was last seen. */
  readonly #stamps = new Map<string, string>();
  /** The files that changed during the last run, with the contents that the next one started on. */
  #written = new Map<string, string>();
  #wake?: () => void;
  #quiet?: NodeJS.Timeout;
  #overdue?: NodeJS.Timeout;

  constructor(
    private readonly root: string,
    onError: (error: unknown) => void,
  ) {
    this.folders = new Folders(root, (file) => this.#note(file), onError);
  }

  /** Misses no change to a file from now on, or from a time in the past. */
  follow(file: string, since = Infinity): void {
    if (this.#stamps.has(file)) return;
    this.folders.include(path.posix.dirname(file));
    this.#stamps.set(file, this.#stampOf(file));
    if ((statOf(path.resolve(this.root, file))?.ctimeMs ?? 0) > since) this.#note(file);
  }

  /** The paths that have changed since the last call. Waits for one, or for the signal. */
  async next(signal: AbortSignal): Promise<string[]> {
    this.#sweep();
    this.#dropEchoes();
    if ((this.#changed.size === 0 || this.#quiet) && !signal.aborted) await this.#wait(signal);
    await this.folders.renew();
    const changed = [...this.#changed];
    this.#changed.clear();
    for (const file of changed) {
      if (this.#stamps.has(file)) this.#stamps.set(file, this.#stampOf(file));
      if (this.#written.has(file)) this.#written.set(file, this.#contentsOf(file));
    }
    return changed;
  }

  async close(): Promise<void> {
    await this.folders.close();
    this.#settle();
  }

  async #wait(signal: AbortSignal): Promise<void> {
    const sweeping = setInterval(() => this.#sweep(), SWEEP_INTERVAL);
    let wake = (): void => undefined;
    await new Promise<void>((resolve) => {
      signal.addEventListener('abort', (wake = this.#wake = () => resolve()));
    });
    signal.removeEventListener('abort', wake);
    clearInterval(sweeping);
  }

  #note(file: string): void {
    this.#changed.add(file);
    clearTimeout(this.#quiet);
    this.#quiet = setTimeout(() => this.#settle(), QUIET_TIME);
    this.#overdue ??= setTimeout(() => this.#settle(), LONGEST_WAIT);
  }

  #settle(): void {
    clearTimeout(this.#quiet);
    clearTimeout(this.#overdue);
    this.#quiet = this.#overdue = undefined;
    this.#wake?.();
  }

  #sweep(): void {
    for (const [file, seen] of this.#stamps) {
      const stamp = this.#stampOf(file);
      if (stamp === seen) continue;
      this.#stamps.set(file, stamp);
      this.#note(file);
    }
  }

  #stampOf(file: string): string {
    const stats = statOf(path.resolve(this.root, file));
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : '';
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
    if (!this.#stamps.has(file) && !/\.(?:md|ya?ml|json|[cm]?[jt]s)$/i.test(file)) return '';
    try {
      return fingerprint(readFileSync(path.resolve(this.root, file), 'latin1'));
    } catch {
      return '';
    }
  }
}
