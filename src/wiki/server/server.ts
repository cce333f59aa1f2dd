import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { message } from '../../model/message.js';
import { nodeCrypto } from '../../platform/libraries.js';
import { Fault, reasonOf } from '../../problems/fault.js';
import type { News } from '../browser/protocol.js';
import { admit } from './guard.js';
import { Refusal } from './refusal.js';
import { type Answer, answer } from './routes.js';
import type { Workshop } from './workshop.js';

const HOST = '127.0.0.1';
const TEXT = 'text/plain; charset=utf-8';
const HEADERS = {
  'Cache-Control': 'no-store',
  'Cross-Origin-Resource-Policy': 'same-origin',
  // The address holds the token.
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'DENY',
};

function send(response: ServerResponse, { status, type, body }: Answer): void {
  // A user's SVG that is opened by itself would run its scripts as ours.
  if (type === 'image/svg+xml') response.setHeader('Content-Security-Policy', 'sandbox');
  response.writeHead(status, { ...HEADERS, 'Content-Type': type }).end(body);
}

function streamNews({ listeners, news }: Workshop, response: ServerResponse): void {
  const tell = (each: News): void => void response.write(`data: ${JSON.stringify(each)}\n\n`);
  response.writeHead(200, { ...HEADERS, 'Content-Type': 'text/event-stream' });
  response.on('close', () => listeners.delete(tell));
  listeners.add(tell);
  tell(news);
}

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, HOST), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    // Port 0 is any free one.
    if (port !== 0) return listen(server, 0);
    throw new Fault(message('wiki.noServer'), { detail: reasonOf(error) });
  }
}

/** Listens on loopback only. `log` hears of errors of our own. */
export async function startServer(
  workshop: Workshop,
  port: number,
  log: (text: string) => void,
): Promise<{ address: string; close: () => void }> {
  const token = nodeCrypto().randomBytes(16).toString('hex');

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const lacksSlash = request.url === `/${token}`;
    if (lacksSlash) return void response.writeHead(302, { Location: `/${token}/` }).end();
    const asked = admit(request, token);
    if (asked.address === 'events') return streamNews(workshop, response);
    const waiting = new AbortController();
    response.on('close', () => waiting.abort());
    send(response, await answer(workshop, request, asked, waiting.signal));
  }
  const server = createServer((request, response) => {
    handle(request, response).catch((error: unknown) => {
      const isRefusal = error instanceof Refusal;
      if (!isRefusal && !request.errored) log(`${(error as Error).stack}\n`);
      const body = isRefusal
        ? workshop.site.editions[0]?.reader.say(error.sentence)
        : reasonOf(error);
      send(response, { status: isRefusal ? error.status : 500, type: TEXT, body: `${body}\n` });
    });
  });

  return {
    address: `http://${HOST}:${await listen(server, port)}/${token}/`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
