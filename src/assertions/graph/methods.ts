import { type Condition, CONDITIONS, type Rule } from './conditions.js';
import { checkArguments } from './faults.js';
import { PICKS } from './picks.js';
import { callAll, isFunction, isFunctionList, type State, type Verdict } from './state.js';
import { callbackStep, foreignStep, pickStep, type Step, transformStep } from './steps.js';
import { type Transform, TRANSFORMS } from './transforms.js';
import type { GraphCallback, GraphMethods, Process } from './types.js';

/** Works on a graph's state. If it returns nothing, the caller gets the graph, to go on with. */
export type Method = (state: State, ...given: never[]) => unknown;

/** These three need the graph itself. */
type OwnMethods = Record<Exclude<keyof GraphMethods, 'create' | '_init' | 'eval'>, Method>;

function adding<Given extends unknown[]>(stepOf: (...given: Given) => Step) {
  return (state: State, ...given: Given): void => void state.steps.push(stepOf(...given));
}

function withCallback(name: 'map' | 'filter'): Method {
  return adding((callback: GraphCallback, ...extra: unknown[]) => {
    checkArguments(name, [callback], isFunction);
    return callbackStep(name, callback, extra);
  });
}

function reporting(name: string, verdict: Verdict): Method {
  return (state, list: unknown[], text: string) => {
    checkArguments(name, [list], Array.isArray);
    checkArguments(name, [text], (each) => typeof each === 'string');
    state.callbacks[verdict].push(() => list.push(text));
  };
}

function conditionStep(name: string, rule: Rule, given: readonly unknown[]): Step {
  const [limit, ...expected] = rule.hasLimit ? given : [0, ...given];
  checkArguments(name, [limit], (each) => typeof each === 'number' && each >= 0);
  if (rule.accepts) checkArguments(name, expected, rule.accepts);
  return { name, rule, expected, limit: limit as number };
}

function ownMethods(): OwnMethods {
  return {
    compare: (state, ...values: unknown[]) => !state.judge(values),
    pick: adding((...positions: number[]) => {
      const isPosition = (each: unknown): boolean => Number.isInteger(each) && Number(each) >= 1;
      checkArguments('pick', positions.length > 0 ? positions : [undefined], isPosition);
      return pickStep('pick', positions);
    }),
    filter: withCallback('filter'),
    map: withCallback('map'),
    addProcess(state, process: Process, hold: unknown) {
      checkArguments('addProcess', [process], isFunction);
      checkArguments('addProcess', [hold ?? false], (each) => typeof each === 'boolean');
      if (!hold) state.taint('addProcess');
      state.steps.push(foreignStep('addProcess', process));
    },
    import: (state, source: unknown) => state.import('import', source),
    addPass: (state, callback: unknown) => state.listen('addPass', 'pass', callback),
    addFail: (state, callback: unknown) => state.listen('addFail', 'fail', callback),
    addPassReport: reporting('addPassReport', 'pass'),
    addFailReport: reporting('addFailReport', 'fail'),
    callbacks(_, callbacks: GraphCallback[], ...values: unknown[]) {
      checkArguments('callbacks', [callbacks], isFunctionList);
      callAll(callbacks, values);
    },
    taint(state) {
      state.taint('taint');
      return state.isTainted;
    },
    isTainted: (state) => state.isTainted,
    hasSoft: (state) => state.soft !== undefined,
    isSoft: (state) => state.isSoft,
    hasName: (state) => Boolean(state.name),
    getName: (state) => state.name ?? '',
  };
}

/** Every method, under each of its names. */
export function allMethods(): Record<string, Method> {
  const methods: Record<string, Method> = ownMethods();
  for (const [name, position] of Object.entries(PICKS)) {
    methods[name] = adding(() => pickStep(name, [position]));
  }
  for (const [main, { change, nicknames }] of Object.entries<Transform>(TRANSFORMS)) {
    for (const name of [main, ...nicknames])
      methods[name] = adding(() => transformStep(name, change));
  }
  for (const [main, { rule, nicknames }] of Object.entries<Condition>(CONDITIONS)) {
    for (const name of [main, ...nicknames])
      methods[name] = adding((...given: unknown[]) => conditionStep(name, rule, given));
  }
  return methods;
}
