// What the groups above a heading declare for it, as far as that can be told before they run.
import { namesOf } from '../code/compile.js';
import { definersDeclaredBy } from './definers.js';
import type { Fence } from './fences.js';
import type { Plan } from './plan.js';

/** Returns a test of whether a block that runs before a heading's own has one of `namesIn`. */
function searchAbove(
  namesIn: (block: Fence) => readonly string[],
): (plan: Plan, name: string) => boolean {
  /** For each group, the line from which on a name is declared. */
  const linesByGroup = new WeakMap<Plan, Map<string, number>>();
  const linesOf = (group: Plan): Map<string, number> => {
    const lines = new Map<string, number>();
    for (const block of group.blocks.toReversed())
      for (const name of namesIn(block)) lines.set(name, block.at.line);
    for (const { role, blocks } of group.hooks)
      if (role.startsWith('before')) for (const name of blocks.flatMap(namesIn)) lines.set(name, 0);
    linesByGroup.set(group, lines);
    return lines;
  };
  return (plan, name) => {
    for (let group = plan.parent; group; group = group.parent) {
      const line = (linesByGroup.get(group) ?? linesOf(group)).get(name);
      if (line !== undefined && line < plan.section.at.line) return true;
    }
    return false;
  };
}

export const isDeclaredAbove = searchAbove(namesOf);

/** Whether the name is a function that adds cases. */
export const isDefinerAbove = searchAbove(definersDeclaredBy);
