const RENAMED: Readonly<Record<string, string>> = { no: 'nb', c: 'en', posix: 'en' };
const CHINESE_SCRIPTS: Readonly<Record<string, string>> = {
  TW: 'Hant',
  HK: 'Hant',
  MO: 'Hant',
  CN: 'Hans',
  SG: 'Hans',
};

/** Reads a language tag as people type it (`pt_br`, `de_DE.UTF-8`). Undefined if it is none. */
export function readTag(typed: string): string | undefined {
  const [first = '', ...rest] = typed
    .trim()
    .replace(/[.@].*/s, '')
    .toLowerCase()
    .split(/[-_]/);
  const language = Object.hasOwn(RENAMED, first) ? (RENAMED[first] ?? first) : first;
  if (!/^[a-z]{2,3}$/.test(language)) return undefined;
  if (rest.length === 0) return language;
  const tag = [language, ...rest.map(caseSubtag)].join('-');
  try {
    Intl.getCanonicalLocales(tag);
    return tag;
  } catch {
    return undefined;
  }
}

function caseSubtag(subtag: string): string {
  if (subtag.length === 2) return subtag.toUpperCase();
  return subtag.length === 4 ? subtag.charAt(0).toUpperCase() + subtag.slice(1) : subtag;
}

/** The tag and the ever more general ones to try after it: `zh-Hant-HK`, `zh-Hant`, `zh`. */
export function fallbacks(tag: string): string[] {
  const parts = tag.split('-');
  const tags = parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('-'));
  const script = parts[0] === 'zh' ? CHINESE_SCRIPTS[parts[1] ?? ''] : undefined;
  if (script) tags.splice(-1, 0, `zh-${script}`);
  return tags;
}

/** Whether a text in one language needs no translation for a reader of another. */
export function isReadableIn(textLang: string, lang: string): boolean {
  const [text, reader] = [textLang, lang].map((tag) => new Intl.Locale(tag).maximize());
  return text?.language === reader?.language && text?.script === reader?.script;
}

export function isRightToLeft(tag: string): boolean {
  return /^(?:ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)(?!\w|-Latn)|-(?:Arab|Hebr)\b/.test(tag);
}

/** The language that the environment asks for, by POSIX's order of precedence. */
export function systemTag(env: NodeJS.ProcessEnv): string | undefined {
  const typed = [env.LC_ALL, env.LC_MESSAGES, env.LANG].find(Boolean);
  if (typed) return readTag(typed);
  const hasOwnSetting = process.platform === 'win32' || process.platform === 'darwin';
  return hasOwnSetting ? readTag(new Intl.DateTimeFormat().resolvedOptions().locale) : undefined;
}
