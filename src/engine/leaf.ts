import type { Outcome } from '../model/event.js';
import { message } from '../model/message.js';
import type { Problem } from '../model/problem.js';
import { nextTurn, now } from '../platform/natives.js';
import type { Step } from './case.js';
import { judgeLeaf } from './judge.js';
import { hasBeenAsynchronous } from './leftovers.js';
import type { Phase, Running } from './running.js';
import type { Standing } from './standing.js';
import { runAfterHook, runStep, type Turn } from './step.js';

type Verdict = Pick<Outcome, 'status' | 'reason' | 'isShell'>;

/** A program that uses the library needs its timers and signals served too. */
const LONGEST_WITHOUT_TURN = 20;

/** Gives no promise if the case made none: promises are most of what a short case costs. */
export function runLeaf(
  leaf: Running,
  standing: Standing,
  hidden: boolean,
): Promise<void> | undefined {
  const { run, id, node } = leaf;
  const start = now();
  run.emit({ type: 'start', id, head: node.head, hidden: hidden || undefined });
  const verdict = verdictUnrun(leaf, standing);
  if (verdict) return void end(leaf, verdict, start);

  leaf.hasRun = true;
  run.inFlight.add(leaf);
  const steps = runTurns(leaf, turnsOf(leaf));
  if (steps ?? needsTurn(leaf, start)) return closeLater(leaf, standing, start, steps);
  return void close(leaf, standing, start);
}

/** Promise callbacks run, and a rejection that nobody handles comes to light, in the next turn. */
function needsTurn({ run }: Running, start: number): boolean {
  return hasBeenAsynchronous() || start - run.lastTurn > LONGEST_WITHOUT_TURN;
}

async function closeLater(
  leaf: Running,
  standing: Standing,
  start: number,
  steps?: Promise<void>,
): Promise<void> {
  await steps;
  if (needsTurn(leaf, start)) {
    await nextTurn();
    leaf.run.lastTurn = now();
  }
  close(leaf, standing, start);
}

function close(leaf: Running, standing: Standing, start: number): void {
  finish(leaf);
  leaf.run.inFlight.delete(leaf);
  end(leaf, conclude(leaf, judgeLeaf(leaf, standing.failing === true)), start);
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

/** A leaf's own steps, with the each-hooks of each group around them. */
function turnsOf(running: Running): Turn[] {
  const steps = running.items as readonly Step[];
  let turns = steps.map((step): Turn => ({ step, running, owner: running, phase: 'body' }));
  for (let owner: Running | undefined = running; owner; owner = owner.parent) {
    const { hooks } = owner;
    if (!hooks || hooks.beforeEach.length + hooks.afterEach.length === 0) continue;
    turns = [
      ...hookTurns(running, owner, 'beforeEach'),
      ...turns,
      ...hookTurns(running, owner, 'afterEach'),
    ];
  }
  return turns;
}

function hookTurns(running: Running, owner: Running, phase: 'beforeEach' | 'afterEach'): Turn[] {
  return owner.hooks?.[phase].map((step) => ({ step, running, owner, phase })) ?? [];
}

/** Once a step has `failed`, only the after-hooks run. */
function runTurns(
  leaf: Running,
  turns: readonly Turn[],
  from = 0,
  failed?: Phase,
): Promise<void> | undefined {
  for (let index = from, turn; (turn = turns[index]); index += 1) {
    const { phase } = turn;
    const next = index + 1;
    if (phase === 'afterEach')
      return runAfterHook(turn, failed !== 'beforeEach').then(() =>
        runTurns(leaf, turns, next, failed),
      );
    const isDone = failed ? true : runStep(turn);
    if (typeof isDone !== 'boolean')
      return isDone.then((each) => runTurns(leaf, turns, next, each ? undefined : phase));
    if (!isDone) failed = phase;
  }
  leaf.phase = 'body';
  return undefined;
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
