// `specpage/expect`: graphs alone, for checks in production code. It must import no runner.
export { Expect, Expect as default } from './assertions/graph/factory.js';
export type { Graph, GraphCallback, GraphPart, Process } from './assertions/graph/types.js';
