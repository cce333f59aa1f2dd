import path from 'node:path';
import type { Step } from '../engine/case.js';
import type { Running } from '../engine/running.js';
import { HOOK_ROLES } from '../model/job.js';
import type { Place } from '../model/place.js';
import { Loader } from '../modules/loader.js';

/** A module runs once in a process, so what it registered is kept for the later files. */
const registered = new Map<string, (file: Running) => void>();

/** The step that loads the `--setup` modules into a file's group. */
export function setupStep(modules: readonly string[], root: string, at: Place): Step {
  const key = JSON.stringify([root, modules]);
  return {
    at,
    loading: true,
    async run(file) {
      const repeat = registered.get(key);
      if (repeat) return repeat(file);
      const loader = new Loader(path.join(root, 'package.json'));
      try {
        for (const name of modules)
          await loader.load(loader.find(path.resolve(root, name)) ?? name);
      } catch (error) {
        file.run.isSpoiled = true;
        throw error;
      }
      registered.set(key, recordOf(file));
      // Its mocks and fake timers end with this file, and only a new process would make them again.
      file.run.isSpoiled ||= file.run.cleanups.length > 0;
    },
  };
}

function recordOf(first: Running): (file: Running) => void {
  const hooks = HOOK_ROLES.map((role) => [role, [...first.ownHooks[role]]] as const);
  const extractors = [...first.extractors];
  const allowed = [...first.allowed];
  const { timeout } = first.run;
  return (file) => {
    for (const [role, steps] of hooks) file.ownHooks[role].push(...steps);
    file.extractors.push(...extractors);
    file.allowed.push(...allowed);
    file.run.timeout = timeout;
  };
}
