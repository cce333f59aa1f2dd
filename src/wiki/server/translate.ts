import { shapeKey } from '../../description/shape.js';
import { writeAtomically } from '../../files/write.js';
import { message } from '../../model/message.js';
import { Fault } from '../../problems/fault.js';
import { misfit } from '../../translation/fill.js';
import { readTranslationTable, type TranslationTable } from '../../translation/table.js';
import { parseTemplate } from '../../translation/template.js';
import type { Draft } from '../browser/protocol.js';
import { Edition } from '../site/edition.js';
import type { Page } from '../site/page.js';
import { phraseOf, phrasesOf, tableOf } from '../site/phrases.js';
import { preview, tableEditor } from '../view/editor.js';
import { View } from '../view/view.js';
import { DraftReader } from './draft-reader.js';
import { type Change, fillTable } from './fill-table.js';
import { Refusal } from './refusal.js';
import { checkVersion, readStored, refuseToEdit, type Stored } from './stored.js';
import type { Task, Tool } from './tool.js';

interface Desk {
  readonly page: Page;
  /** A new one, which reads the tables as they are now. */
  readonly edition: Edition;
  readonly file: string;
  readonly stored: Stored;
  readonly table?: TranslationTable;
}

function deskOf({ view, path }: Task): Desk {
  const { site } = view;
  const page = site.pages.get(path);
  if (!page || site.positionOf(page) === undefined) throw refuseToEdit(path);
  const edition = new Edition(site, view.edition.lang);
  const file = tableOf(edition, page);
  const stored = readStored(site.settings.root, file);
  const table = stored.version ? readTranslationTable(site.settings.root, file) : undefined;
  const [fault] = table && !table.file ? table.faults : [];
  if (fault && typeof fault.message !== 'string') throw new Fault(fault.message, fault);
  return { page, edition, file, stored, table };
}

/** Refuses a translation that the report would have to pass over. */
function changesOf({ page, edition, file }: Desk, { rows = [] }: Draft): Change[] {
  const known = new Map(
    phrasesOf(edition, page, file).map((each) => [shapeKey(each.need.key), each]),
  );
  const changes = [...new Map(rows)].map(([key, typed]): Change => {
    // The page may have lost a text since the editor opened. Its translation is kept all the same.
    const need = { key, at: { file: page.path, line: 1, column: 1 }, descriptions: [] };
    const phrase = known.get(shapeKey(key)) ?? phraseOf(edition, page, file, need);
    const translation = typed.trim().replace(/[\r\n]\s*/g, ' ');
    const template = parseTemplate(translation, edition.lang);
    for (const description of phrase.need.descriptions) {
      const fault = 'key' in template ? template : misfit(template, description);
      if (fault)
        throw new Refusal(422, message('wiki.badRow', { key, reason: edition.reader.say(fault) }));
    }
    return { ...phrase, translation };
  });
  return changes.filter(({ row, translation }) => translation !== (row?.translation ?? ''));
}

export const translate: Tool = {
  open(task) {
    const { page, edition, file, stored } = deskOf(task);
    const view = new View(edition, task.view.address);
    return tableEditor(view, page, file, phrasesOf(edition, page, file), stored.version);
  },

  async submit(task, draft) {
    const { workshop, view } = task;
    const desk = deskOf(task);
    const { page, file, table, edition } = desk;
    const { site, lang } = edition;
    const changes = changesOf(desk, draft);
    if (draft.action === 'try') {
      const reader = new DraftReader({ ...site.settings, lang }, page, file, changes);
      return {
        preview: preview(new View(new Edition(site, lang, reader), view.address), page).text,
      };
    }

    checkVersion(desk.stored, draft.version);
    if (changes.length > 0) {
      writeAtomically(site.settings.root, file, fillTable(table, file, changes, [page.lang, lang]));
      await workshop.noteSaved(file, false);
    }
    return { location: view.pageHref(page) };
  },
};
