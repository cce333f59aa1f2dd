import { columnKey } from '../description/columns.js';
import { type Slot, toDescription } from '../description/read.js';
import { type Case, copyHooks, isCase, type Item, type Step } from '../engine/case.js';
import type { Running } from '../engine/running.js';
import { isThenable } from '../engine/step.js';
import { type Message, message } from '../model/message.js';
import type { Place } from '../model/place.js';
import type { Problem } from '../model/problem.js';
import { mayChangeSubject } from '../modules/subject.js';
import { isDefinerAbove } from './above.js';
import { addsCases } from './definers.js';
import type { Facts } from './facts.js';
import type { Fence } from './fences.js';
import type { Lender } from './lenders.js';
import type { Page } from './page.js';
import { hasCases, type Hook, type Plan } from './plan.js';
import { Readings } from './readings.js';
import { fillColumns, isEmpty, readRow, type Row } from './rows.js';
import { Steps } from './steps.js';

/** What a group hands down to the headings beneath it. */
interface Setting {
  readonly readings: Readings;
  readonly row?: Row;
  readonly numbered: readonly unknown[];
  readonly tags: readonly string[];
}

/** One case of a heading: the only one, or a row's. */
interface Instance {
  readonly at: Place;
  readonly row?: Row;
  readonly fault?: Problem;
  readonly holdsLine: (line: number) => boolean;
}

/** What a case runs: its own blocks and hooks, or a lender's. */
interface Code {
  readonly blocks: readonly Fence[];
  readonly hooks: readonly Hook[];
  readonly lender?: Lender;
  /** Why it found no lender. */
  readonly refusal?: Message;
}

/** Builds the cases of a spec page. */
export class SpecBuilder {
  readonly #steps: Steps;

  constructor(
    private readonly page: Page,
    private readonly top: Plan,
  ) {
    this.#steps = new Steps(page);
  }

  /** The page's outermost group, whose contents go into the file's. */
  build(file: Running): Case {
    const { page, top } = this;
    const options = { ...page.options, extractors: [...file.extractors] };
    const setting = { readings: new Readings(top, page.source, options), numbered: [], tags: [] };
    this.#steps.scopes.noteEachBlocks(file.node, top.hooks);
    return this.#caseOf(top, setting, { at: top.section.at, holdsLine: () => false });
  }

