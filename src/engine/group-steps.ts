import { message } from '../model/message.js';
import { formatPlace } from '../model/place.js';
import type { Problem } from '../model/problem.js';
import { nextTurn } from '../platform/natives.js';
import type { Step } from './case.js';
import { judgeGroup } from './judge.js';
import type { Phase, Running } from './running.js';
import { focusedCases, type Standing } from './standing.js';
import { runAfterHook, runStep } from './step.js';

/** A group's own code, which is its blocks and all-hooks, and what that does to its cases. */
export class GroupSteps {
  #beforeAllsRun = 0;
  /** Something has run that `after all` may have to undo. */
  #hasBegun = false;
  #isSetUp = true;

  /** `inner` is what its cases inherit. A step that fails, skips or focuses changes it. */
  constructor(
    private readonly group: Running,
    public inner: Standing,
  ) {}

  /** No step has failed, or left the group. */
  get mayGoOn(): boolean {
    return !this.inner.blocked && !this.inner.left;
  }

  /** A case may start without `prepare`. */
  get isPrepared(): boolean {
    return this.#hasBegun && this.#beforeAllsRun >= (this.group.hooks?.beforeAll.length ?? 0);
  }

  /** Runs the step at `index` of the group's items. */
  async runBody(step: Step, index: number): Promise<void> {
    this.#hasBegun ||= !step.loading;
    await this.#run(step, 'body', String(index));
    this.#adopt(index);
  }

  /** Runs the `before all` hooks that have not run yet. A later step may add more. */
  async prepare(): Promise<void> {
    this.#hasBegun = true;
    for (const step of this.group.hooks?.beforeAll.slice(this.#beforeAllsRun) ?? []) {
      const key = `before${this.#beforeAllsRun}`;
      this.#beforeAllsRun += 1;
      if (this.mayGoOn) await this.#run(step, 'beforeAll', key);
    }
  }

  async tearDown(): Promise<void> {
    if (!this.#hasBegun) return;
    for (const [index, step] of this.group.hooks?.afterAll.entries() ?? [])
      await this.#run(step, 'afterAll', `after${index}`);
  }

  /** Makes each case that is still to come an error that points to the cause. */
  block(cause: Problem): void {
    const at = cause.at ?? this.group.node.head.at;
    const blocked: Problem = {
      kind: 'error',
      message: message('problem.groupFailed', { at: formatPlace(at) }),
      detail: typeof cause.message === 'string' ? cause.message || undefined : undefined,
      at,
      secondary: true,
    };
    this.inner = { ...this.inner, blocked };
  }

  async #run(step: Step, phase: Phase, key: string): Promise<void> {
    const { group } = this;
    const { run, id } = group;
    const turn = { step, running: group, owner: group, phase, key };
    let completed = false;
    if (!run.crashed.has(`${id}/${key}`)) {
      group.hasRun ||= !step.loading;
      run.inFlight.add(group);
      if (phase === 'afterAll') await runAfterHook(turn, this.#isSetUp);
      else completed = await runStep(turn);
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
    if (group.leaving && problems.length === 0) this.inner = { ...this.inner, left: group.leaving };
    else this.block(problems.at(-1) ?? { kind: 'error', message: '', at: step.at });
  }

  /** Takes in the cases that the step at `index` added. */
  #adopt(index: number): void {
    const { group } = this;
    const added = group.added.splice(0);
    if (added.length === 0) return;
    group.items = [...group.items.slice(0, index + 1), ...added, ...group.items.slice(index + 1)];
    const focused = focusedCases(added);
    if (focused.length > 0) this.inner = { ...this.inner, focus: 'out' };
    if (!group.run.settings.forbidOnly || group.run.options.job.resume) return;
    for (const { head } of focused) {
      group.tell({ kind: 'error', message: message('problem.focusInCi'), at: head.at });
    }
  }
}
