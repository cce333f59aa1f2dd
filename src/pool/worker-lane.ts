import { ROOT_ID } from '../model/event.js';
import { isScript, type Job } from '../model/job.js';
import { message } from '../model/message.js';
import type { Problem } from '../model/problem.js';
import { sleep } from '../platform/natives.js';
import { Fault, reasonOf } from '../problems/fault.js';
import { Collector } from '../results/collector.js';
import type { Done } from './journal.js';
import type { FileOutcome, Lane, LaneOptions } from './lanes.js';
import { Watchdog } from './watchdog.js';
import { WorkerProcess } from './worker-process.js';

const POLL = 25;
const CTRL_C_ON_WINDOWS = 0xc000013a;
/** How long a worker may take over its exit handlers and, under c8, its coverage. */
const EXIT_LIMIT = process.env.NODE_V8_COVERAGE ? 30_000 : 10_000;

/** A worker, and what it has been given. */
interface Post {
  readonly worker: WorkerProcess;
  /** The last file that it ran. */
  ran?: string;
  /** It has this order already. */
  announced?: Job;
}

/** Runs files one after another in a worker, and replaces the worker whenever it must. */
export class WorkerLane implements Lane {
  #post?: Post;
  #isShared = false;
  readonly #retiring: Promise<Problem[]>[] = [];

  constructor(private readonly options: LaneOptions) {}

  warmUp(): Promise<void> {
    const { worker } = (this.#post ??= openPost());
    return new Promise((resolve) => (worker.onNews = resolve));
  }

  announce(job: Job): void {
    if (!this.#post || !this.#isShared || this.#wantsOwnProcess(job)) return;
    this.#send(this.#post, job);
    this.#post.announced = job;
  }

  async run(job: Job, isLast: boolean): Promise<FileOutcome> {
    const { settings, signal } = this.options;
    const collector = new Collector(job.path);
    const crashed = new Set<string>();
    let resume: Job['resume'];
    let done: Done | undefined;
    if (this.#wantsOwnProcess(job) && this.#post?.ran !== undefined) this.#retire();
    this.#isShared = !isLast && !this.#wantsOwnProcess(job);

    while (!signal?.aborted) {
      const post = (this.#post ??= openPost());
      const watchdog = new Watchdog();
      if (post.announced !== job) this.#send(post, { ...job, resume });
      if (!this.#isShared) post.worker.dismiss();
      post.ran = job.path;
      done = await this.#follow(post.worker, watchdog, collector);
      if (done && watchdog.sawFileEnd) break;

      this.#post = undefined;
      post.worker.kill();
      const [exit, leftover] = [await post.worker.exited, post.worker.close()];
      // Ctrl-C reaches the workers too, perhaps before it reaches us.
      if (exit.signal === 'SIGINT' || exit.code === CTRL_C_ON_WINDOWS) await sleep(50);
      if (signal?.aborted) break;
      for (const event of watchdog.inquest(exit, leftover, settings.root, job))
        collector.add(event);
      for (const key of watchdog.victimKeys) crashed.add(key);
      const next = { settled: collector.settled, crashed: [...crashed] };
      if (settings.bail || next.settled.includes(ROOT_ID) || sizeOf(next) === sizeOf(resume)) break;
      resume = next;
    }
    if (!this.#isShared || done?.isSpent) this.#retire();
    return { result: collector.finish(), strays: collector.strays, imports: done?.imports };
  }

  async close(): Promise<Problem[]> {
    this.#retire();
    return (await Promise.all(this.#retiring)).flat();
  }

  #wantsOwnProcess({ path }: Job): boolean {
    return this.options.isolate === true || this.options.tracksImports === true || isScript(path);
  }

  #send({ worker }: Post, job: Job): void {
    const { settings, tracksImports = false } = this.options;
    worker.send({ job, settings, tracksImports });
  }

  /** Resolves to the worker's last word on the file, or to nothing if it died first. */
  #follow(
    worker: WorkerProcess,
    watchdog: Watchdog,
    collector: Collector,
  ): Promise<Done | undefined> {
    const { signal, onEvent } = this.options;
    return new Promise((resolve) => {
      const poll = (): void => {
        const hasExited = worker.exit !== undefined;
        let entry;
        while ((entry = worker.read()) && entry.type !== 'done') {
          watchdog.see(entry);
          collector.add(entry);
          onEvent?.(entry, collector);
        }
        if (entry ?? hasExited) {
          clearInterval(timer);
          worker.onNews = undefined;
          resolve(entry);
        } else if (signal?.aborted || watchdog.barks()) worker.kill();
        else worker.trimSpool();
      };
      const timer = setInterval(poll, POLL);
      worker.onNews = poll;
      // An announced file may be done already.
      poll();
    });
  }

  #retire(): void {
    if (this.#post) this.#retiring.push(this.#awaitExit(this.#post));
    this.#post = undefined;
  }

  /** An `exit` handler that throws, or sets the exit code, is a test's way to fail at the very end. */
  async #awaitExit({ worker, ran: file }: Post): Promise<Problem[]> {
    const isIdle = file === undefined || this.options.signal?.aborted === true;
    if (isIdle) worker.kill();
    else worker.dismiss();
    const timer = setTimeout(() => worker.kill(), EXIT_LIMIT);
    const { code } = await worker.exited;
    clearTimeout(timer);
    const problems: Problem[] = [];
    for (let entry; (entry = worker.read());)
      if (entry.type === 'stray') problems.push(entry.problem);
    const detail = worker.close().toString().trim() || undefined;
    if (problems.length > 0 || code === 0 || isIdle || this.options.signal?.aborted)
      return problems;
    return [{ kind: 'error', message: message('problem.uncleanExit', { file }), detail }];
  }
}

function openPost(): Post {
  try {
    return { worker: WorkerProcess.take() };
  } catch (error) {
    throw new Fault(message('run.noWorker'), { detail: reasonOf(error) });
  }
}

/** A process that died without adding to this made no progress, and the next would die the same. */
function sizeOf(resume: Job['resume']): number {
  return resume ? resume.settled.length + resume.crashed.length : 0;
}
