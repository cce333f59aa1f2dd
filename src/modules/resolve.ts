import path from 'node:path';
import { DIST } from '../platform/package.js';
import { readSource, realpathSync, statSync } from '../platform/disk.js';
import { parseCode } from './syntax.js';
import { isTypeScript } from './typescript.js';

const EXTENSIONS = ['.js', '.mjs', '.cjs', '.ts', '.mts', '.cts', '.json'];

const OWN_ENTRIES = new Map([
  ['specpage', 'index.js'],
  ['specpage/expect', 'expect.js'],
  ['specpage/globals', 'globals.js'],
  ['@jest/globals', 'index.js'],
]);

/** The file of the running copy that a name stands for, wherever else specpage is installed. */
export function ownEntry(specifier: string): string | undefined {
  const entry = OWN_ENTRIES.get(specifier);
  return entry && path.join(DIST, entry);
}

export function isPath(specifier: string): boolean {
  return /^\.\.?(?:[\\/]|$)/.test(specifier) || path.isAbsolute(specifier);
}

export function isAssert(specifier: string): boolean {
  return /^(?:node:)?assert(?:\/strict)?$/.test(specifier);
}

export function isInstalled(file: string): boolean {
  return file.includes(`${path.sep}node_modules${path.sep}`);
}

function isFile(file: string): boolean {
  try {
    return statSync(file, { throwIfNoEntry: false })?.isFile() === true;
  } catch {
    return false;
  }
}

/** Finds a module as bundlers do: with no extension, as a folder, or as `.js` for `.ts`. */
export function findModule(base: string): string | undefined {
  const main = manifestIn(base)?.main;
  const stems = [base, ...(typeof main === 'string' ? [path.join(base, main)] : [])];
  for (const stem of [...stems, ...stems.toReversed().map((each) => path.join(each, 'index'))]) {
    const twin = stem.replace(/\.([cm]?)js$/, '.$1ts');
    const found = [stem, twin, ...EXTENSIONS.map((extension) => stem + extension)].find(isFile);
    if (found) return realpathSync(found);
  }
  return undefined;
}

export interface Manifest {
  readonly folder: string;
  readonly name?: unknown;
  readonly type?: unknown;
  readonly main?: unknown;
  readonly exports?: unknown;
}

const manifests = new Map<string, Manifest | undefined>();

function manifestIn(folder: string): Manifest | undefined {
  const file = path.join(folder, 'package.json');
  if (!manifests.has(folder) && isFile(file)) {
    try {
      const fields = JSON.parse(readSource(file)) as object;
      manifests.set(folder, { ...fields, folder });
    } catch {
      // Node reports a broken package.json itself, when it loads a module beside it.
      manifests.set(folder, { folder });
    }
  }
  return manifests.get(folder);
}

/** The package that a file belongs to. */
export function manifestOf(file: string): Manifest | undefined {
  const folder = path.dirname(file);
  return folder === file ? undefined : (manifestIn(folder) ?? manifestOf(folder));
}

/** `loose` is `import` syntax where Node expects CommonJS: code written for Babel or ts-jest. */
export type Format = 'module' | 'loose' | 'commonjs' | 'json';

/** Only a hint, which spares most CommonJS the parser: these words where a statement may start. */
const MAY_BE_MODULE = /(?:^|[;}/])[ \t]*(?:import|export)\b|\bimport\.meta\b|^(?:\w.*\W)?await /m;

const formats = new Map<string, Format>();

export function formatOf(file: string): Format {
  let format = formats.get(file);
  if (!format) formats.set(file, (format = detectFormat(file)));
  return format;
}

function detectFormat(file: string): Format {
  if (file.endsWith('.json')) return 'json';
  if (/\.m[jt]s$/i.test(file)) return 'module';
  if (!/\.[jt]s$/i.test(file)) return 'commonjs';
  if (manifestOf(file)?.type === 'module') return 'module';
  const source = readSource(file);
  if (!MAY_BE_MODULE.test(source)) return 'commonjs';
  const { module, program } = parseCode(source, isTypeScript(file));
  // A module that does not parse has no body; as an ES module it gets a located error.
  if (program.body.length === 0) return /^(?:import|export)\b/m.test(source) ? 'loose' : 'commonjs';
  const assignsExports = /\bmodule\.exports\b|^export\s*=|^import \w+ = require/m.test(source);
  if (module.staticExports.length === 0 && assignsExports && isTypeScript(file)) return 'commonjs';
  return module.hasModuleSyntax ? 'loose' : 'commonjs';
}
