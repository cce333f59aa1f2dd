// Everything here is a global during a run, and an export of the package.
export { assert } from '../assertions/assert.js';
export { expect } from '../assertions/expect.js';
export { Expect } from '../assertions/graph/factory.js';
export * from '../assertions/telescope.js';
export { jest } from './jest.js';
export * from './keywords.js';
export { extractor, mayThrow, mustThrow, skip, todo } from './outcomes.js';
export { carp, cluck, confess, croak } from './spies.js';
