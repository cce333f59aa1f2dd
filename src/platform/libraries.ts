// Each library costs 10 to 100 ms to load, so none is loaded before its first use.
/* eslint-disable @typescript-eslint/consistent-type-imports -- types of modules loaded on demand */
import { requireCompiled } from './code-cache.js';
import { now } from './natives.js';
import { requireDependency } from './package.js';

let spentLoading = 0;

/** Milliseconds spent loading libraries so far, which no case's time limit should pay for. */
export function loadingTime(): number {
  return spentLoading;
}

/** Runs a loading task of ours, and adds it to `loadingTime`. */
export function whileLoading<Result>(task: () => Result): Result {
  const start = now();
  try {
    return task();
  } finally {
    spentLoading += now() - start;
  }
}

function lazy<Library>(
  name: string,
  load: (name: string) => unknown = requireDependency,
): () => Library {
  let library: Library | undefined;
  return () => (library ??= whileLoading(() => load(name) as Library));
}

/** The package's own types would bring a browser's globals into every file. */
interface Highlighter {
  getLanguage(name: string): object | undefined;
  highlight(code: string, options: { language: string }): { value: string };
}

/** For a library that nearly every run needs, and that comes as one file. */
function compiled(name: string): unknown {
  return requireCompiled(requireDependency.resolve(name), name.replace(/\W/g, '-'));
}

export const chokidar = lazy<typeof import('chokidar')>('chokidar');
export const commander = lazy<typeof import('commander')>('commander');
export const diff = lazy<typeof import('diff')>('diff');
export const eastAsianWidth = lazy<typeof import('get-east-asian-width')>('get-east-asian-width');
export const esbuild = lazy<typeof import('esbuild')>('esbuild');
export const highlighter = lazy<Highlighter>('highlight.js/lib/common');
export const i18next = lazy<typeof import('i18next').default>('i18next', compiled);
export const jestEach = lazy<typeof import('jest-each')>('jest-each');
export const jestExpect = lazy<typeof import('expect')>('expect');
export const jestMock = lazy<typeof import('jest-mock')>('jest-mock');
export const jestTimers = lazy<typeof import('@jest/fake-timers')>('@jest/fake-timers');
export const jestUtils = lazy<typeof import('@jest/expect-utils')>('@jest/expect-utils');
export const markdownIt = lazy<typeof import('markdown-it').default>(
  'markdown-it/browser',
  compiled,
);
export const oxcParser = lazy<typeof import('oxc-parser')>('oxc-parser');
export const oxcTransform = lazy<typeof import('oxc-transform')>('oxc-transform');
export const prettyFormat = lazy<typeof import('pretty-format')>('pretty-format');
export const tinyglobby = lazy<typeof import('tinyglobby')>('tinyglobby');
export const xss = lazy<typeof import('xss')>('xss');
export const yaml = lazy<typeof import('yaml')>('yaml');

export const nodeAssert = lazy<typeof import('node:assert')>('node:assert');
export const nodeCrypto = lazy<typeof import('node:crypto')>('node:crypto');
export const nodeInspector = lazy<typeof import('node:inspector')>('node:inspector');
