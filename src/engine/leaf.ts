import type { Outcome } from '../model/event.js';
import { message } from '../model/message.js';
import type { Problem } from '../model/problem.js';
import { nextTurn, now } from '../platform/natives.js';
import type { Step } from './case.js';
import { judgeLeaf } from './judge.js';
import { hasBeenAsynchronous } from './leftovers.js';
import type { Running } from './running.js';
import type { Standing } from './standing.js';
import { runAfterHook, runStep } from './step.js';

type Verdict = Pick<Outcome, 'status' | 'reason' | 'isShell'>;

/** A program that uses the library needs its timers and signals served too. */
const LONGEST_WITHOUT_TURN = 20;

/** Gives no promise if the case made none: promises are most of what a short case costs. */
export function runLeaf(
  leaf: Running,
  standing: Standing,
  hidden: boolean,
): Promise<void> | undefined {
  return drive(lifeOf(leaf, standing, hidden));
}

/** Yields what it would await, such as the result of a step. */
type Waits = Generator<boolean | Promise<unknown>, void, unknown>;

function drive(waits: Waits, result?: unknown): Promise<void> | undefined {
  for (let next = waits.next(result); !next.done; next = waits.next(next.value)) {
    if (typeof next.value !== 'boolean') return next.value.then((each) => drive(waits, each));
  }
  return undefined;
}

function* lifeOf(leaf: Running, standing: Standing, hidden: boolean): Waits {
  const { run, id, node } = leaf;
  const start = now();
  run.emit({ type: 'start', id, head: node.head, hidden: hidden || undefined });
  let verdict = verdictUnrun(leaf, standing);
  if (!verdict) {
    run.inFlight.add(leaf);
    yield* stepsOf(leaf);
    // Promise callbacks run, and a rejection that nobody handles comes to light, in the next turn.
    if (hasBeenAsynchronous() || start - run.lastTurn > LONGEST_WITHOUT_TURN) {
      yield nextTurn();
      run.lastTurn = now();
    }
    finish(leaf);
    run.inFlight.delete(leaf);
    verdict = conclude(leaf, judgeLeaf(leaf, standing.failing === true));
  }
  end(leaf, verdict, start);
}

/** The verdict on a case that is not going to run. */
export function verdictUnrun(leaf: Running, standing: Standing): Verdict | undefined {
  const { fault, pending } = leaf.node;
  if (standing.left) return standing.left;
  if (standing.focus === 'out') return { status: 'skip', reason: message('reason.outOfFocus') };
  const problem = fault ?? standing.blocked;
  if (problem) return conclude(leaf, [problem]);
  if (pending) return { status: 'pending', reason: pending };
  return leaf.run.settings.dry ? { status: 'pass' } : undefined;
}

function* stepsOf(running: Running): Waits {
  /** Outermost first. */
  const owners: Running[] = [];
  for (let each: Running | undefined = running; each; each = each.parent) {
    const { hooks } = each;
    if (hooks && hooks.beforeEach.length + hooks.afterEach.length > 0) owners.unshift(each);
  }
  let isSetUp: unknown = true;
  running.hasRun = true;
  for (const owner of owners) {
    for (const step of owner.hooks?.beforeEach ?? []) {
      isSetUp &&= yield runStep(step, { running, owner, phase: 'beforeEach' });
    }
  }
  let goesOn = isSetUp;
  for (const step of running.items as readonly Step[]) {
    goesOn &&= yield runStep(step, { running, owner: running, phase: 'body' });
  }
  for (const owner of owners.reverse()) {
    for (const step of owner.hooks?.afterEach ?? []) {
      yield runAfterHook(step, { running, owner, phase: 'afterEach' }, Boolean(isSetUp));
    }
  }
  running.phase = 'body';
}

/** Runs what was put off until the case's code is over. */
export function finish(running: Running): void {
  for (let finisher; (finisher = running.finishers.pop());) {
    try {
      finisher();
    } catch (error) {
      running.caught(error, 'stray');
    }
  }
  running.collectOutput();
}

function conclude(leaf: Running, problems: readonly Problem[]): Verdict {
  for (const problem of problems) leaf.tell(problem);
  if (problems[0]) return { status: problems[0].kind };
  return leaf.leaving ?? { status: leaf.assertions > 0 ? 'pass' : 'unassertive' };
}

export function end(running: Running, { status, reason, isShell }: Verdict, start: number): void {
  const { run, id, hasRun: ran, assertions } = running;
  running.hasEnded = true;
  const isLax = status === 'pending' || status === 'unassertive';
  if (isLax && run.settings.strict && !running.node.isGroup) run.hasFailed = true;
  const duration = Math.round((now() - start) * 100) / 100;
  run.emit({ type: 'end', id, status, reason, isShell, ran, assertions, duration });
}
