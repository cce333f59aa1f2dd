// Editing runs code, so a request must prove that it comes from whoever started the server.
import type { IncomingMessage } from 'node:http';
import { message } from '../../model/message.js';
import { nodeCrypto } from '../../platform/libraries.js';
import { digestOf } from '../digest.js';
import { Refusal } from './refusal.js';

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
