import { now } from '../platform/natives.js';
import { type Case, isCase, type Item } from './case.js';
import { GroupSteps } from './group-steps.js';
import { judgeGroup } from './judge.js';
import { end, finish, runLeaf, verdictUnrun } from './leaf.js';
import { Running } from './running.js';
import {
  beneath,
  hasFocusedLeaf,
  isLive,
  isSelected,
  type Standing,
  standingOf,
} from './standing.js';

/** One pass through a group: its steps and cases in reading order, between its all-hooks. */
export class GroupRun {
  readonly #steps: GroupSteps;
  readonly #hasFocusedLeaf: boolean;
  #lastSelected?: number;
  /** Concurrent cases that ran ahead of their place. */
  readonly #taken = new Set<Item>();

  constructor(
    private readonly group: Running,
    private readonly standing: Standing,
  ) {
    this.#steps = new GroupSteps(group, beneath(group.node, standing));
    this.#hasFocusedLeaf = hasFocusedLeaf(group.items);
  }

  /** `beforeEnd` runs when all is done but the group can still be told of problems. */
  async run(beforeEnd?: () => Promise<void>): Promise<void> {
    const { group, standing } = this;
    const { run, id, node } = group;
    const start = now();
    run.emit({ type: 'start', id, head: node.head, isGroup: true });
    const runsSteps = isLive(node, standing, run.options.select);
    if (runsSteps && node.fault) {
      group.tell(node.fault);
      this.#steps.block(node.fault);
    }

    for (let index = 0; index < group.items.length; index += 1) {
      const item = group.items[index];
      if (!item || (run.hasFailed && run.settings.bail)) break;
      if (isCase(item)) {
        const running = this.#runCase(item, index);
        if (running) await running;
      } else if (runsSteps && this.#steps.mayGoOn) await this.#steps.runBody(item, index);
    }
    await this.#steps.tearDown();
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
    const isUnrun = !isShell && !group.hasRun && !group.leaving && !this.#steps.inner.blocked;
    const status = group.assertions > 0 ? 'pass' : 'unassertive';
    const verdict = (isUnrun ? verdictUnrun(group, standing) : group.leaving) ?? { status };
    end(group, { ...verdict, isShell }, start);
  }

  #runCase(node: Case, index: number): Promise<void> | undefined {
    const { select } = this.group.run.options;
    if (this.#taken.has(node)) return undefined;
    const hidden = !this.#isSelected(node);
    if (hidden && !(node.prerequisite && this.#isAnySelectedAfter(index))) return undefined;
    const before = this.#standingOf(node);
    if (before.concurrent && !node.isGroup) return this.#runConcurrent(index);
    if (this.#steps.isPrepared || !isLive(node, before, select))
      return this.#start(node, index, hidden);
    return this.#steps.prepare().then(() => this.#start(node, index, hidden));
  }

  #standingOf(node: Case): Standing {
    return standingOf(node, this.#steps.inner, this.#hasFocusedLeaf);
  }

  #isSelected(item: Item): boolean {
    const { select } = this.group.run.options;
    return isCase(item) && isSelected(item, this.#steps.inner.ancestors, select);
  }

  #isAnySelectedAfter(index: number): boolean {
    this.#lastSelected ??= this.group.items.findLastIndex((item) => this.#isSelected(item));
    return this.#lastSelected > index;
  }

  #start(node: Case, index: number, hidden: boolean): Promise<void> | undefined {
    const { group } = this;
    const id = `${group.id}.${index}`;
    if (group.run.settled.has(id) && !node.prerequisite) return undefined;
    const running = new Running(group.run, node, id, group);
    const standing = this.#standingOf(node);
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
      const standing = this.#standingOf(item);
      if (item.isGroup || !standing.concurrent) continue;
      this.#taken.add(item);
      hasLive ||= isLive(item, standing, run.options.select);
      if (this.#isSelected(item)) queue.push([item, index]);
    }
    if (hasLive) await this.#steps.prepare();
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
