// The wiki's script and styles are files of their own, which only `build` and `serve` read.
import { build } from 'esbuild';

export function buildWiki() {
  return build({
    entryPoints: ['src/wiki/browser/wiki.ts', 'src/wiki/browser/wiki.css'],
    outdir: 'dist/wiki',
    bundle: true,
    minify: true,
    // Browsers load no module from disk, so this is a classic script.
    format: 'iife',
    target: 'es2022',
  });
}
