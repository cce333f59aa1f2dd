/* eslint-disable @typescript-eslint/no-explicit-any -- values from titles and templates have no static type */

export type Title = string | number | { readonly name: string };
/** Ends a test that takes it. An argument fails the test. */
export type Done = (error?: unknown) => void;

type Defines<Callback> = (title: Title, callback?: Callback, timeout?: number) => void;

/** `Extra` is what follows a row's values: `done` for a test, nothing for a group. */
export interface Each<Extra extends unknown[]> {
  (
    template: TemplateStringsArray,
    ...cells: unknown[]
  ): Defines<(row: any, ...extra: Extra) => unknown>;
  <Row extends readonly [unknown, ...unknown[]]>(
    rows: readonly Row[],
  ): Defines<(...values: [...Row, ...Extra]) => unknown>;
  <Row extends readonly unknown[]>(rows: readonly Row[]): Defines<(...values: Row) => unknown>;
  <Row>(rows: readonly Row[]): Defines<(row: Row, ...extra: Extra) => unknown>;
  (
    header: string | readonly [string],
    ...rows: (readonly unknown[])[]
  ): Defines<(row: any, ...extra: Extra) => unknown>;
}

/** A keyword with any chain of modifiers. */
export interface Definer<Values extends unknown[], Extra extends unknown[]> {
  (title: Title, callback?: (...values: Values) => unknown, timeout?: number): void;
  readonly only: Definer<Values, Extra>;
  readonly skip: Definer<Values, Extra>;
  readonly todo: Definer<Values, Extra>;
  readonly failing: Definer<Values, Extra>;
  readonly concurrent: Definer<Values, Extra>;
  /** Reads the title as a heading, and passes its values to the function. */
  readonly extract: Definer<any[], Extra>;
  readonly each: Each<Extra>;
}

export type Test = Definer<[done: Done], [done: Done]>;
export type Describe = Definer<[], []>;
export type Hook = (callback: (done: Done) => unknown, timeout?: number) => void;

/** The keywords, each for the rows of one table. */
export type EachKeywords = Readonly<
  Record<
    'test' | 'it' | 'fit' | 'xit' | 'xtest' | 'describe' | 'fdescribe' | 'xdescribe' | 'context',
    Definer<any[], []>
  >
>;
