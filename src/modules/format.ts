import { readSource } from '../platform/disk.js';
import { manifestOf } from './resolve.js';
import { parseCode } from './syntax.js';
import { isTypeScript } from './typescript.js';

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

/** An ES module that Node runs as it is. */
export function isPlainModule(file: string): boolean {
  return formatOf(file) === 'module' && !isTypeScript(file);
}
