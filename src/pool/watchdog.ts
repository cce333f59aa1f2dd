import { readText } from '../files/text.js';
import { type CaseId, type Event, ROOT_ID } from '../model/event.js';
import type { Job } from '../model/job.js';
import { MAX_OUTPUT } from '../model/limits.js';
import { type Message, message } from '../model/message.js';
import type { Place } from '../model/place.js';
import type { Excerpt } from '../model/problem.js';
import { now } from '../platform/natives.js';
import { excerptOf } from '../problems/excerpt.js';
import type { Exit } from './worker-process.js';

type Step = Extract<Event, { type: 'step' }>;

/** The worker reports an ordinary timeout itself. This long after, it must be stuck. */
const GRACE = 1500;
/** For a worker that runs no step: it is starting, or something outside any case holds it. */
const IDLE_LIMIT = 60_000;
const LAST_WORDS = /\n?<--- Last few GCs --->|FATAL ERROR: .*out of memory/;

/** Follows one worker through one file, to know when it is stuck and whom its death falls on. */
export class Watchdog {
  sawFileEnd = false;
  readonly #inFlight = new Map<CaseId, Step>();
  #progressAt = now();
  #hasProgressed = false;
  #hasKilled = false;

  /** Output alone is no progress. */
  see(event: Event): void {
    if (event.type === 'step') this.#inFlight.set(event.id, event);
    else if (event.type === 'rest' || event.type === 'end') this.#inFlight.delete(event.id);
    else return;
    this.#hasProgressed = true;
    this.sawFileEnd ||= event.type === 'end' && event.id === ROOT_ID;
  }

  /** True once, when the worker has to be killed. Ask after it has seen all events so far. */
  barks(): boolean {
    if (this.#hasProgressed) this.#progressAt = now();
    this.#hasProgressed = false;
    const limits = [...this.#inFlight.values()].map(({ limit }) => limit || Infinity);
    const limit = limits.length > 0 ? Math.max(...limits) + GRACE : IDLE_LIMIT;
    if (this.#hasKilled || now() - this.#progressAt <= limit) return false;
    this.#hasKilled = true;
    return true;
  }

  /** The steps that were running when the worker died, as `Resume.crashed` names them. */
  get victimKeys(): string[] {
    return [...this.#inFlight.values()].map(({ id, key }) => `${id.replace(/r$/, '')}/${key}`);
  }

  /** The events that the dead worker could not send. */
  *inquest(exit: Exit, leftover: Buffer, root: string, job: Job): Generator<Event> {
    const output = leftover.toString('utf8', 0, MAX_OUTPUT);
    const lastWords = output.search(LAST_WORDS);
    const victims = [...this.#inFlight.values()];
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
    if (victims.length === 0) {
      yield {
        type: 'problem',
        id: first,
        problem: { kind: 'error', message: causeOf(IDLE_LIMIT) },
      };
    }
    const notes = victims.length > 1 ? [message('note.sharedCrash')] : undefined;
    const duration = this.#hasProgressed ? 0 : now() - this.#progressAt;
    for (const { id, key, limit, at } of victims) {
      const excerpt = excerptAt(at, root, job);
      yield {
        type: 'problem',
        id,
        problem: { kind: 'error', message: causeOf(limit), at, excerpt, notes },
      };
      // A group goes on in the next process, where its cases learn that it failed.
      if (key === '' || key === 'end')
        yield { type: 'end', id, status: 'error', ran: true, assertions: 0, duration };
    }
  }
}

function excerptAt({ file, line }: Place, root: string, job: Job): Excerpt | undefined {
  try {
    const text = (file === job.path ? job.text : undefined) ?? readText(root, file).text;
    return excerptOf(text.split('\n'), line);
  } catch {
    return undefined;
  }
}
