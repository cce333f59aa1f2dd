import { type CaseId, type Event, ROOT_ID } from '../model/event.js';
import { MAX_OUTPUT } from '../model/limits.js';
import { type Message, message } from '../model/message.js';
import { now } from '../platform/natives.js';
import type { Exit } from './worker-process.js';

type Step = Extract<Event, { type: 'step' }>;

/** The worker reports an ordinary timeout itself. This long after, it must be stuck. */
const GRACE = 1000;
/** For a worker that runs no step: it is starting, or something outside any case holds it. */
const IDLE_LIMIT = 60_000;

/** Follows one worker's events, to know when it is stuck and whom its death falls on. */
export class Watchdog {
  readonly #inFlight = new Map<CaseId, Step>();
  #lastStepAt = now();
  #hasKilled = false;

  see(event: Event): void {
    if (event.type === 'step') this.#inFlight.set(event.id, event);
    else if (event.type === 'rest' || event.type === 'end') this.#inFlight.delete(event.id);
  }

  /** Call after a batch of events that held a step or an end. Output alone is no progress. */
  noteProgress(): void {
    this.#lastStepAt = now();
  }

  /** True once, when the worker has to be killed. */
  barks(): boolean {
    const limits = [...this.#inFlight.values()].map(({ limit }) => limit || Infinity);
    const limit = limits.length > 0 ? Math.max(...limits) + GRACE : IDLE_LIMIT;
    if (this.#hasKilled || now() - this.#lastStepAt <= limit) return false;
    this.#hasKilled = true;
    return true;
  }

  /** The steps that were running when the worker died. */
  get victims(): Step[] {
    return [...this.#inFlight.values()];
  }

  /** The events that the dead worker could not send. */
  *inquest(exit: Exit, leftover: Buffer): Generator<Event> {
    const output = leftover.toString('utf8', 0, MAX_OUTPUT);
    const lastWords = output.search(/\n?<--- Last few GCs --->|FATAL ERROR: .*out of memory/);
    const { victims } = this;
    const first = victims[0]?.id ?? ROOT_ID;
    yield { type: 'output', id: first, text: lastWords < 0 ? output : output.slice(0, lastWords) };
    if (leftover.length > MAX_OUTPUT)
      yield { type: 'note', id: first, note: message('note.outputCut') };

    const causeOf = (limit: number): Message => {
      if (this.#hasKilled) return message('problem.stuck', { limit: String(limit) });
      if (lastWords >= 0) return message('problem.memory');
      if (exit.signal) return message('problem.killed', { signal: exit.signal });
      return message('problem.crashed', { code: String(exit.code) });
    };
    if (victims.length === 0)
      yield {
        type: 'problem',
        id: first,
        problem: { kind: 'error', message: causeOf(IDLE_LIMIT) },
      };
    const notes = victims.length > 1 ? [message('note.sharedCrash')] : undefined;
    for (const { id, key, limit, at } of victims) {
      yield { type: 'problem', id, problem: { kind: 'error', message: causeOf(limit), at, notes } };
      // A group goes on in the next process, where its cases learn that it failed.
      if (key === '' || key === 'end') {
        yield {
          type: 'end',
          id,
          status: 'error',
          ran: true,
          assertions: 0,
          duration: now() - this.#lastStepAt,
        };
      }
    }
  }
}
