import { closest } from '../description/closest.js';
import { isRecord } from '../files/yaml.js';
import { readTag } from '../messages/tags.js';
import { type Role, ROLES, type Settings } from '../model/job.js';

/** What a flag, the configuration or a caller of the library can set. */
export interface Options {
  /** The language of the report. Several only for `translate`, `build` and `serve`. */
  lang?: string[];
  reporter?: string[];
  verbose?: boolean;
  grep?: string[];
  tag?: string[];
  bail?: boolean;
  timeout?: number;
  strict?: boolean;
  allowOnly?: boolean;
  setup?: string[];
  watch?: boolean;
  update?: boolean;
  shard?: { index: number; total: number };
  workers?: number;
  isolate?: boolean;
  inProcess?: boolean;
  maxConcurrency?: number;
  translations?: string;
  messages?: string;
  check?: boolean;
  prose?: boolean;
  out?: string;
  port?: number;
  include?: string[];
  exclude?: string[];
  aliases?: Settings['aliases'];
}

export type OptionName = keyof Options;

/** A kind of value. `read` gives undefined for a wrong one, and `complaint` then says what fits. */
export interface Kind<Value> {
  /** Stands for the value in the help. A switch has none. */
  readonly placeholder?: string;
  readonly isRepeatable?: boolean;
  readonly complaint: string;
  readonly read: (given: unknown) => Value | undefined;
  /** What a wrong value may have been meant to be. */
  readonly guess?: (given: unknown) => string | undefined;
}

function whole(least: number, most: number, placeholder: string, complaint: string): Kind<number> {
  return {
    placeholder,
    complaint,
    read(given) {
      const value = typeof given === 'string' && /^\d+$/.test(given) ? Number(given) : given;
      return Number.isInteger(value) && (value as number) >= least && (value as number) <= most
        ? (value as number)
        : undefined;
    },
  };
}

/** A wrong value as a text to guess from. A list or a map may have none, or an endless one. */
function wordOf(given: unknown): string {
  return typeof given === 'string' || typeof given === 'number' ? String(given) : '';
}

function readTexts(given: unknown): string[] | undefined {
  const list: unknown[] = [given].flat();
  const texts = list.map((each) =>
    typeof each === 'number' || each instanceof RegExp ? String(each) : each,
  );
  return texts.every((each) => typeof each === 'string') ? texts : undefined;
}

const SWITCH: Kind<boolean> = {
  complaint: 'option.wantsBoolean',
  read: (given) =>
    given === true || given === 'true'
      ? true
      : given === false || given === 'false'
        ? false
        : undefined,
  guess(given) {
    const word = wordOf(given);
    if (/^(?:y|yes|on|1)$/i.test(word)) return 'true';
    return /^(?:n|no|off|0)$/i.test(word) ? 'false' : closest(word, ['true', 'false'], 2);
  },
};
const MILLISECONDS: Kind<number> = {
  ...whole(0, Infinity, 'ms', 'option.wantsMilliseconds'),
  guess(given) {
    const [, amount, unit = ''] = /^(\d+(?:\.\d+)?) ?(ms|s|m(?:in)?$)/i.exec(wordOf(given)) ?? [];
    const factor = { ms: 1, s: 1000 }[unit.toLowerCase()] ?? 60_000;
    return amount && String(Math.round(Number(amount) * factor));
  },
};
const COUNT = whole(1, Infinity, 'n', 'option.wantsCount');
const TEXT: Kind<string> = {
  placeholder: '…',
  complaint: 'option.wantsText',
  read: (given) => (typeof given === 'string' && given ? given : undefined),
};
const TEXTS: Kind<string[]> = {
  placeholder: '…',
  isRepeatable: true,
  complaint: 'option.wantsTexts',
  read: readTexts,
};

const LANGUAGES: Kind<string[]> = {
  placeholder: '…',
  isRepeatable: true,
  complaint: 'option.wantsLanguage',
  read(given) {
    const tags =
      readTexts(given)
        ?.flatMap((each) => each.split(','))
        .map(readTag) ?? [];
    return tags.length > 0 && tags.every((tag) => tag !== undefined)
      ? [...new Set(tags)]
      : undefined;
  },
};

const SHARD: Kind<{ index: number; total: number }> = {
  placeholder: 'i/n',
  complaint: 'option.wantsShard',
  read(given) {
    const [index = 0, total = 0] = (
      typeof given === 'string' && /^\d+\/\d+$/.test(given) ? given.split('/') : []
    ).map(Number);
    const isSound = index >= 1 && index <= total && Number.isSafeInteger(total);
    return isSound ? { index, total } : undefined;
  },
};

function roleOf(word: unknown): Role | undefined {
  const name = typeof word === 'string' ? word.replace(/[ -]/, '').toLowerCase() : '';
  return ROLES.find((role) => role.toLowerCase() === name);
}

/** Either way round: `it: [scenario]`, or `scenario: it`. */
const ALIASES: Kind<Settings['aliases']> = {
  complaint: 'option.wantsAliases',
  read(given) {
    if (!isRecord(given)) return undefined;
    const aliases: Partial<Record<Role, string[]>> = {};
    for (const [key, value] of Object.entries(given)) {
      const role = roleOf(key) ?? roleOf(value);
      const words = roleOf(key) ? readTexts(value) : [key];
      if (!role || !words?.every((word) => word.trim())) return undefined;
      (aliases[role] ??= []).push(...words.map((word) => word.trim()));
    }
    return aliases;
  },
  guess: (given) =>
    Object.entries(isRecord(given) ? given : {})
      .filter((pair) => !pair.some(roleOf))
      .flat(2)
      .map((word) => closest(wordOf(word), ROLES, 2))
      .find(Boolean),
};

export const OPTIONS: { readonly [Name in OptionName]-?: Kind<NonNullable<Options[Name]>> } = {
  lang: LANGUAGES,
  reporter: TEXTS,
  verbose: SWITCH,
  grep: TEXTS,
  tag: TEXTS,
  bail: SWITCH,
  timeout: MILLISECONDS,
  strict: SWITCH,
  allowOnly: SWITCH,
  setup: TEXTS,
  watch: SWITCH,
  update: SWITCH,
  shard: SHARD,
  workers: COUNT,
  isolate: SWITCH,
  inProcess: SWITCH,
  maxConcurrency: COUNT,
  translations: TEXT,
  messages: TEXT,
  check: SWITCH,
  prose: SWITCH,
  out: TEXT,
  port: whole(0, 65_535, 'n', 'option.wantsPort'),
  include: TEXTS,
  exclude: TEXTS,
  aliases: ALIASES,
};

export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}
