import fs from 'node:fs';

// Taken before any user code runs: a suite that mocks `fs` still expects its imports to load.
export const { existsSync, readFileSync, realpathSync, statSync } = fs;

export function readSource(file: string): string {
  return readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
}

/** Node's own `require` would now read a module through somebody's mock. */
export function isDiskMocked(): boolean {
  return fs.readFileSync !== readFileSync;
}

/** Loads a library of ours that is an ES module, which no hook of `require` can read for Node. */
export function withRealDisk<Library>(load: () => Library): Library {
  const current = fs.readFileSync;
  if (current === readFileSync) return load();
  Reflect.set(fs, 'readFileSync', readFileSync);
  try {
    return load();
  } finally {
    Reflect.set(fs, 'readFileSync', current);
  }
}
