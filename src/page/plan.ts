import { closest } from '../description/closest.js';
import type { Modifiers } from '../engine/case.js';
import type { HookRole } from '../model/job.js';
import { list } from '../model/list.js';
import { message } from '../model/message.js';
import type { Problem } from '../model/problem.js';
import type { CaseType } from '../model/result.js';
import { malformed } from '../problems/fault.js';
import type { Fence } from './fences.js';
import { HEADING_MODIFIERS, isHook } from './keywords.js';
import type { Section } from './outline.js';
import type { Table } from './tables.js';

/** What stands under a heading, and under the prose headings beneath it. */
export interface Contents {
  readonly blocks: Fence[];
  /** The fences that do not run. */
  readonly data: Fence[];
  readonly tables: Table[];
}

export interface Hook extends Contents {
  readonly role: HookRole;
}

/** A heading that is a case. With a table, it stands for one case a row. */
export interface Plan extends Contents {
  readonly kind: 'plan';
  readonly section: Section;
  readonly parent?: Plan;
  readonly type: CaseType;
  /** The description's Markdown. Undefined for a plain heading, which has no values. */
  readonly text?: string;
  readonly modifiers: Modifiers & { readonly each?: boolean };
  /** Its blocks and the cases beneath it, in reading order. */
  readonly entries: (Fence | Plan)[];
  readonly hooks: Hook[];
  readonly tags: string[];
  readonly fault?: Problem;
}

/** Sorts an outline's headings into cases, hooks and prose. `slips` are mistyped cases. */
export function planOf(
  section: Section,
  slips: ReadonlyMap<Section, Problem>,
  parent?: Plan,
): Plan {
  const holdsCase = (each: Section): boolean =>
    slips.has(each) ||
    (each.keyed !== undefined && !isHook(each.keyed.role)) ||
    each.parts.some((part) => part.kind === 'section' && holdsCase(part));

  function gather(from: Section, plan: Plan, into: Contents): void {
    if (into === plan) for (const tag of from.tags) plan.tags.push(tag);
    for (const part of from.parts) {
      if (part.kind === 'table') into.tables.push(part);
      else if (part.kind === 'fence') {
        (part.runs ? into.blocks : into.data).push(part);
        if (part.runs && into === plan) plan.entries.push(part);
      } else if (part.keyed && isHook(part.keyed.role) && !part.lacksSpace) {
        const hook: Hook = { role: part.keyed.role, blocks: [], data: [], tables: [] };
        if (!part.keyed.modifiers.includes('skip')) plan.hooks.push(hook);
        gather(part, plan, hook);
      } else if (part.lacksSpace || holdsCase(part)) plan.entries.push(planOf(part, slips, plan));
      else gather(part, plan, into);
    }
  }

  const { keyed, level } = section;
  const slip = slips.get(section);
  const role = keyed && !isHook(keyed.role) ? keyed.role : undefined;
  const plan: Plan = {
    kind: 'plan',
    section,
    parent,
    type: level === 0 ? 'file' : (role ?? (slip || section.lacksSpace ? 'it' : 'context')),
    text: role && keyed?.rest,
    modifiers: keyed?.modifiers.length
      ? Object.fromEntries(keyed.modifiers.map((name) => [name, true]))
      : {},
    entries: list(),
    hooks: list(),
    tags: list(),
    blocks: list(),
    data: list(),
    tables: list(),
    fault: slip ?? faultOf(section),
  };
  gather(section, plan, plan);
  return plan;
}

function faultOf({ keyed, lacksSpace, at, level, text }: Section): Problem | undefined {
  if (lacksSpace) {
    return malformed(message('page.noSpace', { heading: `${'#'.repeat(level)} ${text}` }), at);
  }
  const name = keyed?.modifiers.find((each) => !HEADING_MODIFIERS.includes(each));
  if (name === undefined) return undefined;
  const suggestion = closest(name, HEADING_MODIFIERS, 2);
  const known = HEADING_MODIFIERS.map((each) => `.${each}`).join(', ');
  return {
    ...malformed(message('page.unknownModifier', { name, known }), at),
    notes: suggestion ? [message('note.didYouMean', { suggestion: `.${suggestion}` })] : undefined,
  };
}

export function hasCases({ entries }: Plan): boolean {
  return entries.some(({ kind }) => kind === 'plan');
}
