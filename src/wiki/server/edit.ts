import { posix } from 'node:path';
import { encodeText, lineEndOf } from '../../files/text.js';
import { writeAtomically } from '../../files/write.js';
import { isSpecName } from '../../model/job.js';
import { message } from '../../model/message.js';
import { isMarkdown } from '../site/addresses.js';
import { Edition } from '../site/edition.js';
import { pageOf } from '../site/page.js';
import { pageEditor, preview } from '../view/editor.js';
import { View } from '../view/view.js';
import { Refusal } from './refusal.js';
import { checkVersion, readStored, refuseToEdit, type Stored } from './stored.js';
import type { Task, Tool } from './tool.js';

/** A page of the site, or a new one. A file that no page links to is not the wiki's to show. */
function readPage({ view: { site }, path }: Task): Stored {
  if (!isMarkdown(path)) throw refuseToEdit(path);
  const stored = readStored(site.settings.root, path);
  if (stored.version && !site.pages.has(path) && !isSpecName(path)) throw refuseToEdit(path);
  return stored;
}

function firstText(path: string): string {
  const name = posix.basename(path).replace(/(?:\.spec)?\.\w+$/i, '');
  return `# ${isSpecName(path) ? 'describe ' : ''}${name.replaceAll('-', ' ')}\n\n`;
}

export const edit: Tool = {
  open(task) {
    const { text, version } = readPage(task);
    return pageEditor(task.view, task.path, version ? text : firstText(task.path), version);
  },

  async submit(task, { action, version, text }) {
    const { workshop, view, path, signal } = task;
    const stored = readPage(task);
    if (text === undefined) throw new Refusal(400, message('wiki.badRequest'));
    const lines = text.replace(/\r\n?/g, '\n');
    if (action === 'try') {
      const site = await workshop.attempt({ path, text: lines }, signal);
      const page = site.pages.get(path);
      const tried = new View(new Edition(site, view.edition.lang), view.address);
      // A filter may have left nothing of it to run.
      const shown = page?.text === lines ? page : pageOf(path, lines, site.settings);
      const others = site.run.problems.filter((each) => !shown.lateProblems.includes(each));
      return { preview: preview(tried, shown, others).text };
    }

    checkVersion(stored, version);
    const raw = lines.replaceAll('\n', lineEndOf(stored.raw));
    const isSame = stored.version !== '' && lines === stored.text;
    if (!isSame) writeAtomically(view.site.settings.root, path, encodeText(raw, stored.encoding));
    await workshop.noteSaved(path, stored.version === '');
    const saved = workshop.site.pages.get(path);
    return { location: view.local(saved ? workshop.site.addressOf(saved) : 'index.html') };
  },
};
