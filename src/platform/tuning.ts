import { setFlagsFromString } from 'node:v8';

/**
 * Node 20 optimizes a function after little use. In a run of a second or less, that compiling takes
 * a quarter of all processor time and never pays off. Code that is really hot is still optimized.
 * Call it before `requireCompiled`: V8 rejects a cache that was written under other flags.
 */
export function optimizeLater(): void {
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=2000000');
}
