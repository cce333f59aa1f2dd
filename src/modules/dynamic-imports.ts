import { readSource } from '../platform/disk.js';
import { LINK } from './commonjs.js';
import { formatOf } from './format.js';
import { findFrom } from './resolve.js';
import { parseCode } from './syntax.js';
import { isTypeScript } from './typescript.js';

/** As long as `import`, so that no position moves. */
const CALL = '__link';

/**
 * A CommonJS file's code, if it has an `import()` of a module that `require` would rewrite. That
 * call then goes through the file's `Link`: Node's own would make a second instance, with no spies.
 */
export function withLinkedImports(file: string): string | undefined {
  if (formatOf(file) !== 'commonjs') return undefined;
  const source = readSource(file);
  let code = source;
  for (const { start, moduleRequest } of parseCode(source, false).module.dynamicImports) {
    const specifier = /^(['"`])([^'"`]*)\1$/.exec(
      source.slice(moduleRequest.start, moduleRequest.end),
    );
    const target = findFrom(file, specifier?.[2] ?? '');
    if (target && (isTypeScript(target) || formatOf(target) === 'loose'))
      code = code.slice(0, start) + CALL + code.slice(start + CALL.length);
  }
  if (code === source) return undefined;
  return `${code}\n;function ${CALL}(...parts) { return module.${LINK}.import(...parts); }`;
}
