import { DIRECTION_MARKS } from '../description/letters.js';
import { isRecord, readYaml } from '../files/yaml.js';
import { readTag } from '../messages/tags.js';
import { message } from '../model/message.js';
import type { Problem } from '../model/problem.js';
import { Fault, malformed } from '../problems/fault.js';

export interface FrontMatter {
  /** How many lines it takes, with its fences. */
  readonly length: number;
  readonly lang?: string;
  readonly timeout?: number;
  readonly tags: readonly string[];
  readonly keywords?: boolean;
  readonly title?: string;
  readonly faults: readonly Problem[];
}

const NONE: FrontMatter = { length: 0, tags: [], faults: [] };

export function readFrontMatter(lines: readonly string[], file: string): FrontMatter {
  if (!lines[0]?.includes('---') || plainLine(lines[0]) !== '---') return NONE;
  const end = lines.findIndex(
    (line, index) => index > 0 && /^(?:---|\.\.\.)$/.test(plainLine(line)),
  );
  const body = lines.slice(1, Math.max(end, 0)).map(plainLine);
  // Two rules with Markdown between them are no front matter, and must not hide its headings.
  const first = body.find((line) => line.trim() && !line.startsWith('#'));
  if (end < 0 || !(first ? /^(?:\s*\{|[^`~|>]*:(?:\s|$))/.test(first) : !body.join('').trim()))
    return NONE;

  const length = end + 1;
  try {
    const { value, placeOf } = readYaml(body.join('\n'), file, { firstLine: 2 });
    const fields = isRecord(value) ? value : {};
    const faults: Problem[] = [];
    const field = <Value>(
      name: string,
      key: string,
      read: (value: unknown) => Value | undefined,
    ): Value | undefined => {
      const given = fields[name] ?? undefined;
      const result = given === undefined ? undefined : read(given);
      if (given !== undefined && result === undefined) {
        faults.push(malformed(message(key, { name }), placeOf(name)));
      }
      return result;
    };
    return {
      length,
      lang: field('lang', 'option.wantsLanguage', (given) =>
        typeof given === 'string' ? readTag(given) : undefined,
      ),
      timeout: field('timeout', 'option.wantsMilliseconds', (given) =>
        typeof given === 'number' && given >= 0 ? given : undefined,
      ),
      // Site generators use these two keys too, in forms of their own, so no form is an error.
      keywords: typeof fields.keywords === 'boolean' ? fields.keywords : undefined,
      tags: [fields.tags]
        .flat()
        .flatMap((tag) =>
          typeof tag === 'string' || typeof tag === 'number' ? splitTags(String(tag)) : [],
        ),
      title: typeof fields.title === 'string' ? fields.title : undefined,
      faults,
    };
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return { ...NONE, length, faults: [error.problem] };
  }
}

/** YAML knows only the plain space, and would take a direction mark for part of a key or value. */
function plainLine(line: string): string {
  return line
    .replace(DIRECTION_MARKS, '')
    .trimEnd()
    .replace(/^[\p{Zs}-]*(?:[\w-]+:\p{Zs}+)?/u, (start) => start.replace(/\p{Zs}/gu, ' '));
}

export function splitTags(list: string): string[] {
  return list
    .split(/[,，、،]/)
    .map((tag) => tag.replaceAll('`', '').replace(DIRECTION_MARKS, '').trim())
    .filter(Boolean);
}
