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
    const { value, placeAt } = readYaml(readText(root, file).text, file, { textOnly: true });
    if (isRecord(value)) locales.set(tag, value);
    else if (value) throw new Fault(message('file.notMap'), { at: placeAt(0) });
  }
  return locales;
}

function list(root: string, folder: string): string[] {
  try {
    return readdirSync(path.resolve(root, folder));
  } catch (error) {
    throw new Fault(message('file.unreadable', { file: folder }), { detail: reasonOf(error) });
  }
}
