import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { resolveImport } from './import-hooks.js';
import { isFile, isPath, ownEntry } from './resolve.js';

/** The `import.meta` of a file that Node does not run as an ES module. */
export function importMetaOf(file: string): object {
  const url = pathToFileURL(file);
  const resolve = (specifier: string): string => {
    if (isPath(specifier) || URL.canParse(specifier)) return new URL(specifier, url).href;
    const found = ownEntry(specifier) ? undefined : resolveImport(file, specifier);
    if (found && (!found.startsWith('file:') || isFile(fileURLToPath(found)))) return found;
    // Such as `lodash/fp`, which has no extension.
    return pathToFileURL(createRequire(file).resolve(specifier)).href;
  };
  return { url: url.href, filename: file, dirname: path.dirname(file), resolve };
}
