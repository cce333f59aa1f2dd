import { isAscii } from 'node:buffer';
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import path from 'node:path';
import { cachedDataVersionTag } from 'node:v8';
import { Script } from 'node:vm';
import { readFileSync, statSync } from './disk.js';
import { DIST, requireDependency } from './package.js';

/**
 * Like `require` for one large CommonJS file, but with V8's compiled code from an earlier process,
 * which saves most of the time. `name` tells apart the uses of a file, since each compiles other
 * functions. The cache lies beside the package's own code, so nobody else can plant one.
 */
export function requireCompiled(file: string, name: string): unknown {
  // A debugger, a coverage tool or a loader hook must see the file being compiled.
  const { NODE_OPTIONS, NODE_V8_COVERAGE } = process.env;
  const isPlain = process.execArgv.length === 0 && !NODE_OPTIONS && !NODE_V8_COVERAGE;
  if (!isPlain || file in requireDependency.cache) return requireDependency(file);

  // V8 checks only the length of the source, so the cache starts with the file's own marks.
  const { size, ino, ctimeMs } = statSync(file);
  const stamp = Buffer.from(`${size} ${ino} ${ctimeMs}`.padEnd(64));
  const cacheFile = path.join(DIST, 'cache', `${name}-${process.arch}-${cachedDataVersionTag()}`);
  const cachedData = readCache(cacheFile, stamp);
  const bytes = readFileSync(file);
  const source = bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
  const code = `(function (exports, require, module, __filename, __dirname) {${source}\n})`;
  const script = new Script(code, { filename: file, cachedData });
  if (!cachedData || script.cachedDataRejected) {
    // At the end, when the functions that a run needs have been compiled.
    process.on('exit', () =>
      writeCache(cacheFile, Buffer.concat([stamp, script.createCachedData()])),
    );
  }
  const module = Object.assign(new Module(file), { filename: file, loaded: true });
  requireDependency.cache[file] = module;
  const run = script.runInThisContext() as (...scope: unknown[]) => void;
  run.call(module.exports, module.exports, createRequire(file), module, file, path.dirname(file));
  return module.exports;
}

function readCache(file: string, stamp: Buffer): Buffer | undefined {
  try {
    const bytes = readFileSync(file);
    return stamp.equals(bytes.subarray(0, stamp.length)) ? bytes.subarray(stamp.length) : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(file: string, bytes: Buffer): void {
  try {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(`${file}.${process.pid}`, bytes, { flush: true });
    renameSync(`${file}.${process.pid}`, file);
  } catch {
    // A read-only installation does without.
  }
}
