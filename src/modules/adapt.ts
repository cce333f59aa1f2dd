import { readSource } from '../platform/disk.js';
import { scopeUrl } from './facades.js';
import { formatOf } from './format.js';
import { isInstalled } from './resolve.js';
import { declaredNames, parseCode } from './syntax.js';
import { findSyntaxError, isTypeScript, transpile, withSourceMap } from './typescript.js';

const COMMONJS_NAMES = ['require', '__dirname', '__filename'];

/** A module's code as an ES module in JavaScript, unless Node runs the file as it is. */
export function adaptSource(file: string): string | undefined {
  if (!/\.(?:m?ts|js)$/i.test(file)) return undefined;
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
  // Imports are hoisted, so at the end this one moves no line.
  return `${code}\n;import { ${names} } from '${scopeUrl(file)}';\n`;
}
