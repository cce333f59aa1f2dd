// Which function an assertion's name stands for. What a page or script makes ends with that file.
// What a module makes lasts, because a module runs only once in a process.
import { currentCase } from '../engine/context.js';
import type { FileRun } from '../engine/file-run.js';
import { replace } from '../engine/guard.js';
import { message } from '../model/message.js';
import { Fault } from '../problems/fault.js';
import { framesOf } from '../problems/stack.js';
import { type Assertion, assertionsOf } from './telescope-pair.js';
import { builtInPairs } from './telescope-rules.js';

type Assertions = Map<string, Assertion>;

let builtIn: Assertions | undefined;
const lasting: Assertions = new Map();
const ofFile = new WeakMap<FileRun, Assertions>();

function find(name: string): Assertion | undefined {
  const run = currentCase()?.run;
  builtIn ??= new Map(
    Object.entries(builtInPairs()).flatMap(([each, pair]) => [...assertionsOf(each, pair)]),
  );
  return (run && ofFile.get(run)?.get(name)) ?? lasting.get(name) ?? builtIn.get(name);
}

/** Looks its name up on each call, so that an override reaches imported assertions too. */
export function assertionNamed(name: string): Assertion {
  return (...values) => {
    const assertion = find(name);
    if (!assertion) throw new Fault(message('problem.undeclared', { name }));
    return assertion(...values);
  };
}

/** Counts the holders of each global, since runs of the library may overlap. */
const held = new Map<string, { holders: number; readonly restore: () => void }>();

function holdGlobal(name: string): () => void {
  const hold = held.get(name) ?? {
    holders: 0,
    restore: replace(globalThis, name, assertionNamed(name)),
  };
  held.set(name, hold);
  hold.holders += 1;
  return () => {
    hold.holders -= 1;
    if (hold.holders > 0) return;
    held.delete(name);
    hold.restore();
  };
}

/** Set while the vocabulary is global. */
let lastingHolds: (() => void)[] | undefined;

/** Makes the modules' assertions global, and those still to come. Returns what takes them back. */
export function installLastingAssertions(): () => void {
  lastingHolds = [...lasting.keys()].map(holdGlobal);
  return () => {
    for (const release of lastingHolds ?? []) release();
    lastingHolds = undefined;
  };
}

export function register(assertions: Assertions): void {
  const run = currentCase()?.run;
  if (run && !run.isFinished && framesOf(new Error(), run.settings.root)[0]?.file === run.path) {
    addToFile(run, assertions);
    return;
  }
  for (const [name, assertion] of assertions) {
    // The next page may not import this module, and must then not meet its override.
    if (run && find(name)) run.isSpoiled = true;
    lasting.set(name, assertion);
    lastingHolds?.push(holdGlobal(name));
  }
}

function addToFile(run: FileRun, assertions: Assertions): void {
  let own = ofFile.get(run);
  if (!own) {
    ofFile.set(run, (own = new Map<string, Assertion>()));
    keepForLaterRuns(run, own);
  }
  for (const [name, assertion] of assertions) {
    if (!own.has(name)) run.cleanups.push(holdGlobal(name));
    own.set(name, assertion);
  }
}

/** The library's `load` runs a script once, and then the items that it added for each `tap`. */
function keepForLaterRuns({ root, inFlight }: FileRun, own: Assertions): void {
  if (!root || !inFlight.has(root) || root.phase !== 'body') return;
  root.added.unshift({
    at: root.at,
    loading: true,
    run({ run }) {
      if (run !== root.run) addToFile(run, own);
    },
  });
}
