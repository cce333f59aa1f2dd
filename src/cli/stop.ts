// The ways in which a command is told to stop early.
import { constants } from 'node:os';
import { now } from '../platform/natives.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** npm and c8 pass on the Ctrl-C that the terminal has sent us already, so it arrives twice. */
const ECHO_TIME = 1000;
/** Windows has no SIGPIPE to take the number from. */
const CLOSED_PIPE = 141;

export interface Stop {
  readonly signal: AbortSignal;
  /** The exit status that a shell would give for the cause. */
  status?: number;
  /** Why standard output could not be written, unless its reader has just gone away. */
  outputError?: Error;
}

const listeners = new Map<NodeJS.Signals, () => void>();

/** The first signal asks for a report of what has finished. A later one ends the process. */
export function listenForStop(exit: (status: number) => never): Stop {
  const controller = new AbortController();
  const stop: Stop = { signal: controller.signal };
  let firstAt: number | undefined;
  for (const name of SIGNALS) {
    const listener = (): void => {
      const status = 128 + constants.signals[name];
      firstAt ??= now();
      if (now() - firstAt > ECHO_TIME) exit(status);
      stop.status ??= status;
      controller.abort();
    };
    listeners.set(name, listener);
    process.on(name, listener);
  }
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE' || error.code === 'ECONNRESET') stop.status ??= CLOSED_PIPE;
    else if (stop.status === undefined) stop.outputError ??= error;
    controller.abort();
  });
  process.stderr.on('error', () => undefined);
  return stop;
}

/** A listener needs the event loop, which a case in this process may hold for ever. */
export function releaseSignals(): void {
  for (const [name, listener] of listeners) process.off(name, listener);
}
