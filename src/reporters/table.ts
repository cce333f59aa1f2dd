import { github } from './github.js';
import { json } from './json.js';
import { junit } from './junit.js';
import { outline } from './outline.js';
import { pretty } from './pretty.js';
import type { Reporter, ReporterOptions } from './reporter.js';
import { tap } from './tap.js';

export const REPORTERS: ReadonlyMap<string, (options: ReporterOptions) => Reporter> = new Map(
  Object.entries({ pretty, tap, outline, junit, github, json }),
);
