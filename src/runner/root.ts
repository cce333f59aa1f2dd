import { type Case, isCase, type Step } from '../engine/case.js';
import { preserveEnvironment } from '../engine/guard.js';
import type { Running } from '../engine/running.js';
import { decodeText, readBytes } from '../files/text.js';
import { plainDescription } from '../model/description.js';
import { isScript, type Settings } from '../model/job.js';
import { message } from '../model/message.js';
import { type Loaded, Loader } from '../modules/loader.js';
import { loadPage } from '../page/load.js';
import { Fault } from '../problems/fault.js';
import { setupStep } from './setup.js';

/** Reading a page is our own work. Only a user's extractor could make it last this long. */
const READING_LIMIT = 120_000;
const LEAST_SCRIPT_LIMIT = 30_000;

/** The group for a file: it loads the set-up modules, and then the file's cases through `fill`. */
export function rootCase(
  file: string,
  settings: Settings,
  fill: (file: Running) => unknown = fillFromFile,
): Case {
  const at = { file, line: 1, column: 1 };
  const limit = isScript(file) ? LEAST_SCRIPT_LIMIT : READING_LIMIT;
  const load: Step = {
    at,
    loading: true,
    lenient: true,
    timeout: settings.timeout && Math.max(settings.timeout, limit),
    run(running) {
      running.run.cleanups.unshift(preserveEnvironment());
      return fill(running);
    },
  };
  return {
    head: { type: 'file', description: plainDescription(file), at },
    modifiers: {},
    isGroup: true,
    dynamic: true,
    items:
      settings.setup.length > 0 ? [setupStep(settings.setup, settings.root, at), load] : [load],
  };
}

/** For a script, it resolves to the module. */
export function fillFromFile(file: Running): Promise<Loaded> | undefined {
  if (isScript(file.run.path)) return loadScript(file);
  loadPage(file);
  return undefined;
}

async function loadScript(file: Running): Promise<Loaded> {
  const { run } = file;
  run.emit({ type: 'file', kind: 'script', lang: run.lang });
  if (decodeText(readBytes(run.settings.root, run.path), run.path).encoding.startsWith('utf-16')) {
    throw new Fault(message('file.scriptEncoding', { file: run.path }));
  }
  const loaded = await new Loader(run.absolute).loadSelf();
  if (!file.added.some(isCase) && !file.leaving)
    file.tell({ kind: 'error', message: message('page.noTest'), at: file.at });
  return loaded;
}
