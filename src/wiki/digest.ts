import { nodeCrypto } from '../platform/libraries.js';

/** Names a file's contents, to tell later whether they have changed. */
export function digestOf(data: string | Uint8Array): string {
  return nodeCrypto().createHash('sha256').update(data).digest('base64url');
}
