import { createRequire } from 'node:module';
import path from 'node:path';

/** The folder of the built package. Every path into the package starts here. */
export const DIST = path.resolve(import.meta.dirname, '..', '..', 'dist');

export const requireDependency: NodeJS.Require = createRequire(path.join(DIST, 'core.cjs'));

export function packageVersion(): string {
  return (requireDependency('../package.json') as { version: string }).version;
}
