import { toSaved } from '../results/saved.js';
import type { Reporter, ReporterOptions } from './reporter.js';

/** The whole run in no language, for `specpage report` and for other tools. */
export function json({ sink }: ReporterOptions): Reporter {
  return { end: (run) => sink.write(`${JSON.stringify(toSaved(run))}\n`) };
}
