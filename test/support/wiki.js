// The wiki of a temporary project: its HTML as text, and its server.
import { request } from 'node:http';

const ENTITIES = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&amp;': '&' };

/** What a reader sees of some markup, on one line. */
export function textOf(markup) {
  return markup
    .replace(/<\/?(?:span|mark|a|code|bdi|small|strong|em)\b[^>]*>/g, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/&\w+;/g, (entity) => ENTITIES[entity])
    .replace(/\s+/g, ' ')
    .trim();
}

/** The contents of each element whose name matches a pattern. They must not nest. */
export function elements(markup, name) {
  return [...markup.matchAll(new RegExp(`<(${name})\\b[^>]*>([^]*?)</\\1>`, 'g'))].map(
    (match) => match[2],
  );
}

/** Starts `specpage serve` on a free port, until the test ends. */
export async function serve(t, site, ...words) {
  const port = words.includes('--port') ? [] : ['--port', '0'];
  const server = site.start(['serve', ...port, ...words]);
  t.after(() => (server.child.kill(), server.ended));
  const [address] = /http\S+/.exec(await server.until(/http\S+\n/));
  const { hostname, port: own, pathname } = new URL(address);

  /** The path is sent as it is. One that starts with a slash lacks the token. */
  const send = (path, { body, ...options } = {}) =>
    new Promise((resolve, reject) => {
      const target = { hostname, port: own, path: path.startsWith('/') ? path : pathname + path };
      request({ ...target, agent: false, ...options }, async (response) => {
        const text = Buffer.concat(await response.toArray()).toString();
        resolve({ status: response.statusCode, headers: response.headers, text });
      })
        .on('error', reject)
        .end(body);
    });

  /** Opens an editor. `submit` sends what it would, with the version that it was opened at. */
  async function open(path) {
    const { text } = await send(path);
    const version = /data-version="(.*?)"/.exec(text)?.[1] ?? '';
    const submit = async (draft, headers) => {
      const body = JSON.stringify({ version, ...draft });
      const { status, text: reply } = await send(path, { method: 'POST', body, headers });
      return { status, ...(reply.startsWith('{') && JSON.parse(reply)) };
    };
    return { text, submit };
  }

  /** Resolves to a page's markup once it matches, looking again at each of the server's news. */
  async function shows(path, pattern) {
    const news = (await fetch(`${address}events`)).body.getReader();
    while (!(await news.read()).done) {
      const { text } = await send(path);
      if (pattern.test(text)) return news.cancel().then(() => text);
    }
    throw new Error(`The server ended before ${path} matched ${pattern}.`);
  }
  return { ...server, address, send, open, shows };
}
