import { realpathSync } from 'node:fs';
import path from 'node:path';
import { CONFIG_FILES, configFolder } from '../config/sources.js';
import type { Job } from '../model/job.js';
import type { Problem } from '../model/problem.js';
import { relativePath } from '../platform/paths.js';
import type { FileOutcome } from '../pool/lanes.js';
import { visit } from '../results/verdict.js';
import { subpageFolders, tagOfTable } from '../translation/subpages.js';
import { Changes } from './changes.js';
import type { Suite } from './suite.js';

const basename = (file: string): string => path.posix.basename(file);
const dirname = (file: string): string => path.posix.dirname(file);

/** What a file's last run depended on. */
interface Needs {
  readonly modules: ReadonlySet<string>;
  /** A module that is missing or half written was never loaded, so it is known only by its kind. */
  readonly suspects?: RegExp;
}

const SETTINGS_FILES = [...CONFIG_FILES, 'tsconfig.json'];
const CODE = /\.[cm]?[jt]s$/i;
const CODE_OR_JSON = /\.(?:[cm]?[jt]s|json)$/i;

/** Watches a folder, and knows which files of a suite a change affects. */
export class Watcher {
  readonly #needs = new Map<string, Needs>();
  readonly #changes: Changes;
  readonly #realRoot: string;

  /** `onError` hears when a part of the folder cannot be watched. */
  constructor(
    private readonly root: string,
    onError: (error: unknown) => void = () => undefined,
  ) {
    this.#realRoot = realpathSync(root);
    this.#changes = new Changes(root, onError);
    this.#changes.include(configFolder(root));
  }

  /** Resolves once no change can be missed, to all that it has been told of so far. */
  get ready(): Promise<void> {
    return this.#changes.ready();
  }

  /** Notes what a file loaded. Run it with `tracksImports`. */
  record({ result, imports }: FileOutcome, job: Job): void {
    const errors: Problem[] = [];
    if (result)
      visit(result, ({ problems }) =>
        errors.push(...problems.filter(({ kind }) => kind === 'error')),
      );
    const modules = new Set((imports ?? []).map((file) => relativePath(this.#realRoot, file)));
    for (const file of modules) this.#changes.include(dirname(file));
    this.#needs.set(job.path, { modules, suspects: suspectsOf(errors, imports !== undefined) });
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
    const own = jobs.flatMap((job) => [dirname(job.path), ...subpageFolders(job.path)]);
    for (const folder of [...shared, ...own]) this.#changes.include(folder);

    const tableFolders = new Set(changed.filter((file) => tagOfTable(basename(file))).map(dirname));
    const touchesAll =
      changed.some((file) => SETTINGS_FILES.includes(basename(file))) ||
      shared.some((folder) => tableFolders.has(folder));
    const affected = jobs.filter(({ path: file }) => {
      const needs = this.#needs.get(file);
      if (touchesAll || !needs) return true;
      if (subpageFolders(file).some((folder) => tableFolders.has(folder))) return true;
      return changed.some(
        (each) => each === file || needs.modules.has(each) || needs.suspects?.test(each),
      );
    });
    for (const job of affected) this.#needs.delete(job.path);
    return affected;
  }

  close(): Promise<void> {
    return this.#changes.close();
  }
}

/** Cases often write JSON, so it is suspected only of the errors that loading it can cause. */
function suspectsOf(errors: readonly Problem[], areImportsKnown: boolean): RegExp | undefined {
  const mayBeJson = ({ name, message }: Problem): boolean =>
    name === 'SyntaxError' || (typeof message !== 'string' && message.key.startsWith('module.'));
  if (!areImportsKnown || errors.some(mayBeJson)) return CODE_OR_JSON;
  return errors.length > 0 ? CODE : undefined;
}
