import type { Sentence } from '../model/message.js';
import type { Problem } from '../model/problem.js';
import { type Case, isCase, type Item } from './case.js';
import type { Select } from './file-run.js';

/** What a case inherits from its modifiers and from the groups above it. */
export interface Standing {
  readonly ancestors: readonly Case[];
  /** `free` while nothing is in focus. */
  readonly focus: 'free' | 'in' | 'out';
  /** It ends with this status, unrun. */
  readonly left?: { readonly status: 'skip' | 'pending'; readonly reason?: Sentence };
  /** It cannot run, for a failure further up. */
  readonly blocked?: Problem;
  readonly failing?: boolean;
  readonly concurrent?: boolean;
}

/** As in Jest, a focused group's focus passes to its own leaves unless one of them is focused. */
export function standingOf(node: Case, inherited: Standing, hasFocusedLeaf: boolean): Standing {
  const { skip, only, todo, failing, concurrent } = node.modifiers;
  const losesFocus = hasFocusedLeaf && !node.isGroup;
  if (!(skip || only || todo || failing || concurrent || losesFocus)) return inherited;
  return {
    ...inherited,
    focus: only ? 'in' : losesFocus ? 'out' : inherited.focus,
    left: skip
      ? { status: 'skip' }
      : (inherited.left ?? (todo ? { status: 'pending' } : undefined)),
    failing: failing === true || inherited.failing,
    concurrent: concurrent === true || inherited.concurrent,
  };
}

/** The standing that a group hands to its cases. */
export function beneath(group: Case, standing: Standing): Standing {
  return { ...standing, ancestors: [...standing.ancestors, group] };
}

export function hasFocusedLeaf(items: readonly Item[]): boolean {
  return items.some((item) => isCase(item) && !item.isGroup && isFocused(item));
}

function isFocused({ modifiers }: Case): boolean {
  return modifiers.only === true && modifiers.skip !== true;
}

/** The focused cases among some items and beneath them. */
export function focusedCases(items: readonly Item[]): Case[] {
  return items.flatMap((item) => {
    if (!isCase(item) || item.modifiers.skip) return [];
    return isFocused(item) ? [item] : item.isGroup ? focusedCases(item.items) : [];
  });
}

/** Whether it is, holds or might add a case that will be reported. */
export function isSelected(node: Case, ancestors: readonly Case[], select?: Select): boolean {
  if (!select) return true;
  if (!node.isGroup) return select(node, ancestors);
  const inner = [...ancestors, node];
  return (
    node.dynamic === true ||
    node.items.some((item) => isCase(item) && isSelected(item, inner, select))
  );
}

/** Whether it is, holds or might add a case that is selected and not skipped. */
export function isLive(node: Case, standing: Standing, select?: Select): boolean {
  if (standing.left?.status === 'skip' || standing.blocked) return false;
  if (!node.isGroup)
    return standing.focus !== 'out' && isSelected(node, standing.ancestors, select);
  if (standing.left) return false;
  if (node.dynamic && standing.focus !== 'out') return true;
  const inner = beneath(node, standing);
  const narrows = hasFocusedLeaf(node.items);
  return node.items.some(
    (item) => isCase(item) && isLive(item, standingOf(item, inner, narrows), select),
  );
}
