import { message } from '../model/message.js';
import { formatPlace } from '../model/place.js';
import type { Problem } from '../model/problem.js';
import { nextTurn, now } from '../platform/natives.js';
import { type Case, isCase, type Item, type Step } from './case.js';
import { judgeGroup } from './judge.js';
import { end, finish, runLeaf, verdictUnrun } from './leaf.js';
import { type Phase, Running } from './running.js';
import {
  beneath,
  focusedCases,
  hasFocusedLeaf,
  isLive,
  isSelected,
  type Standing,
  standingOf,
} from './standing.js';
import { runAfterHook, runStep } from './step.js';

/** One pass through a group: its steps and cases in reading order, between its all-hooks. */
export class GroupRun {
  /** What its cases inherit. A step that fails, skips or focuses changes it. */
  #inner: Standing;
  #narrows: boolean;
  #beforeAllsRun = 0;
  /** Something has run that `after all` may have to undo. */
  #hasBegun = false;
  #isSetUp = true;
  #lastSelected?: number;
  /** Concurrent cases that ran ahead of their place. */
  readonly #taken = new Set<Item>();

  constructor(
    private readonly group: Running,
    private readonly standing: Standing,
  ) {
    this.#inner = beneath(group.node, standing);
    this.#narrows = hasFocusedLeaf(group.items);
  }

  /** `beforeEnd` runs when all is done but the group can still be told of problems. */
  async run(beforeEnd?: () => Promise<void>): Promise<void> {
    const { group, standing } = this;
    const { run, id, node } = group;
    const start = now();
    run.emit({ type: 'start', id, head: node.head, isGroup: true });
    const runsSteps = isLive(node, standing, run.options.select);
    if (runsSteps && node.fault) this.#block(node.fault, true);

    for (let index = 0; index < group.items.length; index += 1) {
      const item = group.items[index];
      if (!item || (run.hasFailed && run.settings.bail)) break;
      if (isCase(item)) {
        const running = this.#runCase(item, index);
        if (running) await running;
      } else if (runsSteps && !this.#inner.blocked && !this.#inner.left) {
        this.#hasBegun ||= !item.loading;
        await this.#runOwn(item, 'body', String(index));
        this.#adopt(index);
      }
    }
    for (const [index, step] of (this.#hasBegun ? (group.hooks?.afterAll ?? []) : []).entries()) {
      await this.#runOwn(step, 'afterAll', `after${index}`);
    }
    await beforeEnd?.();
    run.inFlight.add(group);
    finish(group);
    run.inFlight.delete(group);
    for (const problem of judgeGroup(group)) group.tell(problem);
    this.#end(start);
  }

  /** A group that came to hold no case is judged like one. Any other gets its cases' status. */
  #end(start: number): void {
    const { group, standing } = this;
    const isShell =
      group.items.some(isCase) ||
      group.run.options.select?.(group.node, standing.ancestors) === false;
    const isUnrun = !isShell && !group.hasRun && !group.leaving && !this.#inner.blocked;
    const status = group.assertions > 0 ? 'pass' : 'unassertive';
    const verdict = (isUnrun ? verdictUnrun(group, standing) : group.leaving) ?? { status };
    end(group, { ...verdict, isShell }, start);
  }

  async #runOwn(step: Step, phase: Phase, key: string): Promise<void> {
    const { group } = this;
    const { run, id } = group;
    const turn = { running: group, owner: group, phase, key };
    let completed = false;
    if (!run.crashed.has(`${id}/${key}`)) {
      group.hasRun ||= !step.loading;
      run.inFlight.add(group);
      if (phase === 'afterAll') await runAfterHook(step, turn, this.#isSetUp);
      else completed = await runStep(step, turn);
      await nextTurn();
      completed &&= !group.isInterrupted;
      group.collectOutput();
      run.inFlight.delete(group);
      run.emit({ type: 'rest', id });
    }
    const problems = judgeGroup(group);
    for (const problem of problems) group.tell(problem);
    if (completed || phase === 'afterAll') return;
    this.#isSetUp = false;
    if (group.leaving && problems.length === 0)
      this.#inner = { ...this.#inner, left: group.leaving };
    else this.#block(problems.at(-1) ?? { kind: 'error', message: '', at: step.at }, false);
  }

