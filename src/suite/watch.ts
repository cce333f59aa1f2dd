import { realpathSync } from 'node:fs';
import path from 'node:path';
import { CONFIG_FILES } from '../config/read.js';
import { isSearched } from '../files/discover.js';
import type { Job } from '../model/job.js';
import { chokidar } from '../platform/libraries.js';
import { relativePath } from '../platform/paths.js';
import type { FileOutcome } from '../pool/lanes.js';
import { visit } from '../results/verdict.js';
import { subpageFolders, tagOfTable } from '../translation/subpages.js';
import type { Suite } from './suite.js';

/** Editors save in several steps, so changes are gathered until there has been none for this long. */
const QUIET_TIME = 100;
const MODULE_FILE = /\.(?:[cm]?[jt]s|json)$/i;

/** Watches a folder, and knows which files of a suite a change affects. */
export class Watcher {
  /** For each file that has run: the modules that it loaded, or `unknown`. */
  readonly #imports = new Map<string, ReadonlySet<string> | 'unknown'>();
  readonly #changed = new Set<string>();
  readonly #watcher;
  readonly #realRoot: string;
  #wake?: () => void;
  #timer?: NodeJS.Timeout;
  /** Resolves once no change can be missed. */
  readonly ready: Promise<void>;

  constructor(private readonly root: string) {
    this.#realRoot = realpathSync(root);
    this.#watcher = chokidar().watch(root, {
      ignoreInitial: true,
      ignorePermissionErrors: true,
      ignored: (file) => {
        const parts = relativePath(root, file).split('/');
        return parts[0] !== '..' && !parts.every(isSearched);
      },
    });
    this.ready = new Promise((resolve) => this.#watcher.once('ready', resolve));
    this.#watcher.on('error', () => undefined);
    this.#watcher.on('all', (event, file) => {
      if (event.endsWith('Dir')) return;
      this.#changed.add(relativePath(root, file));
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => {
        this.#timer = undefined;
        this.#wake?.();
      }, QUIET_TIME);
    });
  }

  /** Notes what a file loaded. Run it with `tracksImports`. */
  record({ result, imports }: FileOutcome, job: Job): void {
    const files = (imports ?? []).map((file) => relativePath(this.#realRoot, file));
    this.#watcher.add(
      files.filter((file) => file.startsWith('../')).map((file) => path.resolve(this.root, file)),
    );
    // A module that is missing or half written was never loaded, so an error may be any module's.
    let hasError = false;
    if (result)
      visit(result, ({ problems }) => (hasError ||= problems.some(({ kind }) => kind === 'error')));
    const isUnknown = !imports || hasError;
    this.#imports.set(job.path, isUnknown ? 'unknown' : new Set(files));
  }

  /** The paths that have changed since the last call. Waits for one, or for the signal. */
  async changes(signal: AbortSignal): Promise<string[]> {
    if ((this.#changed.size === 0 || this.#timer) && !signal.aborted) {
      let onAbort = (): void => undefined;
      await new Promise<void>((resolve) =>
        signal.addEventListener('abort', (onAbort = this.#wake = () => resolve())),
      );
      signal.removeEventListener('abort', onAbort);
    }
    const changed = [...this.#changed];
    this.#changed.clear();
    return changed;
  }

  /** The jobs that are new, or that one of the changed paths bears on. */
  affected({ jobs, settings }: Suite, changed: readonly string[]): Job[] {
    const folderOf = (file: string): string | undefined =>
      tagOfTable(path.posix.basename(file)) ? path.posix.dirname(file) : undefined;
    const tableFolders = new Set(changed.map(folderOf));
    const shared = [settings.translations, settings.messages].flatMap((folder) =>
      folder ? relativePath(this.root, folder) || '.' : [],
    );
    const touchesAll =
      changed.some((file) => [...CONFIG_FILES, 'package.json'].includes(file)) ||
      shared.some((folder) => tableFolders.has(folder));
    return jobs.filter(({ path: file }) => {
      const imports = this.#imports.get(file);
      if (touchesAll || !imports || changed.includes(file)) return true;
      if (subpageFolders(file).some((folder) => tableFolders.has(folder))) return true;
      return changed.some((each) =>
        imports === 'unknown' ? MODULE_FILE.test(each) : imports.has(each),
      );
    });
  }

  async close(): Promise<void> {
    clearTimeout(this.#timer);
    await this.#watcher.close();
  }
}
