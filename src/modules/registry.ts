import path from 'node:path';
import { DIST, requireDependency } from '../platform/package.js';
import { isInstalled } from './resolve.js';

function takeOwnModules(): [string, NodeJS.Module | undefined][] {
  const { cache } = requireDependency;
  const own = Object.entries(cache).filter(
    ([file]) => !isInstalled(file) && !file.startsWith(DIST + path.sep),
  );
  for (const [file] of own) Reflect.deleteProperty(cache, file);
  return own;
}

/** Makes the next `require` of a user's module run it anew. Returns the function that undoes it. */
export function forgetModules(): () => void {
  const before = takeOwnModules();
  return () => {
    takeOwnModules();
    Object.assign(requireDependency.cache, Object.fromEntries(before));
  };
}
