// Which files have run as CommonJS by our rewriting. The hooks must know, in whichever thread.
import type * as Threads from 'node:worker_threads';

type MessagePort = Threads.MessagePort;

const files = new Set<string>();
let outbox: MessagePort | undefined;
let inbox: MessagePort | undefined;

const threads = (): typeof Threads => process.getBuiltinModule('node:worker_threads');

export function noteRewritten(file: string): void {
  if (!files.has(file)) outbox?.postMessage(file);
  files.add(file);
}

export function wasRewritten(file: string): boolean {
  // Polled: a listener might hear of a file only after the import that needs it.
  for (let news; inbox && (news = threads().receiveMessageOnPort(inbox));)
    files.add(news.message as string);
  return files.has(file);
}

/** The port for the hooks' thread to pass to `hearOfRewrites`. */
export function tellOfRewrites(): MessagePort {
  const { port1, port2 } = new (threads().MessageChannel)();
  outbox = port1;
  for (const file of files) outbox.postMessage(file);
  return port2;
}

export function hearOfRewrites(port: MessagePort): void {
  inbox = port;
}
