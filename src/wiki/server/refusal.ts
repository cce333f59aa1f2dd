import type { Message } from '../../model/message.js';
import type { Reply } from '../browser/protocol.js';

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