  /** A heading's one case, or one for each row of its tables. */
  #casesOf(plan: Plan, setting: Setting): Case[] {
    const { readings } = setting;
    const { at, lastLine } = plan.section;
    const { tables, fault } = readings.headingOf(plan);
    const holdsLine = (line: number): boolean => line >= at.line && line <= lastLine;
    if (tables.length === 0)
      return [this.#caseOf(plan, setting, { at, row: setting.row, fault, holdsLine })];

    const rowLines = new Set(tables.flatMap(({ rows }) => rows.map(({ line }) => line)));
    return tables.flatMap((table) =>
      table.rows
        .filter((each) => !isEmpty(each))
        .map((each) => {
          const { row, fault } = readRow(table, each, this.page.source, readings.options);
          return this.#caseOf(plan, setting, {
            at: { file: at.file, line: each.line, column: 1 },
            row: setting.row ? new Map([...setting.row, ...row]) : row,
            fault,
            holdsLine: (line) => line === each.line || (holdsLine(line) && !rowLines.has(line)),
          });
        }),
    );
  }

  #caseOf(plan: Plan, setting: Setting, { at, row, fault, holdsLine }: Instance): Case {
    const { readings } = setting;
    const { reading } = readings.headingOf(plan);
    const slots = fillColumns(reading.slots, row);
    const code: Code = fault ? plan : codeOf(plan, slots, readings);
    const { blocks, lender } = code;
    const args = slots.map(({ value }) => value);
    const facts: Facts = {
      args,
      numbered: args.length > 0 ? args : setting.numbered,
      row: lender ? withLendersNames(row, lender, slots) : row,
      isEach: plan.modifiers.each === true,
      contents: plan,
      options: readings.options,
    };
    const tags =
      plan.tags.length > 0 ? [...new Set([...setting.tags, ...plan.tags])] : setting.tags;
    const mayAdd = mayAddCases(plan, blocks);
    const isGroup = plan.type === 'file' || hasCases(plan) || mayAdd;

    let items: Item[];
    if (isGroup) {
      const entries = lender ? [...blocks, ...plan.entries] : plan.entries;
      // The values of a `describe` name its subject, and are no data for its cases.
      const numbered = plan.type === 'describe' ? setting.numbered : facts.numbered;
      const inner = { readings, row: facts.row, numbered, tags };
      items = this.#groupItems(plan, entries, facts, at, inner);
    } else items = this.#leafItems(plan, code, facts, at);

    let hooks = this.#steps.hooks(code.hooks, at.line, facts, isGroup);
    if (plan.type === 'describe' && mayChangeSubject({ ...reading, slots })) {
      const step = this.#steps.subject({ ...reading, slots }, plan.section.at);
      if (isGroup) items.unshift(step);
      else (hooks ??= copyHooks()).beforeEach.unshift(step);
    }

    const isCodeElsewhere = lender !== undefined || at !== plan.section.at;
    const head = {
      type: plan.type,
      description: toDescription(reading, slots),
      at,
      code: isCodeElsewhere || this.page.isSurveyed ? blocks[0]?.at : undefined,
      tags: tags.length > 0 ? tags : undefined,
    };
    const node: Case = {
      head,
      modifiers: plan.modifiers,
      isGroup,
      items,
      hooks,
      dynamic: mayAdd || (isGroup && blocks.some(mayRegisterExtractor)),
      fault: plan.fault ?? fault,
      pending: isGroup || blocks.length > 0 ? undefined : reasonFor(plan, code),
      holdsLine,
    };
    if (isGroup) this.#steps.scopes.noteEachBlocks(node, code.hooks);
    return node;
  }

  #leafItems(plan: Plan, { blocks, hooks, lender }: Code, facts: Facts, at: Place): Item[] {
    // A heading that borrows may bring an `output` fence of its own.
    const output = lender && plan.data.find(({ language }) => language === 'output');
    return blocks.map((block, index) => {
      const isLast = index === blocks.length - 1;
      return this.#steps.block(block, at.line, {
        facts,
        isLast: isLast && hooks.length === 0,
        output: isLast ? output : undefined,
      });
    });
  }

  #groupItems(
    plan: Plan,
    entries: Plan['entries'],
    facts: Facts,
    at: Place,
    setting: Setting,
  ): Item[] {
    const items: Item[] = [];
    entries.forEach((entry, index) => {
      if (entry.kind === 'plan')
        return this.#casesOf(entry, setting).forEach((each) => items.push(each));
      const rebuildRest = (running: Running): void => {
        const extractors = running.allExtractors;
        const readings = setting.readings.beneath(plan, extractors, new Set(setting.row?.keys()));
        const inner = { ...setting, readings };
        const rest = this.#groupItems(plan, entries.slice(index + 1), facts, at, inner);
        running.items = [...running.items.slice(0, running.items.indexOf(step) + 1), ...rest];
      };
      const step = afterExtractors(this.#steps.block(entry, at.line, { facts }), rebuildRest);
      items.push(step);
    });
    return items;
  }
}

function codeOf(plan: Plan, slots: readonly Slot[], readings: Readings): Code {
  if (!canBorrow(plan, slots)) return plan;
  const found = readings.lenders.find(plan, readings.headingOf(plan).reading, slots);
  if ('key' in found) return { blocks: plan.blocks, hooks: plan.hooks, refusal: found };
  return { blocks: found.plan.blocks, hooks: [...found.plan.hooks, ...plan.hooks], lender: found };
}

function mayAddCases(plan: Plan, blocks: readonly Fence[]): boolean {
  return (
    plan.type !== 'it' &&
    blocks.some((block) => addsCases(block, (name) => isDefinerAbove(plan, name)))
  );
}

function mayRegisterExtractor({ code }: Fence): boolean {
  return /\bextractor\b/.test(code);
}

/** Makes a step call back if it registered extractors, which changes how later headings read. */
function afterExtractors(step: Step, reread: (running: Running) => void): Step {
  return {
    ...step,
    run(running, owner) {
      const known = running.extractors.length;
      const check = (): void => {
        if (running.extractors.length > known && running.items.some(isCase)) reread(running);
      };
      const result = step.run(running, owner);
      return isThenable(result) ? result.then(check) : check();
    },
  };
}

function canBorrow(plan: Plan, slots: readonly Slot[]): boolean {
  if (plan.blocks.length > 0 || plan.text === undefined) return false;
  if (plan.type === 'it') return !hasCases(plan);
  return (
    plan.type === 'context' &&
    slots.length > 0 &&
    !plan.hooks.some(({ role }) => role.startsWith('before'))
  );
}

function reasonFor({ type }: Plan, { refusal }: Code): Message {
  if (type !== 'it') return message('reason.emptyGroup');
  return refusal ?? message('reason.noCode');
}

/** Lent code may know a value by the lender's column name. */
function withLendersNames(
  row: Row | undefined,
  lender: Lender,
  slots: readonly Slot[],
): Row | undefined {
  const named = lender.reading.slots.flatMap(({ column: name }, index) => {
    const slot = slots[index];
    return name === undefined || !slot ? [] : [[columnKey(name), { ...slot, name }] as const];
  });
  return named.length > 0 ? new Map([...(row ?? []), ...named]) : row;
}
