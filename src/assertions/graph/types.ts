/* eslint-disable @typescript-eslint/no-explicit-any -- a graph is built before its values are known */
import type { Condition, CONDITIONS } from './conditions.js';
import type { PICKS } from './picks.js';
import type { TRANSFORMS } from './transforms.js';

/** Maps a list of values to a list. */
export type Process = (values: any[]) => readonly unknown[];
/** Hears of a verdict, with the values that the graph was given. What it throws is ignored. */
export type GraphCallback = (...values: any[]) => unknown;
/** A name, whether it is soft, steps to import, or the pass and then the fail callback. */
export type GraphPart = string | boolean | readonly Process[] | Graph | GraphCallback | undefined;

type Transforms = typeof TRANSFORMS;
type Conditions = typeof CONDITIONS;

type PickMethods = { readonly [Name in keyof typeof PICKS]: () => Graph };

type TransformMethods = {
  readonly [Name in keyof Transforms as Name | Transforms[Name]['nicknames'][number]]: () => Graph;
};

type ConditionMethods = {
  readonly [
    Name in keyof Conditions as Name | Conditions[Name]['nicknames'][number]
  ]: Name extends 'toBeWithin'
    ? (limit: number, ...centers: number[]) => Graph
    : Conditions[Name] extends Condition<infer Expected>
      ? (...expected: Expected[]) => Graph
      : never;
};

/** The methods that come from no table. Those that return a graph change and return their own. */
export interface GraphMethods {
  /** The same as `Expect.create`. */
  create(...parts: GraphPart[]): Graph;
  /** Empties the graph, and sets it up anew as `Expect.create` does. */
  _init(...parts: GraphPart[]): Graph;
  /** False if a step throws or a final value is falsy. It never throws. */
  compare(...values: unknown[]): boolean;
  /** The same as a call of the graph. */
  eval(...values: unknown[]): boolean;

  /** Keeps the values at these positions, which count from 1. */
  pick(...positions: number[]): Graph;
  /** Keeps the values that `keep` accepts. Positions count from 1. */
  filter<Extra extends unknown[]>(
    keep: (value: any, position: number, ...extra: Extra) => unknown,
    ...extra: Extra
  ): Graph;
  /** Replaces each value with what `change` returns. Positions count from 1. */
  map<Extra extends unknown[]>(
    change: (value: any, position: number, ...extra: Extra) => unknown,
    ...extra: Extra
  ): Graph;
  /** Adds a step of your own. It taints the graph unless `hold` is true. */
  addProcess(process: Process, hold?: boolean): Graph;
  /** Adds processes, or the steps of another graph. It taints the graph. */
  import(processes: readonly Process[] | Graph): Graph;

  /** Adds a callback for each time the graph holds. It taints the graph. */
  addPass(callback: GraphCallback): Graph;
  /** Adds a callback for each time the graph fails. It taints the graph. */
  addFail(callback: GraphCallback): Graph;
  /** Pushes `text` on `list` each time the graph holds. */
  addPassReport(list: unknown[], text: string): Graph;
  /** Pushes `text` on `list` each time the graph fails. */
  addFailReport(list: unknown[], text: string): Graph;
  /** Calls these functions now as a verdict would: in order, ignoring what they throw. */
  callbacks(callbacks: readonly GraphCallback[], ...values: unknown[]): Graph;

  /** Marks the graph as tainted. Under `Expect.strictTaint` it throws instead. */
  taint(): boolean;
  isTainted(): boolean;
  /** Whether the graph was made soft or hard, rather than left to `Expect.softFail`. */
  hasSoft(): boolean;
  /** Whether a failing call would return false instead of throwing. */
  isSoft(): boolean;
  hasName(): boolean;
  /** The name, or an empty string. */
  getName(): string;
}

/** A reusable check: steps that a list of values flows through. */
export interface Graph extends GraphMethods, PickMethods, TransformMethods, ConditionMethods {
  /** True if the graph holds for the values. If not, a soft graph returns false and others throw. */
  (...values: unknown[]): boolean;
}

export interface Switches {
  /** Makes every graph soft that was not made hard. A graph created meanwhile stays soft. */
  softFail: boolean;
  /** Makes calls of graphs return true without evaluating anything. `compare` still evaluates. */
  bypassEval: boolean;
  /** Checks the arguments of the methods that build a graph. On by default. */
  typeCheck: boolean;
  /** Makes whatever would taint a graph throw. */
  strictTaint: boolean;
}

export interface GraphFactory extends Switches {
  (...parts: GraphPart[]): Graph;
  new (...parts: GraphPart[]): Graph;
  /** Makes a graph. Each argument is read by its type. */
  create(this: void, ...parts: GraphPart[]): Graph;
}
