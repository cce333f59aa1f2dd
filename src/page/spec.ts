import { columnKey } from '../description/columns.js';
import { type ReadOptions, type Slot, toDescription } from '../description/read.js';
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
import { type Lender, Lenders } from './lenders.js';
import type { Page } from './page.js';
import { hasCases, type Plan } from './plan.js';
import {
  fillColumns,
  type Heading,
  isEmpty,
  keysOf,
  readHeading,
  readRow,
  type Row,
} from './rows.js';
import { Steps } from './steps.js';

/** What a group hands down to the headings beneath it. */
interface Setting {
  readonly options: ReadOptions;
  readonly headings: ReadonlyMap<Plan, Heading>;
  readonly lenders: () => Lenders;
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
    const options = { ...this.page.options, extractors: [...file.extractors] };
    const setting = { ...this.#read(this.top, options, new Set()), numbered: [], tags: [] };
    this.#steps.scopes.noteEachBlocks(file.node, this.top.hooks);
    return this.#caseOf(this.top, setting, { at: this.top.section.at, holdsLine: () => false });
  }

  /** Reads a heading and all beneath it. Readings in `known` stay, for the rest of the page. */
  #read(
    from: Plan,
    options: ReadOptions,
    columns: ReadonlySet<string>,
    known?: Setting['headings'],
  ): Pick<Setting, 'options' | 'headings' | 'lenders'> {
    const headings = new Map(known);
    const visit = (plan: Plan, inherited: ReadonlySet<string>): void => {
      const isKept = plan === from && known?.get(plan);
      const heading = isKept || readHeading(plan, inherited, this.page.source, options);
      headings.set(plan, heading);
      const inner = heading.tables[0]
        ? new Set([...inherited, ...heading.tables.flatMap(keysOf)])
        : inherited;
      for (const entry of plan.entries) if (entry.kind === 'plan') visit(entry, inner);
    };
    visit(from, columns);
    let lenders: Lenders | undefined;
    const all = (): Lender[] =>
      [...headings].flatMap(([plan, { reading }]) => (canLend(plan) ? { plan, reading } : []));
    return { options, headings, lenders: () => (lenders ??= new Lenders(all())) };
  }

  #casesOf(plan: Plan, setting: Setting): Case[] {
    const { at, lastLine } = plan.section;
    const { tables = [], fault } = setting.headings.get(plan) ?? {};
    const holdsLine = (line: number): boolean => line >= at.line && line <= lastLine;
    if (tables.length === 0)
      return [this.#caseOf(plan, setting, { at, row: setting.row, fault, holdsLine })];

    const rowLines = new Set(tables.flatMap(({ rows }) => rows.map(({ line }) => line)));
    return tables.flatMap((table) =>
      table.rows
        .filter((each) => !isEmpty(each))
        .map((each) => {
          const { row, fault } = readRow(table, each, this.page.source, setting.options);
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
    const { reading } = setting.headings.get(plan) as Heading;
    const slots = fillColumns(reading.slots, row);
    const found =
      !fault && canBorrow(plan, slots) ? setting.lenders().find(plan, reading, slots) : undefined;
    const lender = found && 'plan' in found ? found : undefined;
    const { blocks, hooks: ownHooks } = lender?.plan ?? plan;
    const hooks = lender ? [...ownHooks, ...plan.hooks] : ownHooks;

    const args = slots.map(({ value }) => value);
    const facts: Facts = {
      args,
      numbered: args.length > 0 ? args : setting.numbered,
      row: lender ? withLendersNames(row, lender, slots) : row,
      isEach: plan.modifiers.each === true,
      contents: plan,
      options: setting.options,
    };
    const tags =
      plan.tags.length > 0 ? [...new Set([...setting.tags, ...plan.tags])] : setting.tags;
    const mayAdd =
      plan.type !== 'it' &&
      blocks.some((block) => addsCases(block, (name) => isDefinerAbove(plan, name)));
    const isGroup = plan.type === 'file' || hasCases(plan) || mayAdd;
    const numbered = plan.type === 'describe' ? setting.numbered : facts.numbered;
    const items = isGroup
      ? this.#groupItems(plan, lender ? [...blocks, ...plan.entries] : plan.entries, facts, at, {
          ...setting,
          row: facts.row,
          numbered,
          tags,
        })
      : this.#leafItems(plan, blocks, facts, at, hooks.length > 0);

    let steps = this.#steps.hooks(hooks, at.line, facts, isGroup);
    if (plan.type === 'describe' && mayChangeSubject({ ...reading, slots })) {
      const step = this.#steps.subject({ ...reading, slots }, plan.section.at);
      if (isGroup) items.unshift(step);
      else (steps ??= copyHooks()).beforeEach.unshift(step);
    }
    const node: Case = {
      head: {
        type: plan.type,
        description: toDescription(reading, slots),
        at,
        code: lender || at !== plan.section.at || this.page.isSurveyed ? blocks[0]?.at : undefined,
        tags: tags.length > 0 ? tags : undefined,
      },
      modifiers: plan.modifiers,
      isGroup,
      items,
      hooks: steps,
      dynamic: mayAdd || (isGroup && blocks.some(({ code }) => /\bextractor\b/.test(code))),
      fault: plan.fault ?? fault,
      pending: isGroup || blocks.length > 0 ? undefined : reasonFor(plan, found),
      holdsLine,
    };
    if (isGroup) this.#steps.scopes.noteEachBlocks(node, hooks);
    return node;
  }

  #leafItems(
    plan: Plan,
    blocks: readonly Fence[],
    facts: Facts,
    at: Place,
    hasHooks: boolean,
  ): Item[] {
    // A heading that borrows may bring an `output` fence of its own.
    const output =
      blocks === plan.blocks ? undefined : plan.data.find(({ language }) => language === 'output');
    return blocks.map((block, index) => {
      const isLast = index === blocks.length - 1;
      return this.#steps.block(block, at.line, {
        facts,
        isLast: isLast && !hasHooks,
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
    return entries.flatMap((entry, index): Item | Item[] => {
      if (entry.kind === 'plan') return this.#casesOf(entry, setting);
      const step = this.#steps.block(entry, at.line, { facts });
      const watched: Step = afterExtractors(step, (running) => {
        const extractors = running.lineage.flatMap((each) => each.extractors);
        const read = this.#read(
          plan,
          { ...setting.options, extractors },
          new Set(setting.row?.keys()),
          setting.headings,
        );
        const rest = this.#groupItems(plan, entries.slice(index + 1), facts, at, {
          ...setting,
          ...read,
        });
        running.items = [...running.items.slice(0, running.items.indexOf(watched) + 1), ...rest];
      });
      return watched;
    });
  }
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

function canLend(plan: Plan): boolean {
  if (plan.text === undefined || plan.fault) return false;
  if (plan.type === 'it') return plan.blocks.length > 0 && !hasCases(plan);
  return plan.type === 'context' && plan.blocks.length + plan.hooks.length > 0;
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

function reasonFor(plan: Plan, found: Lender | Message | undefined): Message {
  if (plan.type !== 'it') return message('reason.emptyGroup');
  return found && 'key' in found ? found : message('reason.noCode');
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
