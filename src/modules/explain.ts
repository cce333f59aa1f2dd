import path from 'node:path';
import { message } from '../model/message.js';
import { readSource } from '../platform/disk.js';
import { annotate, Fault } from '../problems/fault.js';
import { formatOf } from './format.js';
import { graphOf, importsOf } from './graph.js';
import { isPath } from './resolve.js';
import { positionFinder } from './syntax.js';
import { findSyntaxError } from './typescript.js';

/** Words and locates an error in loading `specifier`, which led to `file` if it was found. */
export function explain(error: unknown, specifier: string, file?: string): unknown {
  const { code, message: text, stack } = Object(error) as Record<string, unknown>;
  const isMissing = /^(?:ERR_)?MODULE_NOT_FOUND$/.test(String(code));
  const missing = isMissing && /'(.+?)'(?=$|[\s.])/.exec(String(text))?.[1];
  if (missing) {
    const tail = path.normalize(specifier.replace(/^[./]+/, ''));
    const isDirect = !file && path.normalize(missing).endsWith(tail);
    // An ES module's imports are resolved before any of its code runs, so no frame points to them.
    const found = file && code !== 'MODULE_NOT_FOUND' ? findImport(file, missing) : undefined;
    if (found) (error as Error).stack = `${String(stack)}\n    at ${found.place}`;
    const name = found?.specifier ?? (isDirect ? specifier : missing);
    return annotate(error, new Fault(message('module.missing', { name })).details);
  }
  const isUnplaced = error instanceof SyntaxError && String(stack).startsWith('SyntaxError');
  const placed = isUnplaced && file ? firstSyntaxError(file) : undefined;
  return annotate(placed ?? error, { nature: 'fatal' });
}

/** The first syntax error, with its place, which Node's own error lacks in an ES module. */
function firstSyntaxError(entry: string): Error | undefined {
  for (const file of graphOf(entry)) {
    const error = formatOf(file) === 'module' && findSyntaxError(readSource(file), file);
    if (error) return error;
  }
  return undefined;
}

/** The import of a module that Node missed under this name or path, and its `file:line:column`. */
function findImport(
  entry: string,
  missing: string,
): { specifier: string; place: string } | undefined {
  for (const importer of graphOf(entry)) {
    const found = importsOf(importer).find(({ specifier }) =>
      isPath(specifier)
        ? path.resolve(path.dirname(importer), specifier) === missing
        : `${specifier}/`.startsWith(`${missing}/`),
    );
    if (!found) continue;
    const [line, column] = positionFinder(readSource(importer))(found.offset);
    return { specifier: found.specifier, place: `${importer}:${line + 1}:${column + 1}` };
  }
  return undefined;
}
