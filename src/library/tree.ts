import { hasPlantedDoubles } from '../api/doubles.js';
import { copyHooks, type Item } from '../engine/case.js';
import type { Running } from '../engine/running.js';
import type { Event } from '../model/event.js';
import { HOOK_ROLES, type Settings } from '../model/job.js';
import type { Loaded } from '../modules/loader.js';
import { LocalLane } from '../pool/local-lane.js';
import { problemLines } from '../reporters/explain.js';
import { Reader } from '../reporters/reader.js';
import { fillFromFile, rootCase } from '../runner/root.js';

export type Source = string | (() => unknown);

/** The cases of a file or function, built once to be run any number of times. */
export interface Tree {
  readonly path: string;
  readonly items: readonly Item[];
  /** The default export, or what the function returned. */
  readonly value: unknown;
  /** Gives a new run's outermost group all that loading gave the first. */
  readonly fill: (file: Running) => unknown;
}

/** Loads the source in a run of its own, and takes its cases away before they can start. */
export async function buildTree(source: Source, path: string, settings: Settings): Promise<Tree> {
  const define = async (file: Running): Promise<unknown> =>
    typeof source === 'string' ? defaultExport(await fillFromFile(file)) : source();
  const told: Event[] = [];
  let tree: Tree | undefined;

  const root = rootCase(path, settings, async (file) => {
    const known = copyHooks(file.hooks);
    const value = await define(file);
    const items = file.added.splice(0);
    const hooks = HOOK_ROLES.map(
      (role) => [role, file.ownHooks[role].splice(known[role].length)] as const,
    );
    const { allowed, required, leaving, run } = file;
    const repeat = (next: Running): void => {
      Object.assign(next, { added: [...items], required, leaving });
      next.allowed.push(...allowed);
      for (const [role, steps] of hooks) next.ownHooks[role].push(...steps);
      next.run.lang = run.lang;
      if (run.timeout !== settings.timeout) next.run.timeout = run.timeout;
      for (const event of told) next.run.emit(event);
    };
    // Spies and fake timers end with this run, and only the source can plant them again.
    tree = { path, items, value, fill: hasPlantedDoubles(run) ? define : repeat };
  });
  const onEvent = (event: Event): void => {
    if (['file', 'problem', 'report'].includes(event.type)) told.push(event);
  };
  const { result } = await new LocalLane({ settings, shared: true, root, onEvent }).run({ path });
  if (tree) return tree;
  const reader = new Reader(settings);
  throw new Error(result?.problems.flatMap((each) => problemLines(each, { reader })).join('\n'));
}

function defaultExport(script: Loaded | undefined): unknown {
  if (!script) return undefined;
  const { namespace, value } = script;
  const isUntouched =
    value !== namespace &&
    Object.getPrototypeOf(value ?? 0) === Object.prototype &&
    Object.keys(value as object).length === 0;
  return isUntouched ? undefined : namespace.default;
}
