import { readdirSync } from 'node:fs';
import path from 'node:path';
import type { Locale } from '../messages/locales.js';
import { fallbacks, readTag } from '../messages/tags.js';
import { message } from '../model/message.js';
import { relativePath } from '../platform/paths.js';
import { Fault, reasonOf } from '../problems/fault.js';
import { readText } from './text.js';
import { isRecord, readYaml } from './yaml.js';

/** The files in a `--messages` folder that a language can fall back on, by tag. */
export function readAddedLocales(
  root: string,
  folder: string | undefined,
  lang: string,
): Map<string, Locale> {
  const locales = new Map<string, Locale>();
  if (folder === undefined) return locales;
  const wanted = [...fallbacks(lang), 'en'];
  for (const name of list(root, folder)) {
    const tag = /\.(?:ya?ml|json)$/i.test(name) ? readTag(name) : undefined;
    if (tag === undefined || !wanted.includes(tag)) continue;
    const file = relativePath(root, path.join(folder, name));
    locales.set(tag, readLocale(root, file));
  }
  return locales;
}

/** Throws a located Fault unless the file has the form of ours: sections that hold texts. */
function readLocale(root: string, file: string): Locale {
  const { value, placeOf } = readYaml(readText(root, file).text, file, { textOnly: true });
  const entriesOf = (node: unknown, ...keys: string[]): [string, unknown][] => {
    if (node && !isRecord(node)) throw new Fault(message('file.notMap'), { at: placeOf(...keys) });
    return Object.entries(node ?? {}).filter(([key]) => !key.startsWith('@'));
  };
  const readEntry = (node: unknown, keys: string[]): unknown => {
    const isList = keys[0] === 'keywords';
    if (isRecord(node) && !isList) return readSection(node, keys);
    const texts = (isList ? [node].flat() : [node]).filter(Boolean);
    if (!texts.every((text) => typeof text === 'string'))
      throw new Fault(message('table.notText'), { at: placeOf(...keys) });
    return isList ? texts.map((text) => text.trim()).filter(Boolean) : texts[0];
  };
  // An entry that is still empty must not replace a shipped one.
  const readSection = (node: unknown, keys: string[]): Record<string, unknown> =>
    Object.fromEntries(
      entriesOf(node, ...keys)
        .map(([key, entry]) => [key, readEntry(entry, [...keys, key])] as const)
        .filter(([, entry]) => entry !== undefined),
    );
  return Object.fromEntries(
    entriesOf(value).map(([name, section]) => [name, readSection(section, [name])]),
  );
}

function list(root: string, folder: string): string[] {
  try {
    return readdirSync(path.resolve(root, folder)).sort();
  } catch (error) {
    throw new Fault(message('file.unreadable', { file: folder }), { detail: reasonOf(error) });
  }
}
