import { editDistance } from '../description/closest.js';
import { DIRECTION_MARKS, isWordAt } from '../description/letters.js';
import { MODIFIERS } from '../engine/case.js';
import { readAddedLocales } from '../files/added-locales.js';
import { type Locale, shippedLocale } from '../messages/locales.js';
import { fallbacks } from '../messages/tags.js';
import { type HookRole, type Role, ROLES, type Settings } from '../model/job.js';
import { list } from '../model/list.js';

/** A heading that starts with a keyword. */
export interface Keyed {
  readonly role: Role;
  /** The keyword as written, without its modifiers. */
  readonly word: string;
  /** Perhaps unknown ones too. */
  readonly modifiers: readonly string[];
  /** The description's Markdown. */
  readonly rest: string;
}

export const HEADING_MODIFIERS: readonly string[] = [...MODIFIERS, 'each'];

interface Keyword {
  readonly role: Role;
  readonly word: string;
  /** How it may be written: in any letter case; so only before a colon; or only as it is. */
  readonly strictness: 'keyword' | 'alias' | 'exact';
  readonly modifier?: string;
}

const KEYWORDS: Record<Role, string> = {
  top: 'top',
  describe: 'describe',
  context: 'context',
  it: 'it',
  beforeEach: 'before each',
  afterEach: 'after each',
  beforeAll: 'before all',
  afterAll: 'after all',
};

const ALIASES: Record<Role, readonly string[]> = {
  top: ['world'],
  describe: ['spec'],
  context: [],
  it: ['test', 'they', 'should', 'expect'],
  beforeEach: ['beforeEach', 'before', 'setup'],
  afterEach: ['afterEach', 'after', 'teardown'],
  beforeAll: ['beforeAll'],
  afterAll: ['afterAll'],
};

const PREFIXED: readonly Keyword[] = [
  { word: 'xit', role: 'it', strictness: 'keyword', modifier: 'skip' },
  { word: 'xtest', role: 'it', strictness: 'keyword', modifier: 'skip' },
  { word: 'xdescribe', role: 'describe', strictness: 'keyword', modifier: 'skip' },
  { word: 'xcontext', role: 'context', strictness: 'keyword', modifier: 'skip' },
  { word: 'xtop', role: 'top', strictness: 'keyword', modifier: 'skip' },
  { word: 'fit', role: 'it', strictness: 'exact', modifier: 'only' },
  { word: 'fdescribe', role: 'describe', strictness: 'exact', modifier: 'only' },
];

export function isHook(role: Role): role is HookRole {
  return role.startsWith('before') || role.startsWith('after');
}

function fold(word: string): string {
  return word.normalize().replace(/\s+/g, ' ').replaceAll('’', "'").toLowerCase();
}

const AFTER_WORD = /^((?:\.[\p{L}\d]+)*)([*_]*)(\s?[:：])?([*_]*)(\s*)/u;

/** A heading struck through whole, perhaps inside emphasis. */
const STRUCK = /^([*_]{0,3})~~(?!.*~~.*~~)(.+)~~\1$/s;

