import { shapeKey } from '../description/shape.js';
import { readText } from '../files/text.js';
import { writeAtomically } from '../files/write.js';
import { message } from '../model/message.js';
import { formatPlace } from '../model/place.js';
import type { FileResult } from '../model/result.js';
import { vocabularyOf } from '../page/keywords.js';
import { parseSource } from '../page/source.js';
import { Fault } from '../problems/fault.js';
import { oneLine } from '../reporters/terminal.js';
import { extendTable } from '../translation/extend.js';
import { type Need, proseOf, shapesOf } from '../translation/needs.js';
import { type Finding, Review } from '../translation/review.js';
import { subpageFolders, tablesIn } from '../translation/subpages.js';
import { readTranslationTable } from '../translation/table.js';
import { Translator, type TranslatorOptions } from '../translation/translator.js';
import type { Call } from './command.js';
import { err, out } from './console.js';
import { survey } from './survey.js';

/** The rows that one table lacks. */
interface Gap {
  readonly sourceLang: string;
  readonly needs: Map<string, Need>;
}

export async function translate(call: Call): Promise<number> {
  const { options, root, reader } = call;
  if (!options.lang) throw new Fault(message('cli.noLanguage'));
  const { run, isWhole } = await survey({
    ...call,
    options: { ...options, grep: [], tag: [], shard: undefined },
  });
  if (run.files.length === 0) err.write(`${reader.say(message('run.nothingFound'))}\n`);
  let isSound = isWhole && run.files.length > 0;

  for (const lang of options.lang) {
    const { translations, messages, aliases = {} } = options;
    const { gaps, findings } = examine(
      run.files,
      { root, lang, translations, messages, aliases },
      call,
    );
    for (const { problem, isWarning } of findings) {
      const place = problem.at ? `${formatPlace(problem.at)}: ` : '';
      const text = [reader.say(problem.message), problem.detail ?? []].flat().join(' ');
      err.write(
        `${oneLine(place + (isWarning ? reader.say(message('label.warning', { text })) : text))}\n`,
      );
    }
    const errors = findings.filter(({ isWarning }) => !isWarning).length;
    if (options.check) {
      out.write(
        `${reader.say(errors > 0 ? message('cli.tablesWrong', { lang, count: errors }) : message('cli.tablesWhole', { lang }))}\n`,
      );
      isSound &&= errors === 0;
    } else isSound = fillGaps(gaps, lang, call) && isSound;
  }
  return isSound ? 0 : 1;
}

function examine(
  files: readonly FileResult[],
  settings: TranslatorOptions,
  { options }: Call,
): { gaps: Map<string, Gap>; findings: Finding[] } {
  const { root, lang } = settings;
  const review = new Review(new Translator(settings));
  const gaps = new Map<string, Gap>();
  const missing: Finding[] = [];
  for (const file of files) {
    if (file.lang === lang || file.children.length === 0) continue;
    const { text } = readText(root, file.path);
    review.addPage(file, text);
    const isProse = (heading: string): boolean =>
      file.kind === 'document' || !vocabularyOf(file.lang, settings).read(heading);
    const prose =
      options.prose && file.kind !== 'script'
        ? proseOf(parseSource(text, file.path, root), isProse)
        : [];
    const folders = subpageFolders(file.path);
    const target =
      folders.flatMap((folder) => tablesIn(root, folder).get(lang) ?? [])[0] ??
      `${folders[0]}/${lang}.md`;
    const gap = gaps.get(target) ?? { sourceLang: file.lang, needs: new Map<string, Need>() };
    const told = new Set<string>();
    for (const need of [...shapesOf(file), ...prose].sort((a, b) => a.at.line - b.at.line)) {
      const { state, at = need.at } = review.stateOf(file, need);
      const key = shapeKey(need.key);
      if (state === 'translated' || told.has(key)) continue;
      told.add(key);
      if (state === 'absent' && !gap.needs.has(key))
        gaps.set(target, gap).get(target)?.needs.set(key, need);
      const sentence = message('table.missing', {
        key: need.key,
        file: state === 'empty' ? at.file : target,
      });
      if (options.check)
        missing.push({ problem: { kind: 'error', message: sentence, at }, isWarning: false });
    }
  }
  return { gaps, findings: [...missing, ...review.findings()] };
}

/** False if a table is too broken to be extended. It is then left as it is. */
function fillGaps(gaps: ReadonlyMap<string, Gap>, lang: string, { root, reader }: Call): boolean {
  let isDone = true;
  for (const [file, { sourceLang, needs }] of gaps) {
    const exists = [...tablesIn(root, file.slice(0, file.lastIndexOf('/'))).values()]
      .flat()
      .includes(file);
    const table = exists ? readTranslationTable(root, file) : undefined;
    if (table && !table.file) isDone = false;
    else {
      writeAtomically(root, file, extendTable(table, [...needs.values()], [sourceLang, lang]));
      out.write(`${reader.say(message('cli.rowsAdded', { file, count: needs.size }))}\n`);
    }
  }
  if (gaps.size === 0) out.write(`${reader.say(message('cli.noRowsAdded', { lang }))}\n`);
  return isDone;
}
