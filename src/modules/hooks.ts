// Node's hooks for ES modules. They run in this thread where `registerHooks` exists, and in a
// thread of their own before that, so they share no state and take `next` as either kind.
import { createRequire, isBuiltin } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { readSource } from '../platform/disk.js';
import { findModule, formatOf, isAssert, isInstalled, isPath, ownEntry } from './resolve.js';
import { declaredNames, parseCode } from './syntax.js';
import { findSyntaxError, isTypeScript, transpile, withSourceMap } from './typescript.js';

interface Context {
  readonly conditions?: Iterable<string>;
  readonly parentURL?: string;
  readonly importAttributes?: Readonly<Record<string, string | undefined>>;
}
interface Resolved {
  readonly url: string;
  readonly shortCircuit?: boolean;
}
type Next<Result> = (target: string, context?: Context) => Result | Promise<Result>;

/** Marks a script's URL, and makes each load of it a new module. */
export const SCRIPT_MARK = 'specpage-script';
const COMMONJS_NAMES = ['require', '__dirname', '__filename'];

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
  if (isScript && isAssert(specifier)) return facade(importer, specifier, specifier);
  if (isBuiltin(specifier)) return next(specifier, context);

  const adapt = (resolved: Resolved): Resolved => {
    const file = fileOf(resolved.url);
    const isRaw = !file || context.importAttributes?.type !== undefined;
    return !isRaw && needsFacade(importer, file, isScript)
      ? facade(importer, specifier, file)
      : resolved;
  };
  const search = (error: unknown): Resolved => {
    const file = searchLoosely(importer, specifier);
    if (!file) throw error;
    return adapt({ url: pathToFileURL(file).href, shortCircuit: true });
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
  if (isPath(specifier)) return findModule(path.resolve(path.dirname(importer), specifier));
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

/** A module that `require`s the target, and exports the names that the importer asks for. */
function facade(importer: string, specifier: string, target: string): Resolved {
  const source = readSource(importer);
  const { staticImports, staticExports } = parseCode(source, isTypeScript(importer)).module;
  const imports = staticImports.filter(({ moduleRequest }) => moduleRequest.value === specifier);
  const entries = [
    ...imports.flatMap((each) => each.entries),
    ...staticExports
      .flatMap((each) => each.entries)
      .filter(({ moduleRequest }) => moduleRequest?.value === specifier),
  ];
  const takesAll = entries.some(({ importName }) => /^(?:Namespace|All)/.test(importName.kind));
  const isNative = !isTypeScript(target) && !target.endsWith('.json');
  if (isNative && (takesAll || entries.length === 0)) {
    return {
      url: isBuiltin(target) ? `node:${target.replace('node:', '')}` : pathToFileURL(target).href,
      shortCircuit: true,
    };
  }
  const names = entries.flatMap(({ importName: { name } }) =>
    name && name !== 'default' ? name : [],
  );
  // Only code written for Babel expects `exports.default` to be the default export.
  const interop = isNative && formatOf(importer) === 'module' ? 'node' : 'babel';
  const query = new URLSearchParams({
    interop,
    importer,
    target,
    names: JSON.stringify([...new Set(names)]),
  });
  return { url: `specpage:commonjs?${query.toString()}`, shortCircuit: true };
}

export function load(url: string, context: Context, next: Next<unknown>): unknown {
  const source = isRequire(context) ? undefined : (generate(url) ?? adaptSource(fileOf(url)));
  return source === undefined
    ? next(url, context)
    : { format: 'module', source, shortCircuit: true };
}

function generate(url: string): string | undefined {
  if (!url.startsWith('specpage:')) return undefined;
  const { pathname, searchParams } = new URL(url);
  const importer = searchParams.get('importer') ?? '';
  const head = `import { createRequire } from 'node:module';
    const require = createRequire(${JSON.stringify(importer)});`;
  if (pathname === 'scope') {
    return `${head} export { require };
      export const __filename = ${JSON.stringify(importer)};
      export const __dirname = ${JSON.stringify(path.dirname(importer))};`;
  }
  const names = (JSON.parse(searchParams.get('names') ?? '[]') as string[]).map((name, index) => {
    const key = JSON.stringify(name);
    return `const name${index} = loaded[${key}]; export { name${index} as ${key} };`;
  });
  const unwraps = searchParams.get('interop') === 'babel';
  return `${head} const loaded = require(${JSON.stringify(searchParams.get('target'))});
    export default ${unwraps} && loaded?.__esModule && 'default' in loaded ? loaded.default : loaded;
    ${names.join('\n')}`;
}

/** A module's code as an ES module in JavaScript, unless Node runs the file as it is. */
export function adaptSource(file: string | undefined): string | undefined {
  if (!file || !/\.(?:m?ts|js)$/i.test(file)) return undefined;
  const typescript = isTypeScript(file);
  if (!typescript && isInstalled(file)) return undefined;
  const format = formatOf(file);
  if (format !== 'loose' && !(typescript && format === 'module')) return undefined;
  const source = readSource(file);
  const fault = typescript ? undefined : findSyntaxError(source, file);
  if (fault) throw fault;
  const code = typescript ? withSourceMap(transpile(source, file), source, file) : source;
  if (format !== 'loose' || !COMMONJS_NAMES.some((name) => source.includes(name))) return code;

  const { program, module } = parseCode(code, false);
  const imported = module.staticImports.flatMap(({ entries }) => entries);
  const taken = [...declaredNames(program), ...imported.map(({ localName }) => localName.value)];
  const names = COMMONJS_NAMES.filter((name) => !taken.includes(name)).join(', ');
  const query = new URLSearchParams({ importer: file }).toString();
  // Imports are hoisted, so at the end this one moves no line.
  return `${code}\n;import { ${names} } from 'specpage:scope?${query}';\n`;
}