const LINKED = /^\[.*\][([]/s;

/** The keywords of one page. */
export class Vocabulary {
  /** By the first letter, longest first. */
  readonly #byInitial = new Map<string, (Keyword & { pattern: RegExp })[]>();
  /** The keywords proper, without the aliases. */
  readonly #spelledOut = new Set<string>();

  constructor(lang: string, aliases: Settings['aliases'], added?: ReadonlyMap<string, Locale>) {
    const locales = lang === 'en' ? [] : fallbacks(lang).map(shippedLocale);
    const local = [...locales, ...(added?.values() ?? [])].map((locale) => locale?.keywords);
    const all = ROLES.flatMap((role): Keyword[] => [
      ...[KEYWORDS[role], ...local.flatMap((words) => words?.[role] ?? [])].map(
        (word) => ({ role, word, strictness: 'keyword' }) as const,
      ),
      ...[...ALIASES[role], ...(aliases[role] ?? [])].map(
        (word) => ({ role, word, strictness: 'alias' }) as const,
      ),
    ]);
    for (const keyword of [...all, ...PREFIXED].sort((a, b) => b.word.length - a.word.length)) {
      const forms = [...new Set([keyword.word.normalize(), keyword.word.normalize('NFD')])];
      const source = forms.map((form) =>
        form
          .replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
          .replace(/\s+/g, '\\s+')
          .replace(/['’]/g, "['’]"),
      );
      if (keyword.strictness === 'keyword') this.#spelledOut.add(keyword.word);
      const initial = initialOf(keyword.word);
      const entry = { ...keyword, pattern: new RegExp(`^(?:${source.join('|')})`, 'i') };
      this.#byInitial.set(initial, [...(this.#byInitial.get(initial) ?? []), entry]);
    }
  }

  /** Undefined for a plain heading. */
  read(heading: string): Keyed | undefined {
    const plain = withoutLeadingMarks(heading).trim();
    const struck = plain.includes('~~') ? STRUCK.exec(plain)?.[2] : undefined;
    const text = struck ?? plain;
    const keyed = LINKED.test(text) ? this.#readLinked(text) : this.#readStart(text);
    return keyed && struck ? { ...keyed, modifiers: [...keyed.modifiers, 'skip'] } : keyed;
  }

  /** `[it works](…)` is a case. Link texts such as `[IT rules]` and `[test data]` are titles. */
  #readLinked(text: string): Keyed | undefined {
    const keyed = this.#readStart(text.slice(1));
    const isCase = keyed?.role === 'it' && this.#spelledOut.has(keyed.word);
    return isCase ? { ...keyed, rest: `[${keyed.rest}` } : undefined;
  }

  #readStart(text: string): Keyed | undefined {
    const emphasis = text.slice(0, text.search(/[^*_]|$/));
    const start = text.slice(emphasis.length);
    for (const keyword of this.#byInitial.get(initialOf(start)) ?? []) {
      const word = keyword.pattern.exec(start)?.[0];
      const keyed = word && readKeyword(keyword, word, start.slice(word.length), emphasis);
      if (keyed) return keyed;
    }
    return undefined;
  }

  /** The keyword of a case that a word is at most one slip away from. */
  nearest(word: string): string | undefined {
    const keywords = [...this.#byInitial.values()].flat().filter(({ role }) => !isHook(role));
    return keywords
      .sort(
        (a, b) =>
          Number(b.role === 'it') - Number(a.role === 'it') ||
          Number(!b.modifier) - Number(!a.modifier),
      )
      .find((keyword) => editDistance(fold(word), fold(keyword.word)) <= 1)?.word;
  }
}

type VocabularySettings = Pick<Settings, 'root' | 'aliases' | 'messages'>;

const vocabularies = new Map<string, Vocabulary>();

export function vocabularyOf(
  lang: string,
  { root, aliases, messages }: VocabularySettings,
): Vocabulary {
  const key = JSON.stringify([lang, root, aliases, messages]);
  let vocabulary = vocabularies.get(key);
  if (!vocabulary) {
    vocabulary = new Vocabulary(lang, aliases, readAddedLocales(root, messages, lang));
    vocabularies.set(key, vocabulary);
  }
  return vocabulary;
}

/** Direction marks in or around the first word. Those further on may belong to a value. */
function withoutLeadingMarks(heading: string): string {
  if (heading.search(DIRECTION_MARKS) < 0) return heading;
  return heading.replace(/^[^\s"'`]*\s?/, (start) => start.replace(DIRECTION_MARKS, ''));
}

function initialOf(text: string): string {
  const first = text.charAt(0);
  return (first < '\x80' ? first : first.normalize('NFD').charAt(0)).toLowerCase();
}

function readKeyword(
  keyword: Keyword,
  word: string,
  after: string,
  emphasis: string,
): Keyed | undefined {
  const { role, strictness, modifier } = keyword;
  // A short cut for most headings: the keyword as it is spelled, a space, and a description.
  if (word === keyword.word && !modifier && !emphasis && /^ [^\s:：]/.test(after) && !isHook(role))
    return { role, word, modifiers: list(), rest: after.slice(1) };
  const [taken = '', chain = '', closing, colon, closingLate, space] = AFTER_WORD.exec(after) ?? [];
  const isExact = word.normalize() === keyword.word.normalize();
  if (!isExact && (strictness === 'exact' || (strictness === 'alias' && !colon))) return undefined;
  const text = after.slice(taken.length);
  // In `**it works**`, the emphasis closes in the description.
  const isClosed = emphasis !== '' && [closing, closingLate].some(Boolean);
  const rest = text && (isClosed ? '' : emphasis + (space ? '' : (closingLate ?? ''))) + text;

  if (isHook(role)) {
    const isOneWordAlias = strictness === 'alias' && !/\s/.test(keyword.word);
    if (isWordAt(after, 0) || (isOneWordAlias && !colon && (text || chain))) return undefined;
    return { role, word, modifiers: chain === '.skip' ? ['skip'] : [], rest };
  }
  if (!text || !(space || colon)) return undefined;
  const modifiers = chain
    .split('.')
    .slice(1)
    .map((name) => name.toLowerCase());
  return { role, word, modifiers: modifier ? [modifier, ...modifiers] : modifiers, rest };
}