  #block(cause: Problem, isUntold: boolean): void {
    if (isUntold) this.group.tell(cause);
    const at = cause.at ?? this.group.node.head.at;
    const blocked: Problem = {
      kind: 'error',
      message: message('problem.groupFailed', { at: formatPlace(at) }),
      detail: typeof cause.message === 'string' ? cause.message || undefined : undefined,
      at,
      secondary: true,
    };
    this.#inner = { ...this.#inner, blocked };
  }

  /** Takes in the cases that the step at `index` added. */
  #adopt(index: number): void {
    const { group } = this;
    const added = group.added.splice(0);
    if (added.length === 0) return;
    group.items = [...group.items.slice(0, index + 1), ...added, ...group.items.slice(index + 1)];
    const focused = focusedCases(added);
    if (focused.length > 0) this.#inner = { ...this.#inner, focus: 'out' };
    if (!group.run.settings.forbidOnly || group.run.options.job.resume) return;
    for (const { head } of focused) {
      group.tell({ kind: 'error', message: message('problem.focusInCi'), at: head.at });
    }
  }

  #runCase(node: Case, index: number): Promise<void> | undefined {
    const { select } = this.group.run.options;
    if (this.#taken.has(node)) return undefined;
    const hidden = !isSelected(node, this.#inner.ancestors, select);
    if (hidden && !(node.prerequisite && this.#isAnySelectedAfter(index))) return undefined;
    const before = standingOf(node, this.#inner, this.#narrows);
    if (before.concurrent && !node.isGroup) return this.#runConcurrent(index);
    const start = (): Promise<void> | undefined => this.#start(node, index, hidden);
    return this.#hasUnrunHooks() && isLive(node, before, select)
      ? this.#prepare().then(start)
      : start();
  }

  #isAnySelectedAfter(index: number): boolean {
    const { items, run } = this.group;
    this.#lastSelected ??= items.findLastIndex(
      (item) => isCase(item) && isSelected(item, this.#inner.ancestors, run.options.select),
    );
    return this.#lastSelected > index;
  }

  #hasUnrunHooks(): boolean {
    return !this.#hasBegun || this.#beforeAllsRun < (this.group.hooks?.beforeAll.length ?? 0);
  }

  async #prepare(): Promise<void> {
    this.#hasBegun = true;
    for (const step of this.group.hooks?.beforeAll.slice(this.#beforeAllsRun) ?? []) {
      const key = `before${this.#beforeAllsRun}`;
      this.#beforeAllsRun += 1;
      if (!this.#inner.blocked && !this.#inner.left) await this.#runOwn(step, 'beforeAll', key);
    }
  }

  #start(node: Case, index: number, hidden: boolean): Promise<void> | undefined {
    const { group } = this;
    const id = `${group.id}.${index}`;
    if (group.run.settled.has(id) && !node.prerequisite) return undefined;
    const running = new Running(group.run, node, id, group);
    const standing = standingOf(node, this.#inner, this.#narrows);
    if (node.isGroup) return new GroupRun(running, standing).run();
    if (!group.run.settled.has(id)) return runLeaf(running, standing, hidden);
    // Later cases need what it declares, so it runs again, unless it is what killed the process.
    if (group.run.crashed.has(`${id}/`)) return undefined;
    return runLeaf(new Running(group.run, node, `${id}r`, group), standing, true);
  }

  /** As in Jest, the first concurrent case takes its concurrent siblings along. */
  async #runConcurrent(first: number): Promise<void> {
    const { items, run } = this.group;
    const queue: [Case, number][] = [];
    let hasLive = false;
    for (let index = first, item; (item = items[index]) && isCase(item); index += 1) {
      const standing = standingOf(item, this.#inner, this.#narrows);
      if (item.isGroup || !standing.concurrent) continue;
      this.#taken.add(item);
      hasLive ||= isLive(item, standing, run.options.select);
      if (isSelected(item, standing.ancestors, run.options.select)) queue.push([item, index]);
    }
    if (hasLive) await this.#prepare();
    const next = queue.values();
    const work = async (): Promise<void> => {
      for (const [node, index] of next) {
        if (run.hasFailed && run.settings.bail) return;
        await this.#start(node, index, false);
        run.emit({ type: 'rest', id: `${this.group.id}.${index}` });
      }
    };
    const lanes = Math.min(run.settings.maxConcurrency, queue.length);
    await Promise.all(Array.from({ length: lanes }, work));
  }
}
