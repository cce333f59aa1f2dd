// Node's hooks for ES modules. They run in this thread where `registerHooks` exists, and in a
// thread of their own before that, so they share no state and take `next` as either kind.
import { createRequire, isBuiltin } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { adaptSource } from './adapt.js';
import { facadeAt, facadeUrl, standInFor } from './facades.js';
import { formatOf } from './format.js';
import { findFrom, findNearMiss, isAssert, isInstalled, isPath, ownEntry } from './resolve.js';
import { isTypeScript } from './typescript.js';

interface Context {
  readonly conditions?: Iterable<string>;
  readonly parentURL?: string;
  readonly importAttributes?: Readonly<Record<string, string | undefined>>;
}
interface Resolved {
  readonly url: string;
  readonly importAttributes?: Context['importAttributes'];
  readonly shortCircuit?: boolean;
}
type Next<Result> = (target: string, context?: Context) => Result | Promise<Result>;

/** Marks a script's URL, and makes each load of it a new module. */
export const SCRIPT_MARK = 'specpage-script';

function fileOf(url: string | undefined): string | undefined {
  return url?.startsWith('file:') ? fileURLToPath(url) : undefined;
}

function isRequire({ conditions = [] }: Context): boolean {
  return [...conditions].includes('require');
}

export function resolve(
  specifier: string,
  context: Context,
  next: Next<Resolved>,
): Resolved | Promise<Resolved> {
  if (specifier.startsWith('specpage:')) return { url: specifier, shortCircuit: true };
  if (isRequire(context)) return next(specifier, context);
  const own = ownEntry(specifier);
  if (own) return { url: pathToFileURL(own).href, shortCircuit: true };
  const importer = fileOf(context.parentURL);
  if (!importer || (isInstalled(importer) && !isTypeScript(importer))) {
    return next(specifier, context);
  }
  const isScript = context.parentURL?.includes(`?${SCRIPT_MARK}=`) === true;
  const counted = isScript && isAssert(specifier) && facadeUrl(importer, specifier, specifier);
  if (counted) return { url: counted, shortCircuit: true };
  if (isBuiltin(specifier)) return next(specifier, context);

  const adapt = (resolved: Resolved): Resolved => {
    const file = fileOf(resolved.url);
    if (!file || context.importAttributes?.type !== undefined) return resolved;
    const url = needsFacade(importer, file, isScript) && facadeUrl(importer, specifier, file);
    if (url) return { url, shortCircuit: true };
    return file.endsWith('.json') ? { ...resolved, importAttributes: { type: 'json' } } : resolved;
  };
  const search = (error: unknown): Resolved => {
    const file = searchLoosely(importer, specifier);
    const url = file ? pathToFileURL(file) : findNearMiss(specifier, error);
    if (!url) throw error;
    return adapt({ url: url.href, shortCircuit: true });
  };
  let resolved;
  try {
    resolved = next(specifier, context);
  } catch (error) {
    return search(error);
  }
  return resolved instanceof Promise ? resolved.then(adapt, search) : adapt(resolved);
}

function searchLoosely(importer: string, specifier: string): string | undefined {
  if (isPath(specifier)) return findFrom(importer, specifier);
  try {
    return createRequire(importer).resolve(specifier);
  } catch {
    return undefined;
  }
}

/**
 * Node finds a CommonJS module's names by guessing, and takes JSON only with an attribute. A real
 * ES module under test gets no help with the names, since it would get none in production.
 */
function needsFacade(importer: string, file: string, isScript: boolean): boolean {
  if (!/\.(?:[cm]?[jt]s|json)$/i.test(file) || !/\.[cm]?[jt]s$/i.test(importer)) return false;
  const isLenient = isScript || formatOf(importer) === 'loose';
  if (!isLenient && !isTypeScript(file) && !file.endsWith('.json')) return false;
  const format = formatOf(file);
  return format === 'json' || format === 'commonjs';
}

export function load(url: string, context: Context, next: Next<unknown>): unknown {
  const source = isRequire(context) ? undefined : sourceAt(url);
  return source === undefined
    ? next(url, context)
    : { format: 'module', source, shortCircuit: true };
}

function sourceAt(url: string): string | undefined {
  if (url.startsWith('specpage:')) return facadeAt(url);
  const file = fileOf(url);
  if (!file) return undefined;
  return isTypeScript(file) && formatOf(file) === 'commonjs' ? standInFor(file) : adaptSource(file);
}
