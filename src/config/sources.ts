// Where the configuration is, and what its files hold before it is checked.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { namesIn } from '../files/discover.js';
import { placeOfJsonError } from '../files/json.js';
import { decodeText, readBytes, readText } from '../files/text.js';
import { readYaml } from '../files/yaml.js';
import { message } from '../model/message.js';
import type { Place } from '../model/place.js';
import { relativePath } from '../platform/paths.js';
import { excerptOf } from '../problems/excerpt.js';
import { type Details, Fault } from '../problems/fault.js';

/** Where several of them set one key, the last wins. */
export const CONFIG_FILES = ['package.json', 'specpage.config.yml', 'specpage.config.yaml'];

/** Other tools read such files, so someone will write one and take its settings for granted. */
const UNREAD_FILE = /^specpage\.config\.(?:json[c5]?|toml|[cm]?[jt]s)$/;

export interface Source {
  readonly value: unknown;
  /** The place and excerpt of a key, or of the whole. */
  readonly locate: (...keys: string[]) => Details;
}

/** The nearest folder that is the top of a project: `root` itself, or one above it. */
export function configFolder(root: string): string {
  for (let folder = root; ; folder = path.dirname(folder)) {
    if ([...CONFIG_FILES, '.git'].some((name) => existsSync(path.join(folder, name))))
      return folder;
    // Only now, since the top of a drive or a share may itself be the project.
    if (folder === path.dirname(folder)) return root;
  }
}

/** Throws a located Fault for a file that cannot be parsed. */
export function readSources(root: string, folder: string): Source[] {
  const fileOf = (name: string): string => relativePath(root, path.join(folder, name));
  const unread = namesIn(folder).find((name) => UNREAD_FILE.test(name));
  if (unread) throw new Fault(message('option.unreadFile', { file: fileOf(unread) }));
  return CONFIG_FILES.filter((name) => existsSync(path.join(folder, name))).map((name) =>
    (name === 'package.json' ? readManifest : readYamlSource)(root, fileOf(name)),
  );
}

function near(text: string, at: Place): Details {
  return { at, excerpt: excerptOf(text.split('\n'), at.line), malformed: true };
}

function readYamlSource(root: string, file: string): Source {
  // A no-break space, pasted from a web page, would make YAML read an entry as one long key.
  const text = readText(root, file).text.replace(/(?<=^|:|^[^\S\n]*-)[^\S\n\t]+/gm, (spaces) =>
    ' '.repeat(spaces.length),
  );
  try {
    const { value, document, placeOf, placeAt } = readYaml(text, file);
    // `tag: !slow` is an empty value with a YAML tag, and would select nothing of what was meant.
    const tagged = document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
    if (tagged)
      throw new Fault(message('file.yaml'), { at: placeAt(tagged.pos[0]), detail: tagged.message });
    return { value, locate: (...keys) => near(text, placeOf(...keys)) };
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const { message: sentence, at, detail } = error.problem;
    if (typeof sentence === 'string' || !at) throw error;
    throw new Fault(sentence, { ...near(text, at), detail });
  }
}

function readManifest(root: string, file: string): Source {
  const bytes = readBytes(root, file);
  // As for npm, a stray byte in an author's name does not spoil the file.
  const text = bytes[0] === 0x7b ? bytes.toString() : decodeText(bytes, file).text;
  // The YAML parser is loaded only to say where a mistake is.
  const locate = (...keys: string[]): Details =>
    near(text.replaceAll('\r', ''), readYaml(text, file).placeOf('specpage', ...keys));
  if (!text.includes('"specpage"')) return { value: undefined, locate };
  try {
    return { value: (JSON.parse(text) as { specpage?: unknown }).specpage, locate };
  } catch (error) {
    const at = placeOfJsonError(text, file, error);
    throw new Fault(message('file.json'), near(text.replaceAll('\r', ''), at));
  }
}
