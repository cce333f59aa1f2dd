import type { IncomingMessage } from 'node:http';
import { MAX_FILE_BYTES } from '../../model/limits.js';
import { message } from '../../model/message.js';
import type { Draft } from '../browser/protocol.js';
import { Refusal } from './refusal.js';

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
