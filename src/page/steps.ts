import type { Fenced } from '../code/block.js';
import { constant, type Lookup } from '../code/scope.js';
import type { Reading } from '../description/read.js';
import { copyHooks, type Hooks, type Step } from '../engine/case.js';
import type { Running } from '../engine/running.js';
import type { Place } from '../model/place.js';
import { subjectChange } from '../modules/subject.js';
import { argumentsFor, factNames, type Facts } from './facts.js';
import type { Fence } from './fences.js';
import type { Page } from './page.js';
import type { Hook } from './plan.js';
import { Scopes } from './scopes.js';

export interface BlockUse {
  readonly facts: Facts;
  /** Nothing runs after it that could see its declarations. */
  readonly isLast?: boolean;
  readonly isEachHook?: boolean;
  /** Stands in for the block's own `output` fence. */
  readonly output?: Fenced;
}

/** Turns the blocks of a spec page into steps for the engine. */
export class Steps {
  readonly scopes = new Scopes();
  /** For each block, the cases that run it, by their line. */
  readonly #users = new Map<Fence, number | 'many'>();

  constructor(private readonly page: Page) {}

  /** `line` tells apart the cases that share a block. */
  block(block: Fence, line: number, use: BlockUse): Step {
    const { page, scopes } = this;
    const { facts, isLast, isEachHook } = use;
    const user = this.#users.get(block) ?? line;
    this.#users.set(block, user === line && !isEachHook && !facts.row ? line : 'many');
    if (isLast) page.runner.batches.offer(block);
    return {
      at: block.at,
      timeout: block.timeout,
      run: (running, owner) => {
        const named = factNames(facts, page.source);
        const given: Lookup = (name) => named(name) ?? page.moduleNames(name);
        return page.runner.run(block, {
          running,
          lookUp: scopes.lookUp(running, owner, given),
          names: isLast
            ? undefined
            : () => (isEachHook ? scopes.freshFor(running, owner) : scopes.declaredBy(owner)),
          values: () => argumentsFor(block, facts),
          output: use.output ?? block.output,
          isShared: this.#users.get(block) === 'many',
          horizon: running,
        });
      },
    };
  }

  /** A leaf has no all-hooks: there they run once, around its each-hooks. */
  hooks(hooks: readonly Hook[], line: number, facts: Facts, isGroup: boolean): Hooks | undefined {
    if (hooks.length === 0) return undefined;
    const steps = copyHooks();
    for (const hook of hooks) {
      const hasOwn = hook.data.length + hook.tables.length > 0;
      const use = {
        facts: hasOwn ? { ...facts, contents: hook } : facts,
        isEachHook: !isGroup || hook.role.endsWith('Each'),
      };
      for (const block of hook.blocks) steps[hook.role].push(this.block(block, line, use));
    }
    if (isGroup) return steps;
    const { beforeAll, beforeEach, afterEach, afterAll } = steps;
    return {
      ...copyHooks(),
      beforeEach: [...beforeAll, ...beforeEach],
      afterEach: [...afterEach, ...afterAll],
    };
  }

  subject(reading: Reading, at: Place): Step {
    const { page, scopes } = this;
    const push = (running: Running, value: unknown): void => {
      running.subject = { value };
      scopes.declaredBy(running).set('subject', constant(value));
    };
    return {
      at,
      loading: true,
      async run(running) {
        const current = running.nearestSubject;
        const change = subjectChange(reading, current, page.loader, page.root);
        if (change)
          push(
            running,
            'load' in change ? (await page.loader.load(change.load)).value : change.value,
          );
      },
    };
  }
}
