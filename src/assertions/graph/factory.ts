import { message } from '../../model/message.js';
import { Fault } from '../../problems/fault.js';
import { allMethods } from './methods.js';
import { State, states } from './state.js';
import { exposeSwitches } from './switches.js';
import type { Graph, GraphFactory } from './types.js';

/** What every graph inherits. It is filled on first use, as most runs make no graph. */
const prototype = Object.create(Function.prototype) as object;

function stateOf(graph: object, name: string): State {
  const state = states.get(graph);
  if (!state) throw new Fault(message('graph.detached', { name }));
  return state;
}

function define(name: string, value: (this: object, ...given: never[]) => unknown): void {
  Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
}

function fillPrototype(): void {
  define('create', create);
  define('_init', function (...parts) {
    states.set(this, new State('_init', parts));
    return this;
  });
  define('eval', function evaluate(this: object, ...values: unknown[]): boolean {
    return stateOf(this, 'eval').demand(values, evaluate);
  });
  for (const [name, method] of Object.entries(allMethods())) {
    define(name, function (...given) {
      return method(stateOf(this, name), ...given) ?? this;
    });
  }
}

function create(...parts: unknown[]): Graph {
  if (!Object.hasOwn(prototype, 'create')) fillPrototype();
  const graph = (...values: unknown[]): boolean => stateOf(graph, 'eval').demand(values, graph);
  states.set(graph, new State('Expect.create', parts));
  return Object.setPrototypeOf(graph, prototype) as Graph;
}

function makeFactory(): GraphFactory {
  // Not an arrow, so that `new` and `instanceof` work too.
  function Expect(...parts: unknown[]): Graph {
    return create(...parts);
  }
  return exposeSwitches(Object.assign(Expect, { prototype, create })) as unknown as GraphFactory;
}

// `specpage` and `specpage/expect` are separate bundles, and a switch must reach the graphs of both.
const SHARED = Symbol.for('specpage.Expect');
const host = globalThis as { [SHARED]?: GraphFactory };

/**
 * Builds reusable checks.
 *
 * @example
 * const isText = Expect.create('text').asType().toBeEqual('string');
 * isText('a'); // true
 * isText(1); // throws
 */
export const Expect: GraphFactory = (host[SHARED] ??= makeFactory());
