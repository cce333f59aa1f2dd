import type { Switches } from './types.js';

export const switches: Switches = {
  softFail: false,
  bypassEval: false,
  typeCheck: true,
  strictTaint: false,
};

/** Gets the function that takes a change back. */
type Watcher = (undo: () => void) => void;

// On the global object, since the runner and `specpage/expect` are separate bundles.
const WATCHER = Symbol.for('specpage.watchSwitches');
const host = globalThis as { [WATCHER]?: Watcher };

/** Gives `target` the switches as properties. */
export function exposeSwitches<Target extends object>(target: Target): Target & Switches {
  for (const name of Object.keys(switches) as (keyof Switches)[]) {
    Object.defineProperty(target, name, {
      enumerable: true,
      configurable: true,
      get: () => switches[name],
      set(value: unknown) {
        const before = switches[name];
        switches[name] = Boolean(value);
        if (switches[name] !== before) host[WATCHER]?.(() => (switches[name] = before));
      },
    });
  }
  return target as Target & Switches;
}

/** Returns the function that stops the watching. */
export function watchSwitches(watcher: Watcher): () => void {
  host[WATCHER] = watcher;
  return () => delete host[WATCHER];
}
