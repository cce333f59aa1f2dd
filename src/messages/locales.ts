import { existsSync, readFileSync } from '../platform/disk.js';
import path from 'node:path';
import type { Role } from '../model/job.js';
import { DIST } from '../platform/package.js';

/** The contents of a file in `locales/`. */
export interface Locale {
  readonly keywords?: Readonly<Partial<Record<Role, readonly string[]>>>;
  readonly [section: string]: unknown;
}

const shipped = new Map<string, Locale | undefined>();

/** A locale that comes with specpage. The build turns its YAML into JSON, which loads faster. */
export function shippedLocale(tag: string): Locale | undefined {
  if (!shipped.has(tag)) {
    const file = path.join(DIST, 'locales', `${tag}.json`);
    shipped.set(
      tag,
      existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Locale) : undefined,
    );
  }
  return shipped.get(tag);
}
