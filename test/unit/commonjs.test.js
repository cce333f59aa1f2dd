// A module that is rewritten as CommonJS must export what Node's own ES module exports.
import assert from 'node:assert/strict';
import { createRequire, SourceMap } from 'node:module';
import { test } from 'node:test';
import { LINK, toCommonJs } from '../../build/modules/commonjs.js';
import { Link } from '../../build/modules/link.js';
import { transpile } from '../../build/modules/typescript.js';

const rewrite = (source) => toCommonJs(transpile(source, '/module.js'));

function run(source) {
  const module = { exports: {}, require: createRequire(import.meta.url) };
  module[LINK] = new Link(module);
  new Function('module', rewrite(source).code)(module);
  return module.exports;
}

const summary = (exports) =>
  Object.keys(exports)
    .sort()
    .map((key) => [key, exports[key]?.name ?? JSON.stringify(exports[key])]);

const SEP = `import { sep, join } from 'node:path';`;
const MODULES = [
  `${SEP} export const a = { sep, b: { sep: 1 }.sep, [sep]: 2 }, { c = sep, ...d } = { e: sep };`,
  `${SEP} export const a = [((sep) => sep)(1), (({ sep }) => sep)({ sep: 2 }), ((b = sep) => b)()];`,
  `${SEP} export const a = (function sep() { return typeof sep; })(), b = class sep { static n = typeof sep; }.n;`,
  `${SEP} export const a = []; { a.push(typeof sep); function sep() {} } { class sep {} a.push(typeof sep); } a.push(sep);`,
  `${SEP} export const a = (function (b = sep) { if (b) { var sep = 1; } return [b, sep]; })();`,
  `${SEP} export const a = []; for (const sep of [1]) a.push(sep); for (let sep = 2; sep < 3; sep++) a.push(sep); a.push(sep);`,
  `${SEP} export const a = []; try { throw 1; } catch (sep) { a.push(sep); } switch (1) { case 1: let sep = 2; default: a.push(sep); }`,
  `${SEP} export const a = []; sep: for (;;) { a.push(new (class { sep = sep; join() {} })()); break sep; }`,
  `${SEP} export const a = join('é😀', 'b') + \`\${sep}\` + join?.('c') + typeof join; export { sep, join as 'a b' };`,
  `export const a = sep; import { sep } from 'node:path'; export const b = path.sep; import path from 'node:path'; import * as all from 'node:path'; export const c = all.default === path;`,
  `export * from 'node:string_decoder'; export { sep as default, delimiter } from 'node:path';`,
  `export let a = 1; a += 1; let b = 1; export { b, b as c }; b = 3; export const self = typeof this;`,
  `export default function () {}\n[1].length;`,
  `export default class {}`,
  `export const a = named(); export default function named() { return 1; }`,
  `${SEP} export default sep`,
  `${SEP} export default (join('a'), { sep })`,
  `export default async () => {};`,
  `#!/usr/bin/env node\nconst require = 1, module = 2, exports = 3; export const __proto__ = [require, module, exports]; // end`,
];

for (const source of MODULES) {
  test(source, async () => {
    const native = await import(`data:text/javascript,${encodeURIComponent(source)}`);
    assert.deepEqual(summary(run(source)), summary(native));
  });
}

test('its source map leads each word back to its column', () => {
  const source = `${SEP}\nexport const first = [join(sep, sep, ${'sep, '.repeat(9)}), second, { sep }].third;`;
  const { code, map } = rewrite(source);
  const placeOf = (text, word) => {
    const lines = text.split('\n');
    const line = lines.findLastIndex((each) => !each.includes('settle') && each.includes(word));
    return [line, lines[line].lastIndexOf(word)];
  };
  for (const word of ['first', 'second', 'third']) {
    const { originalLine, originalColumn } = new SourceMap(map).findEntry(...placeOf(code, word));
    assert.deepEqual([originalLine, originalColumn], placeOf(source, word));
  }
});
