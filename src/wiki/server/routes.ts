import { existsSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { posix, resolve } from 'node:path';
import { message } from '../../model/message.js';
import type { Problem } from '../../model/problem.js';
import { Fault } from '../../problems/fault.js';
import { problemLines } from '../../reporters/explain.js';
import type { Reply } from '../browser/protocol.js';
import { attachmentAddress } from '../site/addresses.js';
import type { Edition } from '../site/edition.js';
import { mediaTypeOf } from '../site/media.js';
import { isInReach } from '../site/reach.js';
import { notice } from '../view/notice.js';
import { View } from '../view/view.js';
import { edit } from './edit.js';
import { Refusal } from './refusal.js';
import { readDraft } from './request-body.js';
import type { Tool } from './tool.js';
import { translate } from './translate.js';
import type { Workshop } from './workshop.js';

export interface Answer {
  readonly status: number;
  readonly type: string;
  readonly body: string | Buffer;
}

const TOOLS: ReadonlyMap<string, Tool> = new Map(Object.entries({ edit, translate }));
const HTML = 'text/html; charset=utf-8';
const OWN_TYPES: Readonly<Record<string, string>> = {
  '.html': HTML,
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
};

function typeOf(address: string): string {
  const isOurs = !address.startsWith(attachmentAddress(''));
  const type = isOurs ? OWN_TYPES[posix.extname(address)] : mediaTypeOf(address);
  return type ?? 'application/octet-stream';
}

function json(status: number, reply: Reply): Answer {
  return { status, type: 'application/json', body: JSON.stringify(reply) };
}

/** The index's form gives a new page's name, with or without its ending. */
function pathIn(query: URLSearchParams): string {
  const name = query.get('new')?.trim();
  return name ? `${name.replace(/(?:\.spec)?(?:\.md)?$/i, '')}.spec.md` : (query.get('path') ?? '');
}

/** The page that would have an address, if there is no such file yet. */
function creatableAt({ site }: View, name: string): string | undefined {
  const path = name.replace(/(?:\.spec)?\.html$/, '.spec.md');
  const { root } = site.settings;
  const isFree = path !== name && isInReach(root, path) && !existsSync(resolve(root, path));
  return isFree ? path : undefined;
}

/** Answers a request that was admitted. Only what the site lists is read, never a given path. */
export async function answer(
  workshop: Workshop,
  request: IncomingMessage,
  { address, query }: { address: string; query: URLSearchParams },
  signal: AbortSignal,
): Promise<Answer> {
  const { editions } = workshop.site;
  const own = editions.find(({ lang }) => address.startsWith(`${lang}/`));
  const view = new View(own ?? (editions[0] as Edition), address);
  const name = own ? address.slice(own.lang.length + 1) : '';
  const task = { workshop, view, path: pathIn(query), signal };
  const tool = TOOLS.get(name);
  const isPost = request.method === 'POST';
  try {
    if (tool && isPost)
      return json(200, await tool.submit(task, await readDraft(request, task.path)));
    if (request.method !== 'GET' && request.method !== 'HEAD')
      throw new Refusal(405, message('wiki.badRequest'));
    if (tool) return { status: 200, type: HTML, body: tool.open(task).text };
    const file = address.replace(/(?<=^|\/)$/, 'index.html');
    const isAttachment = file.startsWith(attachmentAddress(''));
    const make = workshop.files.get(file) ?? (isAttachment && workshop.trialFiles?.get(file));
    if (make) return { status: 200, type: typeOf(file), body: make() };
    throw new Refusal(404, message('cli.noSuchPath', { path: address }));
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof Fault)) throw error;
    const { status, current } =
      error instanceof Refusal ? error : { status: 422, current: undefined };
    const problem: Problem =
      error instanceof Refusal ? { kind: 'error', message: error.sentence } : error.problem;
    if (isPost)
      return json(status, { refusal: problemLines(problem, view.edition).join('\n'), current });
    return { status, type: HTML, body: notice(view, problem, creatableAt(view, name)).text };
  }
}
