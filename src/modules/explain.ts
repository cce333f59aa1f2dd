import { message } from '../model/message.js';
import { annotate, Fault } from '../problems/fault.js';
import { findImport, firstSyntaxError } from './graph.js';

/** Words and locates an error in loading `specifier`, which led to `file` if it was found. */
export function explain(error: unknown, specifier: string, file?: string): unknown {
  const { code, message: text, stack } = Object(error) as Record<string, unknown>;
  const isMissing = /^(?:ERR_)?MODULE_NOT_FOUND$/.test(String(code));
  const missing = isMissing && /'(.+?)'(?=$|[\s.])/.exec(String(text))?.[1];
  if (missing) {
    const isDirect = !file && missing.endsWith(specifier.replace(/^[./]+/, ''));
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
