import { existsSync } from 'node:fs';
import path from 'node:path';
import { comparePaths } from '../../files/discover.js';
import { isSpecName, type Job } from '../../model/job.js';
import { message } from '../../model/message.js';
import type { Problem } from '../../model/problem.js';
import { Fault, reasonOf } from '../../problems/fault.js';
import type { Suite } from '../../suite/suite.js';
import { Watcher } from '../../suite/watch.js';
import type { News } from '../browser/protocol.js';
import { type Files, filesOf } from '../files.js';
import { textIfReadable } from '../site/page.js';
import { type Recording, record } from '../site/record.js';
import { Site } from '../site/site.js';
import { Ledger } from './ledger.js';

export interface WorkshopOptions {
  readonly signal: AbortSignal;
  /** Reads the configuration and looks for pages again. */
  readonly findSuite: () => Suite;
  readonly warn: (problem: Problem) => void;
  readonly onRun: (site: Site) => void;
}

/** Keeps a site in step with the files. Runs take turns, as they may share ports or a database. */
export class Workshop {
  site!: Site;
  files!: Files;
  /** The files of the last try, which may show images that no saved page does. */
  trialFiles?: Files;
  readonly listeners = new Set<(news: News) => void>();
  readonly #watcher: Watcher;
  readonly #ledger = new Ledger();
  /** Spec pages that were made here. They run even if the command's paths leave them out. */
  readonly #created = new Set<string>();
  /** The texts that were saved here and have run, until the watcher tells of them too. */
  readonly #saved = new Map<string, string | undefined>();
  readonly #warned = new Set<string>();
  #queue: Promise<unknown> = Promise.resolve();
  #revision = 0;
  #isRunning = false;

  constructor(
    private suite: Suite,
    private readonly options: WorkshopOptions,
  ) {
    this.#watcher = new Watcher(suite.settings.root, (error) => {
      // Without the path, since a system that is out of watches says so for every further file.
      const text = reasonOf(error).replace(/ '.*/s, '');
      this.#warn({ kind: 'error', message: message('label.warning', { text }) });
    });
  }

  get news(): News {
    return { revision: this.#revision, isRunning: this.#isRunning };
  }

  async start(): Promise<void> {
    const jobs = this.#watcher.affected(this.suite, []);
    await this.#watcher.ready;
    await this.#run(jobs);
    this.#show();
    if (!this.options.signal.aborted) this.options.onRun(this.site);
  }

  /** Resolves when the signal ends it. */
  async watch(): Promise<void> {
    const { signal } = this.options;
    const isNews = (file: string): boolean => {
      const saved = this.#saved.get(file);
      this.#saved.delete(file);
      return saved === undefined || saved !== textIfReadable(this.suite.settings.root, file);
    };
    while (!signal.aborted) {
      const changed = (await this.#watcher.changes(signal)).filter(isNews);
      if (changed.length > 0) await this.#inTurn(() => this.#refresh(changed));
    }
    await this.#watcher.close();
  }

  /** Resolves once the site shows what was saved. */
  noteSaved(file: string, isNew: boolean): Promise<void> {
    if (isNew && isSpecName(file)) this.#created.add(file);
    this.#saved.set(file, textIfReadable(this.suite.settings.root, file));
    return this.#inTurn(() => this.#refresh([file]));
  }

  /** The site as it would be with a page's unsaved text. */
  attempt(job: Job, signal: AbortSignal): Promise<Site> {
    return this.#inTurn(async () => {
      const tried = await record({ ...this.suite, jobs: [job] }, { signal });
      const others = this.#ledger.recording(this.suite).pages;
      const site = this.#siteOf({
        ...tried,
        pages: [...others.filter((page) => page.path !== job.path), ...tried.pages],
      });
      this.trialFiles = filesOf(site);
      return site;
    });
  }

  /** Once for each problem, though every change reads the tables again. */
  readonly #warn = (problem: Problem): void => {
    const key = JSON.stringify(problem);
    if (!this.#warned.has(key)) this.options.warn(problem);
    this.#warned.add(key);
  };

  #inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(task);
    this.#queue = result.catch(() => undefined);
    return result;
  }

  async #refresh(changed: readonly string[]): Promise<void> {
    const { signal, findSuite, onRun } = this.options;
    try {
      const suite = findSuite();
      const extra = [...this.#created]
        .filter((file) => existsSync(path.resolve(suite.settings.root, file)))
        .filter((file) => !suite.jobs.some((job) => job.path === file))
        .map((file) => ({ path: file }));
      const all = [...suite.jobs, ...extra].sort((a, b) => comparePaths(a.path, b.path));
      this.suite = { ...suite, jobs: all };
      const jobs = this.#watcher.affected(this.suite, this.#ledger.takeChanges(changed));
      await this.#run(jobs);
      if (signal.aborted) return;
      this.#show();
      if (jobs.length > 0) onRun(this.site);
    } catch (error) {
      // A configuration that is half written, or a named file that is being replaced.
      if (!(error instanceof Fault)) throw error;
      this.#ledger.postpone(changed, error.problem);
      this.options.warn(error.problem);
      this.#showObstacle();
    }
  }

  /** With the last settings that worked, or without their added words if those are at fault. */
  #showObstacle(): void {
    const { options, settings } = this.site.options;
    try {
      this.#show({ options, settings });
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.#show({ options, settings: { ...settings, messages: undefined } });
    }
  }

  async #run(jobs: readonly Job[]): Promise<void> {
    if (jobs.length === 0) return;
    this.#announce(true);
    const recording = await record(
      { ...this.suite, jobs, settings: { ...this.suite.settings, bail: false } },
      {
        signal: this.options.signal,
        tracksImports: true,
        onOutcome: (outcome, job) => this.#watcher.record(outcome, job),
      },
    );
    this.#ledger.enter(jobs, recording);
    // A module outside the root is watched from now on.
    await this.#watcher.ready;
  }

  #siteOf(recording: Recording, { options, settings }: Site['options'] = this.suite): Site {
    return new Site(recording, {
      options,
      settings,
      warn: this.#warn,
      revision: this.#revision + 1,
    });
  }

  #show(options?: Site['options']): void {
    this.site = this.#siteOf(this.#ledger.recording(this.suite), options);
    this.files = filesOf(this.site);
    this.#revision += 1;
    this.#announce(false);
  }

  #announce(isRunning: boolean): void {
    this.#isRunning = isRunning;
    for (const listener of this.listeners) listener(this.news);
  }
}
