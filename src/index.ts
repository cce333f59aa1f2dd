export * from './api/vocabulary.js';
export { load } from './library/load.js';
export { errorReport, summaryReport, testReport } from './library/reports.js';
export { run } from './library/run.js';

export type { Jest } from './api/jest.js';
export type { Spy } from './api/spies.js';
export type { Describe, Done, Hook, Test } from './api/types.js';
export type { JestExpect } from './assertions/expect.js';
export type { Graph, GraphCallback, GraphPart, Process } from './assertions/graph/types.js';
export type { CustomAssertions } from './assertions/telescope-custom.js';
export type { Extractor } from './description/extractors.js';
export type { ErrorPattern } from './engine/expected-errors.js';
export type { Loaded, LoadedCase } from './library/load.js';
export type { Flags } from './library/options.js';
export type { RunOptions, Upcoming } from './library/run.js';
export type { Status } from './model/result.js';
export type { Result } from './reporters/flat.js';
export type { SummaryCounts } from './reporters/outline.js';
