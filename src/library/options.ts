import { readOptions } from '../config/check.js';
import type { Options } from '../config/options.js';
import { readConfig } from '../config/read.js';
import { combine, settingsOf } from '../config/settings.js';
import type { Role, Settings } from '../model/job.js';

type OneOrMore<Value> = Value | readonly Value[];

/** The flags of the command line, by their names in camel case. */
export interface Flags {
  readonly lang?: string;
  readonly translations?: string;
  readonly messages?: string;
  /** Only a reporter that names a file writes anything. */
  readonly reporter?: OneOrMore<string>;
  readonly verbose?: boolean;
  readonly strict?: boolean;
  readonly grep?: OneOrMore<string | RegExp>;
  readonly tag?: OneOrMore<string>;
  readonly bail?: boolean;
  readonly update?: boolean;
  readonly shard?: string;
  readonly timeout?: number;
  readonly setup?: OneOrMore<string>;
  readonly allowOnly?: boolean;
  readonly maxConcurrency?: number;
  readonly include?: OneOrMore<string>;
  readonly exclude?: OneOrMore<string>;
  readonly aliases?: Readonly<Partial<Record<Role, OneOrMore<string>>>>;
}

/** A caller's flags over the configuration, whose reporters are meant for the command line. */
export function resolveFlags(flags: Flags): { options: Options; settings: Settings } {
  const root = process.cwd();
  const options = combine({ ...readConfig(root), reporter: [] }, readOptions({ ...flags }));
  return { options, settings: settingsOf(options, root) };
}
