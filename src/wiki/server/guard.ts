// Editing runs code, so a request must prove that it comes from whoever started the server.
import type { IncomingMessage } from 'node:http';
import { MAX_FILE_BYTES } from '../../model/limits.js';
import { type Message, message } from '../../model/message.js';
import { nodeCrypto } from '../../platform/libraries.js';
import type { Draft, Reply } from '../browser/protocol.js';
import { digestOf } from '../digest.js';

/** A request that is turned down. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly sentence: Message,
    readonly current?: Reply['current'],
  ) {
    super(sentence.key);
  }
}

/** Any port, since a tunnel may change it. Another name is a site that points its own at us. */
const LOOPBACK = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?$/i;

/**
 * The address in the site that a request asks for. The token is the first folder of every path, so
 * relative links carry it along, and no cookie shares it with other servers on this machine.
 */
export function admit(
  { url = '', headers: { host = '', origin } }: IncomingMessage,
  token: string,
): { address: string; query: URLSearchParams } {
  const [, given = '', path = '', query] = /^\/([^/?]*)\/([^?]*)(?:\?(.*))?$/s.exec(url) ?? [];
  const hasToken = nodeCrypto().timingSafeEqual(
    Buffer.from(digestOf(given)),
    Buffer.from(digestOf(token)),
  );
  if (!hasToken || !LOOPBACK.test(host) || (origin !== undefined && origin !== `http://${host}`))
    throw new Refusal(403, message('wiki.refused'));
  try {
    return { address: decodeURIComponent(path), query: new URLSearchParams(query) };
  } catch {
    throw new Refusal(400, message('wiki.badRequest'));
  }
}

function isDraft(value: unknown): value is Draft {
  const { action, version, text = '', rows = [] } = Object(value) as Record<string, unknown>;
  const isPair = (row: unknown): boolean =>
    Array.isArray(row) && row.length === 2 && row.every((cell) => typeof cell === 'string');
  return (
    (action === 'try' || action === 'save') &&
    typeof version === 'string' &&
    typeof text === 'string' &&
    Array.isArray(rows) &&
    rows.every(isPair)
  );
}

export async function readDraft(request: IncomingMessage, file: string): Promise<Draft> {
  const chunks: Buffer[] = [];
  let size = 0;
  // Read to its end even so, or the sender would see a broken connection and not the reason.
  for await (const chunk of request as AsyncIterable<Buffer>)
    if ((size += chunk.length) <= MAX_FILE_BYTES) chunks.push(chunk);
  if (size > MAX_FILE_BYTES) throw new Refusal(413, message('file.tooLarge', { file }));
  try {
    const draft: unknown = JSON.parse(Buffer.concat(chunks).toString());
    if (isDraft(draft)) return draft;
  } catch {
    // Refused below.
  }
  throw new Refusal(400, message('wiki.badRequest'));
}
