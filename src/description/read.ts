import type { Env } from 'markdown-it';
import type { Description, Written } from '../model/description.js';
import { type Message, message } from '../model/message.js';
import { reasonOf } from '../problems/fault.js';
import { columnKey, readColumnName } from './columns.js';
import { type Extractor, registeredReader } from './extractors.js';
import { readCodeSpan, readJson } from './json.js';
import { foldSpace, isWordAt } from './letters.js';
import { type Link, linkFinder } from './links.js';
import { dropMarkup } from './markdown.js';
import { readNumber } from './numbers.js';
import type { Reader, Scan, Value } from './scan.js';
import { readString } from './strings.js';
import { readWord, WORD } from './words.js';

const BUILT_IN: readonly Reader[] = [readNumber, readString, readCodeSpan, readJson, readWord];

export interface ReadOptions {
  readonly lang: string;
  readonly extractors?: readonly Extractor[];
  /** The page's link references. Given for Markdown; a script's title is plain text. */
  readonly markup?: Env;
  /** The keys of the columns that the text may name. Without them, `$name` is text. */
  readonly columns?: ReadonlySet<string>;
}

/** A value and how it is written. For a column, a row has yet to supply both. */
export interface Slot {
  readonly text: string;
  readonly value: unknown;
  readonly number?: string;
  readonly code?: string;
  /** The column's name as the description spells it. */
  readonly column?: string;
  /** The value is a JSON array or object, which code can change and a copy can stand for. */
  readonly isData?: boolean;
}

/** A description in parts: `texts` has the text before each slot, and after the last. */
export interface Reading {
  readonly texts: readonly string[];
  readonly slots: readonly Slot[];
  readonly links: readonly string[];
  /** The first mistake, and its offset in the source. */
  readonly fault?: { readonly message: Message; readonly offset: number };
}

/** Stands for a value while the text around it is cleaned. Markdown never holds one. */
const HOLE = '\0';
/** Plain letters and spaces start no value, apart from the words that `readWord` knows. */
const PLAIN_END = new RegExp(`(?=[^a-zA-Z ]|${WORD.source}|$)`, 'g');

export function readDescription(source: string, options: ReadOptions): Reading {
  const reading = scanText(source, options);
  const texts = options.markup ? clean(reading.texts, foldSpace) : reading.texts;
  return texts === reading.texts ? reading : { ...reading, texts };
}

/** Leaves the Markdown between the values as it is. */
function scanText(source: string, options: ReadOptions): Reading {
  const { lang, extractors = [], markup, columns } = options;
  const scan: Scan = { text: source, lang, inCall: false, numberEnd: -2, missing: new Set() };
  const readRegistered = extractors.length > 0 ? registeredReader(source, extractors) : undefined;
  const findLink = markup && source.includes('[') ? linkFinder(source, markup) : undefined;
  const texts: string[] = [];
  const slots: Slot[] = [];
  const links: string[] = [];
  const brackets: boolean[] = [];
  let fault: Reading['fault'];
  let link: Link | undefined;
  let text = '';
  let index = 0;

  const keep = (end: number): void => {
    text += source.slice(index, end);
    index = end;
  };
  const take = ({ end, value, number, code, isData }: Value, column?: string): void => {
    texts.push(text);
    slots.push({ text: source.slice(index, end), value, number, code, column, isData });
    text = '';
    index = end;
  };
  const refuse = (sentence: Message): void => {
    fault ??= { message: sentence, offset: index };
  };

  while (index < source.length) {
    PLAIN_END.lastIndex = index;
    if (!readRegistered && PLAIN_END.test(source)) keep(PLAIN_END.lastIndex);
    if (index === source.length) break;
    if (link && index >= link.textEnd) {
      if (index === link.textEnd) index = link.end;
      link = undefined;
      continue;
    }
    const character = source.charAt(index);
    const registered = readRegistered?.(index);
    const opened = character === '[' && !link && !registered ? findLink?.(index) : undefined;
    const named = columns && character === '$' && readColumnName(source, index, columns);

    if (named) {
      if (!columns.has(columnKey(named.name)))
        refuse(message('row.noColumn', { name: named.name }));
      take({ end: named.end, value: undefined }, named.name);
    } else if (registered && 'value' in registered) take(registered);
    else if (registered) {
      const { failed, error, end } = registered;
      refuse(message('value.castFailed', { name: failed.name, reason: reasonOf(error) }));
      keep(end);
    } else if (opened) {
      if (/(?<!\\)!$/.test(text.slice(-2))) text = text.slice(0, -1);
      else links.push(opened.target);
      link = opened;
      index += 1;
    } else if (character === '\\' && /[!-/:-@[-`{-~]/.test(source.charAt(index + 1))) {
      keep(index + 2);
    } else {
      const entity =
        markup && character === '&' && /^&#?\w+;/.exec(source.slice(index, index + 34));
      const found = entity ? { end: index + entity[0].length } : readBuiltIn(scan, index);
      if (found && 'value' in found) take(found);
      else {
        if (found?.fault) refuse(found.fault);
        if (character === '(') brackets.push(scan.inCall || isWordAt(source, index - 1));
        if (character === ')') brackets.pop();
        scan.inCall = brackets.at(-1) ?? false;
        keep(found?.end ?? index + 1);
      }
    }
  }
  texts.push(text);
  return { texts, slots, links, fault };
}

function readBuiltIn(scan: Scan, index: number): ReturnType<Reader> {
  let found;
  for (let at = 0; !found && at < BUILT_IN.length; at += 1) found = BUILT_IN[at]?.(scan, index);
  return found;
}

function clean(texts: readonly string[], tidy: (text: string) => string): readonly string[] {
  const joined = texts.join(HOLE);
  if (!/[^\w\0 ,.-]|_|^ | $| {2}/.test(joined)) return texts;
  const cleaned = tidy(dropMarkup(joined)).split(HOLE);
  return cleaned.length === texts.length ? cleaned : texts;
}

/** Puts a reading together. `slots` replaces its own, once a row has filled the columns in. */
export function toDescription({ texts, slots: own }: Reading, slots = own): Description {
  let text = texts[0] ?? '';
  let shape = text;
  const values = slots.map((slot, index): Written => {
    const start = text.length;
    const after = texts[index + 1] ?? '';
    text += slot.text + after;
    shape += `$${index + 1}${after}`;
    return { text: slot.text, start, number: slot.number, column: slot.column };
  });
  return { text, shape, values };
}

/** A cell that is one value as a whole is that value; any other is its text. */
export function readCell(source: string, options: ReadOptions): Slot & Pick<Reading, 'fault'> {
  const reading = scanText(source, options);
  const { slots, fault } = reading;
  // Its text may be a string for the code, so only the ends are tidied.
  const texts = clean(reading.texts, (text) => text.trim());
  const [slot] = slots;
  if (slot && slots.length === 1 && !fault && foldSpace(texts.join('')) === '') return slot;
  const { text } = toDescription({ ...reading, texts });
  return { text, value: text, fault };
}
