import { watchSwitches } from '../assertions/graph/switches.js';
import { installLastingAssertions } from '../assertions/telescope-registry.js';
import { currentCase } from '../engine/context.js';
import { preserve, replace } from '../engine/guard.js';
import { openCollection, subjectOf } from './collection.js';
import * as vocabulary from './vocabulary.js';

let holders = 0;
let undo: (() => void)[] = [];

function currentSubject(): unknown {
  const collection = openCollection();
  const running = currentCase();
  return (collection ? subjectOf(collection) : running?.nearestSubject)?.value;
}

/** A page that left `Expect.softFail` on would keep the next page's graphs from failing. */
function undoWithFile(undoSwitch: () => void): void {
  currentCase()?.run.cleanups.push(undoSwitch);
}

/** Makes the vocabulary global, until every caller has released it. */
export function installGlobals(): () => void {
  holders += 1;
  if (holders === 1) {
    undo = Object.entries(vocabulary).map(([name, value]) => replace(globalThis, name, value));
    undo.push(installLastingAssertions(), watchSwitches(undoWithFile));
    undo.push(preserve(globalThis, ['subject']));
    Object.defineProperty(globalThis, 'subject', {
      get: currentSubject,
      set: (value: unknown) => replace(globalThis, 'subject', value),
      configurable: true,
    });
  }
  return () => {
    holders -= 1;
    if (holders === 0) for (const restore of undo.toReversed()) restore();
  };
}
