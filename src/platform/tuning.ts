import { setFlagsFromString } from 'node:v8';
import { requireDependency } from './package.js';

/**
 * Node 20 optimizes a function after little use. In a run of a second or less, that compiling takes
 * a quarter of all processor time and never pays off. Code that is really hot is still optimized.
 * Call it before `requireCompiled`: V8 rejects a cache that was written under other flags.
 */
export function optimizeLater(): void {
  if (!process.versions.v8.startsWith('11.')) return;
  // Node's own cache is lost with the change too, so its resolver for packages is loaded first.
  requireDependency.resolve('markdown-it/package.json');
  setFlagsFromString('--interrupt-budget=2000000');
}
