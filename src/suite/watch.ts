import { realpathSync } from 'node:fs';
import path from 'node:path';
import { CONFIG_FILES, configFolder } from '../config/sources.js';
import type { Job } from '../model/job.js';
import type { Problem } from '../model/problem.js';
import { isWithin, relativePath } from '../platform/paths.js';
import type { FileOutcome } from '../pool/lanes.js';
import { visit } from '../results/verdict.js';
import { subpageFolders, tagOfTable } from '../translation/subpages.js';
import { Changes } from './changes.js';
import { isLink } from './folders.js';
import type { Suite } from './suite.js';

const basename = (file: string): string => path.posix.basename(file);
const dirname = (file: string): string => path.posix.dirname(file);

/** What a file's last run depended on. */
interface Needs {
  readonly modules: ReadonlySet<string>;
  readonly stems: ReadonlySet<string>;
  /** A module that is missing or half written was never loaded, so it is known only by its kind. */
  readonly suspects?: RegExp;
}

const TSCONFIG = /^tsconfig\b.*\.json$/;
const CODE = /\.[cm]?[jt]s$/i;
const CODE_OR_JSON = /\.(?:[cm]?[jt]s|json)$/i;

/** A new `cart.js` may take over the imports that led to `cart.ts` or `cart/index.js`. */
const stemOf = (module: string): string => module.replace(/(?:\/index)?\.\w+$/, '');

/** Watches a folder, and knows which files of a suite a change affects. */
export class Watcher {
  readonly #needs = new Map<string, Needs>();
  readonly #changes: Changes;
  readonly #realRoot: string;
  /** When each file's first run began, until it has ended. */
  readonly #firstRuns = new Map<string, number | undefined>();

  /** `onError` hears when a part of the folder cannot be watched. */
  constructor(
    private readonly root: string,
    onError: (error: unknown) => void = () => undefined,
  ) {
    this.#realRoot = realpathSync(root);
    this.#changes = new Changes(root, onError);
    const folder = configFolder(root);
    for (const name of CONFIG_FILES)
      this.#changes.follow(relativePath(root, path.join(folder, name)));
  }

  /** Resolves once no change can be missed, to all that it has been told of so far. */
  get ready(): Promise<unknown> {
    return this.#changes.folders.ready;
  }

  /** Notes what a file loaded. Run it with `tracksImports`. */
  record({ result, imports }: FileOutcome, job: Job): void {
    const errors: Problem[] = [];
    if (result)
      visit(result, ({ problems }) =>
        errors.push(...problems.filter(({ kind }) => kind === 'error')),
      );
    const modules = new Set((imports ?? []).map((file) => relativePath(this.#realRoot, file)));
    // A module outside the root was not watched while it ran. Later runs do not look back, or a
    // case that makes a temporary module would start run after run.
    for (const file of modules) this.#changes.follow(file, this.#firstRuns.get(job.path));
    this.#firstRuns.set(job.path, undefined);
    this.#needs.set(job.path, {
      modules,
      stems: new Set([...modules].map(stemOf)),
      suspects: suspectsOf(errors, imports !== undefined),
    });
  }

  /** The paths that have changed since the last call. Waits for one, or for the signal. */
  changes(signal: AbortSignal): Promise<string[]> {
    return this.#changes.next(signal);
  }

  /** The jobs that a changed path bears on. They stay affected until they are recorded again. */
  affected({ jobs, settings }: Suite, changed: readonly string[]): Job[] {
    const shared = [settings.translations, settings.messages].flatMap((folder) =>
      folder ? relativePath(this.root, folder) || '.' : [],
    );
    const own = jobs.flatMap((job) => subpageFolders(job.path));
    for (const folder of [...shared, ...own]) this.#changes.folders.include(folder);
    for (const { path: file } of jobs) {
      this.#changes.follow(file);
      if (!this.#firstRuns.has(file)) this.#firstRuns.set(file, Date.now());
    }

    const tableFolders = new Set(changed.filter((file) => tagOfTable(basename(file))).map(dirname));
    const touchesAll =
      changed.some((file) => this.#bearsOnAll(file, jobs)) ||
      shared.some((folder) => tableFolders.has(folder));
    const affected = jobs.filter(({ path: file }) => {
      const needs = this.#needs.get(file);
      if (touchesAll || !needs) return true;
      if (subpageFolders(file).some((folder) => tableFolders.has(folder))) return true;
      return changed.some(
        (each) =>
          each === file ||
          needs.modules.has(each) ||
          (CODE.test(each) && needs.stems.has(stemOf(each))) ||
          needs.suspects?.test(each),
      );
    });
    for (const job of affected) this.#needs.delete(job.path);
    return affected;
  }

  close(): Promise<void> {
    return this.#changes.close();
  }

  #bearsOnAll(file: string, jobs: readonly Job[]): boolean {
    // Modules are known by their real paths, so any of them may have been reached through a link.
    if (isLink(path.resolve(this.root, file)) && !this.#needs.has(file)) return true;
    if (!CONFIG_FILES.includes(basename(file)) && !TSCONFIG.test(basename(file))) return false;
    // One above no file that is in use is a fixture, which a case may make anew in every run.
    const folder = path.resolve(this.root, dirname(file));
    const isBeneath = (each: string): boolean => isWithin(folder, path.resolve(this.root, each));
    const used = jobs.flatMap((job) => [job.path, ...(this.#needs.get(job.path)?.modules ?? [])]);
    return folder === configFolder(this.root) || used.some(isBeneath);
  }
}

/** Cases often write JSON, so it is suspected only of the errors that loading it can cause. */
function suspectsOf(errors: readonly Problem[], areImportsKnown: boolean): RegExp | undefined {
  const mayBeJson = ({ name, message }: Problem): boolean =>
    name === 'SyntaxError' || (typeof message !== 'string' && message.key.startsWith('module.'));
  if (!areImportsKnown || errors.some(mayBeJson)) return CODE_OR_JSON;
  return errors.length > 0 ? CODE : undefined;
}
