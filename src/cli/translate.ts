import { writeAtomically } from '../files/write.js';
import { type Message, message } from '../model/message.js';
import { formatPlace } from '../model/place.js';
import { Fault } from '../problems/fault.js';
import type { Reader } from '../reporters/reader.js';
import { isolate, oneLine } from '../reporters/terminal.js';
import { extendTable, isExtension } from '../translation/extend.js';
import { examine, type Gap } from '../translation/gaps.js';
import type { Finding } from '../translation/review.js';
import { readTranslationTable } from '../translation/table.js';
import type { Call } from './command.js';
import { err, out } from './console.js';
import { survey } from './survey.js';

export async function translate(call: Call): Promise<number> {
  const { options, root, reader } = call;
  const { translations, messages, aliases = {}, prose = false } = options;
  if (!options.lang) throw new Fault(message('cli.noLanguage'));
  const { run, isWhole } = await survey({
    ...call,
    options: { ...options, grep: [], tag: [], shard: undefined },
  });
  const tell = (sentence: Message, sink = out): void =>
    sink.write(`${oneLine(reader.say(sentence))}\n`);
  if (run.files.length === 0) {
    tell(message('run.nothingFound'), err);
    return 1;
  }

  let isSound = isWhole;
  for (const lang of options.lang) {
    const settings = { root, lang, translations, messages, aliases };
    const { gaps, missing, findings } = examine(run.files, settings, prose);
    const shown = options.check ? [...missing, ...findings] : findings;
    for (const finding of shown) err.write(`${lineFor(finding, reader)}\n`);
    if (options.check) {
      const count = shown.filter(({ isWarning }) => !isWarning).length;
      if (count > 0) tell(message('cli.tablesWrong', { lang, count }));
      // A page that could not be read may have cases that no table knows of.
      else if (isWhole) tell(message('cli.tablesWhole', { lang }));
      isSound &&= count === 0;
      continue;
    }
    if (gaps.length === 0 && isWhole) tell(message('cli.noRowsAdded', { lang }));
    for (const gap of gaps) {
      const isFilled = fillGap(gap, lang, root);
      if (isFilled) tell(message('cli.rowsAdded', { file: gap.path, count: gap.needs.size }));
      else tell(message('table.notExtended', { file: gap.path }), err);
      isSound &&= isFilled;
    }
  }
  return isSound ? 0 : 1;
}

/** In the form that editors and CI services turn into a link. */
function lineFor({ problem, isWarning }: Finding, { say }: Reader): string {
  const text = [say(problem.message), problem.detail ?? []].flat().join(' ');
  const sentence = oneLine(isWarning ? say(message('label.warning', { text })) : text);
  const place = problem.at ? `${oneLine(formatPlace(problem.at))}: ` : '';
  return place + (err.columns === undefined ? sentence : isolate(sentence));
}

/** False if the table is too broken to be extended. It is then left as it is. */
function fillGap({ path, exists, sourceLang, needs }: Gap, lang: string, root: string): boolean {
  const table = exists ? readTranslationTable(root, path) : undefined;
  if (table && !table.file) return false;
  const bytes = extendTable(table, [...needs.values()], [sourceLang, lang]);
  if (!isExtension(readTranslationTable(root, path, bytes), table, needs.size)) return false;
  writeAtomically(root, path, bytes);
  return true;
}
