// Builds two folders. build/ has the source compiled file by file, for unit tests. dist/ is the
// package: bundled, since loading a hundred modules would cost each process 50 ms.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';
import { parse } from 'yaml';
import { buildWiki } from './build-wiki.js';

process.chdir(path.join(import.meta.dirname, '..'));

function compile() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  try {
    execFileSync(process.execPath, [tsc], { stdio: 'inherit' });
  } catch {
    process.exit(1);
  }
}

function readLocale(name) {
  return parse(readFileSync(path.join('locales', name), 'utf8'));
}

function convertLocales() {
  mkdirSync('dist/locales', { recursive: true });
  for (const name of readdirSync('locales')) {
    const json = JSON.stringify(readLocale(name));
    writeFileSync(`dist/locales/${path.basename(name, '.yaml')}.json`, json);
  }
}

/** esbuild would copy `node:path`, property by property, for each of the files that import it. */
const sharePath = {
  name: 'share-path',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:path$/ }, ({ namespace, path }) =>
      namespace === 'shared' ? { path, external: true } : { path, namespace: 'shared' },
    );
    onLoad({ filter: /./, namespace: 'shared' }, () => ({
      contents: `const path = require('node:path');
        export default path;
        export const { basename, posix, resolve } = path;`,
    }));
  },
};

async function bundle(outfile, input) {
  const isCommonJs = outfile.endsWith('.cjs');
  // src/platform/package.ts finds dist/ from two folders below the package.
  const folder = `${isCommonJs ? '__dirname' : 'import.meta.dirname'} + '/platform'`;
  await build({
    ...input,
    outfile,
    bundle: true,
    platform: 'node',
    target: 'node20.19',
    packages: 'external',
    format: isCommonJs ? 'cjs' : 'esm',
    define: { ...input.define, 'import.meta.dirname': '__platformFolder' },
    banner: { js: `'use strict';\nconst __platformFolder = ${folder};` },
  });
  // esbuild leaves the characters of a RegExp as they are, and one of them doubles the file in memory.
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(outfile, readFileSync(outfile, 'utf8').replace(/[\u0080-\uffff]/g, escape));
}

/** The command, its workers and the library share one file, and so one copy of the engine. */
async function bundleCore() {
  const parts = { cli: 'cli/main', worker: 'pool/worker', library: 'index' };
  const contents = Object.entries(parts)
    .map(([name, file]) => `exports.${name} = () => require('./src/${file}.ts');`)
    .join('\n');
  await bundle('dist/core.cjs', {
    stdin: { contents, resolveDir: '.' },
    // Less to read and scan at each start. Names stay, so that a stack trace can still be read.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    plugins: [sharePath],
  });
  const names = Object.keys(await import('../build/index.js'));
  const library = "createRequire(import.meta.url)('./core.cjs').library()";
  writeFileSync(
    'dist/index.js',
    `import { createRequire } from 'node:module';\nexport const { ${names.join(', ')} } = ${library};\n`,
  );
}

/** `specpage/expect` is for production code, so it carries its English sentences in itself. */
function bundleExpect() {
  const { graph } = readLocale('en.yaml');
  const sentences = Object.entries(graph).map(([key, text]) => [`graph.${key}`, text]);
  const voice = { path: path.resolve('src/assertions/graph/plain-voice.ts') };
  const setup = ({ onResolve }) => onResolve({ filter: /\/messages\/voice\.js$/ }, () => voice);
  return bundle('dist/expect.js', {
    entryPoints: ['src/expect.ts'],
    define: { GRAPH_SENTENCES: JSON.stringify(Object.fromEntries(sentences)) },
    plugins: [{ name: 'plain-voice', setup }],
  });
}

for (const folder of ['build', 'dist']) rmSync(folder, { recursive: true, force: true });
compile();
convertLocales();
await Promise.all([
  bundleCore(),
  buildWiki(),
  bundleExpect(),
  bundle('dist/bin.cjs', { entryPoints: ['src/cli/bin.ts'] }),
  bundle('dist/worker.cjs', { entryPoints: ['src/pool/worker-bin.ts'] }),
  bundle('dist/hooks.js', { entryPoints: ['src/modules/hooks.ts'] }),
  bundle('dist/globals.js', { entryPoints: ['src/globals.ts'] }),
]);
writeFileSync('build/finished', '');
