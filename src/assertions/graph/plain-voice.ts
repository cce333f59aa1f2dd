// In the bundle of `specpage/expect` this stands in for messages/voice.ts. With its few sentences
// built in, that file needs no package and no locale beside it, and survives a user's bundler.
import type { Message } from '../../model/message.js';

/** The English sentences about graphs, by key. The build defines it. */
declare const GRAPH_SENTENCES: Readonly<Record<string, string>>;

export function sayInEnglish({ key, params }: Message): string {
  return (GRAPH_SENTENCES[key] ?? key).replace(/\{\{(\w+)\}\}/g, (_, name: string) =>
    String(params?.[name]),
  );
}
