/** One of specpage's own sentences, in no language yet: a key in `locales/` and its parameters. */
export interface Message {
  readonly key: string;
  /** Numbers are formatted for the reader, and `count` picks the plural. Strings stay as they are. */
  readonly params?: Readonly<Record<string, string | number>>;
}

/** Our message, or a user's own text. */
export type Sentence = Message | string;

export function message(key: string, params?: Message['params']): Message {
  return params ? { key, params } : { key };
}
