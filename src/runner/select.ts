import { shapeKey } from '../description/shape.js';
import { type Case, isCase } from '../engine/case.js';
import { activeRuns } from '../engine/context.js';
import type { Select } from '../engine/file-run.js';
import type { Job, Settings } from '../model/job.js';
import { Translator } from '../translation/translator.js';

/** The filter that the settings and a job's lines ask for, if they ask for one. */
export function selectorFor(job: Job, settings: Settings): Select | undefined {
  const filters = [
    job.lines && byLine(job.lines),
    settings.tags.length > 0 && byTag(settings.tags),
    settings.grep.length > 0 && byText(job.path, settings),
  ].filter((filter) => typeof filter === 'function');
  if (filters.length === 0) return undefined;
  return (node, ancestors) => filters.every((filter) => filter(node, ancestors));
}

/** Takes the innermost case that holds a line, with everything beneath it. */
function byLine(lines: readonly number[]): Select {
  return someOf(
    lines.map((line): Select => {
      const known = new WeakMap<Case, boolean>();
      const isInnermost = (node: Case): boolean => {
        if (!known.has(node))
          known.set(node, !node.items.some((item) => isCase(item) && item.holdsLine?.(line)));
        return known.get(node) === true;
      };
      return (node, ancestors) => {
        const chain = [...ancestors.slice(1), node];
        const outside = chain.findIndex((each) => !each.holdsLine?.(line));
        const innermost = outside < 0 ? node : chain[outside - 1];
        return innermost !== undefined && isInnermost(innermost);
      };
    }),
  );
}

function someOf(filters: readonly Select[]): Select {
  return (node, ancestors) => filters.some((filter) => filter(node, ancestors));
}

/** A case needs one of the wanted tags, and none of those with a `!`. */
function byTag(filters: readonly string[]): Select {
  const names = filters
    .flatMap((filter) => filter.split(','))
    .map((name) => name.trim().normalize().toLowerCase())
    .filter(Boolean);
  const wanted = names.filter((name) => !name.startsWith('!'));
  const unwanted = names.filter((name) => name.startsWith('!')).map((name) => name.slice(1).trim());
  return (node, ancestors) => {
    const tags = [...ancestors, node]
      .flatMap(({ head }) => head.tags ?? [])
      .map((tag) => tag.normalize().toLowerCase());
    const hasAny = (list: readonly string[]): boolean => list.some((name) => tags.includes(name));
    return (wanted.length === 0 || hasAny(wanted)) && !hasAny(unwanted);
  };
}

/** Searches a case's description together with its groups', as written and as translated. */
function byText(path: string, settings: Settings): Select {
  const translator = new Translator(settings);
  const tests = settings.grep.map((text): ((name: string) => boolean) => {
    const pattern = grepPattern(text);
    const key = shapeKey(text);
    return (name) => pattern?.test(name) === true || shapeKey(name).includes(key);
  });
  return (node, ancestors) => {
    const file = { path, lang: activeRuns.at(-1)?.lang ?? 'en' };
    const descriptions = [...ancestors.slice(1), node].map(({ head }) => head.description);
    const readings = [
      descriptions.map(({ text }) => text),
      descriptions.map((each) => translator.describe(file, each)),
    ];
    return readings.some((texts) =>
      tests.some((test) => test(texts.join(' ')) || texts.some(test)),
    );
  };
}

/** What no plain sentence holds. A lone `.`, `+`, `?` or bracket is just punctuation. */
const PATTERN_SYNTAX = /^\^|\$$|\||\.[*+]|\\[bdsw]/;

/** The RegExp that a `--grep` text may stand for. Any text is also sought as it is. */
function grepPattern(text: string): RegExp | undefined {
  const [, source, flags] = /^\/(.+)\/([imsu]*)$/s.exec(text) ?? [];
  try {
    if (source !== undefined) return new RegExp(source, flags);
    const pattern = PATTERN_SYNTAX.test(text) ? new RegExp(text, 'i') : undefined;
    // `a || b` is a valid pattern, but one that matches everything.
    return pattern?.test('') ? undefined : pattern;
  } catch {
    return undefined;
  }
}
