#!/usr/bin/env node
// Bundled apart from the rest, so that the first worker boots while the rest is still loading.
import path from 'node:path';
import { requireCompiled } from '../platform/code-cache.js';
import { DIST } from '../platform/package.js';
import { optimizeLater } from '../platform/tuning.js';
import { type Launch, launchWorker } from '../pool/launch.js';
import type * as Main from './main.js';

const NEEDS_NO_WORKER = /^(?:init|report|--in-process|--help|-h|--version|-V)$/;

function startWorker(): Launch | undefined {
  try {
    return launchWorker();
  } catch {
    // The same failure comes again, and is reported, if a worker is really needed.
    return undefined;
  }
}

// Jest suites, and the code that they test, count on it. Workers inherit it.
process.env.NODE_ENV ??= 'test';

const words = process.argv.slice(2);
const spare = words.some((word) => NEEDS_NO_WORKER.test(word)) ? undefined : startWorker();
optimizeLater();
const core = requireCompiled(path.join(DIST, 'core.cjs'), spare ? 'command' : 'alone') as {
  cli: () => typeof Main;
};
void core.cli().main(words, spare);
