import { readText } from '../files/text.js';
import { type Event, ROOT_ID } from '../model/event.js';
import { isScript, type Job } from '../model/job.js';
import { message } from '../model/message.js';
import type { Problem } from '../model/problem.js';
import { sleep } from '../platform/natives.js';
import { excerptOf } from '../problems/excerpt.js';
import { Fault, reasonOf } from '../problems/fault.js';
import { Collector } from '../results/collector.js';
import type { FileOutcome, Lane, LaneOptions } from './lanes.js';
import type { Done, Order } from './protocol.js';
import { Watchdog } from './watchdog.js';
import { WorkerProcess } from './worker-process.js';

const POLL = 25;
/** How long a worker may take over its exit handlers and, under c8, its coverage. */
const EXIT_LIMIT = process.env.NODE_V8_COVERAGE ? 30_000 : 3000;

/** Runs files one after another in a worker, and replaces the worker whenever it must. */
export class WorkerLane implements Lane {
  #worker?: WorkerProcess;
  #lastPath = '';
  readonly #retiring: Promise<Problem[]>[] = [];

  constructor(private readonly options: LaneOptions) {}

  async run(job: Job, isLast: boolean): Promise<FileOutcome> {
    const { settings, signal, isolate, tracksImports = false } = this.options;
    const wantsOwnProcess = isolate === true || tracksImports || isScript(job.path);
    const collector = new Collector(job.path);
    const crashed = new Set<string>();
    let resume: Job['resume'];
    let done: Done | undefined;
    if (wantsOwnProcess) this.#retire();

    for (let progress = -1; !done && !signal?.aborted;) {
      const worker = (this.#worker ??= startWorker());
      const watchdog = new Watchdog();
      const order: Order = { job: { ...job, resume }, settings, tracksImports };
      worker.send(order);
      if (isLast || wantsOwnProcess) worker.dismiss();
      done = await this.#follow(worker, watchdog, collector);
      if (done) break;

      this.#worker = undefined;
      const [exit, leftover] = [await worker.exited, worker.close()];
      // Ctrl-C reaches the workers too, perhaps before it reaches us.
      if (exit.signal === 'SIGINT') await sleep(50);
      if (signal?.aborted) break;
      for (const event of watchdog.inquest(exit, leftover))
        collector.add(withExcerpt(event, settings.root, job));
      for (const { id, key } of watchdog.victims) crashed.add(`${id.replace(/r$/, '')}/${key}`);
      resume = { settled: collector.settled, crashed: [...crashed] };
      const reached = resume.settled.length + crashed.size;
      if (
        settings.bail ||
        resume.settled.includes(ROOT_ID) ||
        reached === progress ||
        reached === 0
      )
        break;
      progress = reached;
    }
    this.#lastPath = job.path;
    if (isLast || wantsOwnProcess || done?.isSpent) this.#retire();
    if (done && !collector.settled.includes(ROOT_ID)) {
      collector.add({
        type: 'problem',
        id: ROOT_ID,
        problem: { kind: 'error', message: message('problem.crashed', { code: '0' }) },
      });
    }
    return { result: collector.finish(), strays: collector.strays, imports: done?.imports };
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
        let done: Done | undefined;
        let hasProgressed = false;
        for (const entry of worker.read()) {
          if (entry.type === 'done') done = entry;
          else {
            hasProgressed ||= entry.type === 'step' || entry.type === 'end';
            watchdog.see(entry);
            collector.add(entry);
            onEvent?.(entry, collector);
          }
        }
        if (hasProgressed) watchdog.noteProgress();
        if (done ?? hasExited) {
          clearInterval(timer);
          worker.onNews = undefined;
          resolve(done);
        } else if (signal?.aborted || watchdog.barks()) worker.kill();
        else worker.trimSpool();
      };
      const timer = setInterval(poll, POLL);
      worker.onNews = poll;
    });
  }

  #retire(): void {
    if (this.#worker) this.#retiring.push(this.#awaitExit(this.#worker, this.#lastPath));
    this.#worker = undefined;
  }

  /** An `exit` handler that throws, or sets the exit code, is a test's way to fail at the very end. */
  async #awaitExit(worker: WorkerProcess, file: string): Promise<Problem[]> {
    worker.dismiss();
    const timer = setTimeout(() => worker.kill(), EXIT_LIMIT);
    const { code } = await worker.exited;
    clearTimeout(timer);
    const problems = [...worker.read()].flatMap((entry) =>
      entry.type === 'stray' ? entry.problem : [],
    );
    const detail = worker.close().toString().trim() || undefined;
    if (problems.length > 0 || code === 0 || this.options.signal?.aborted) return problems;
    return [{ kind: 'error', message: message('problem.uncleanExit', { file }), detail }];
  }

  async close(): Promise<Problem[]> {
    this.#retire();
    return (await Promise.all(this.#retiring)).flat();
  }
}

function startWorker(): WorkerProcess {
  try {
    return WorkerProcess.take();
  } catch (error) {
    throw new Fault(message('run.noWorker'), { detail: reasonOf(error) });
  }
}

function withExcerpt(event: Event, root: string, job: Job): Event {
  if (event.type !== 'problem' || !event.problem.at) return event;
  const { file, line } = event.problem.at;
  try {
    const text = (file === job.path ? job.text : undefined) ?? readText(root, file).text;
    return { ...event, problem: { ...event.problem, excerpt: excerptOf(text.split('\n'), line) } };
  } catch {
    return event;
  }
}
