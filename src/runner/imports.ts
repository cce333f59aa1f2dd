import { realpathSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { isInstalled } from '../modules/resolve.js';
import { nodeInspector } from '../platform/libraries.js';
import { DIST, requireDependency } from '../platform/package.js';

/** The users' own modules that this process has loaded, by any route. */
export function loadedModules(): string[] {
  const files = new Set(Object.keys(requireDependency.cache));
  // ES modules have no public cache, but a debugger is told of every script as it attaches.
  const session = new (nodeInspector().Session)();
  session.connect();
  session.on('Debugger.scriptParsed', ({ params: { url } }) => {
    if (url.startsWith('file:')) files.add(fileURLToPath(url));
  });
  session.post('Debugger.enable');
  session.disconnect();
  const own = realpathSync(DIST) + path.sep;
  return [...files].filter((file) => !isInstalled(file) && !file.startsWith(own));
}
