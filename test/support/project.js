// A temporary project, declared inline, and the real command run in it.
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { readTap } from './tap.js';

export const ROOT = path.join(import.meta.dirname, '..', '..');
export const BIN = path.join(ROOT, 'dist', 'bin.cjs');

/** Only a hang takes this long, even on a busy machine. */
const LIMIT = 120_000;

const scratch = realpathSync(mkdtempSync(path.join(tmpdir(), 'specpage-test-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** Takes off a template's common indentation. A line `js: code` or `ts: code` becomes a fence. */
export function page(text) {
  const lines = text.replace(/^\n/, '').trimEnd().split('\n');
  const indent = Math.min(
    ...lines.filter((line) => line.trim()).map((line) => line.search(/[^ ]/)),
  );
  const body = lines.map((line) => line.slice(indent)).join('\n');
  return `${body.replace(/^(js|ts): (.*)$/gm, (_, language, code) => `\`\`\`${language}\n${code}\n\`\`\``)}\n`;
}

/** Nothing from the outer environment may change the command's language, colours or mode. */
export function environment(extra) {
  const { PATH, HOME, TMPDIR, SystemRoot } = process.env;
  return { PATH, HOME, TMPDIR, SystemRoot, LANG: 'C.UTF-8', ...extra };
}

/** `files` maps paths to contents. Strings pass through `page`; buffers are saved as they are. */
export function project(files = {}) {
  const folder = mkdtempSync(path.join(scratch, 'project-'));
  const self = {
    folder,
    path: (name) => path.join(folder, name),
    read: (name, encoding = 'utf8') => readFileSync(self.path(name), encoding),
    write(name, contents) {
      mkdirSync(path.dirname(self.path(name)), { recursive: true });
      writeFileSync(self.path(name), typeof contents === 'string' ? page(contents) : contents);
    },
    /** Starts Node. Options: `env`, and any of `spawn`'s. */
    node: (words, options) => start(words, { cwd: folder, ...options }),
    /** Starts the command, for tests that watch it while it runs. */
    start: (words = [], options) => self.node([BIN, ...words], options),
    /** Runs the command. Takes its words, and then perhaps options. */
    run(...words) {
      const options = typeof words.at(-1) === 'object' ? words.pop() : undefined;
      return self.start(words, options).ended;
    },
  };
  for (const [name, contents] of Object.entries(files)) self.write(name, contents);
  return self;
}

/** Runs one page, saved as `s.spec.md`. */
export function runPage(text, ...words) {
  return project({ 's.spec.md': text }).run(...words);
}

function start(words, { env, ...options }) {
  const child = spawn(process.execPath, words, {
    env: environment(env),
    timeout: LIMIT,
    killSignal: 'SIGKILL',
    ...options,
  });
  const seen = { stdout: '', stderr: '', output: '' };
  let onNews = () => {};
  let isOver = false;
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      seen[name] += text;
      seen.output += text;
      onNews();
    });
  }
  const ended = new Promise((resolve) => {
    child.on('close', (status, signal) => {
      isOver = true;
      onNews();
      resolve({
        ...seen,
        status,
        signal,
        /** The leaf test points, each `{ verdict, name, reason, diag }`. Reading them checks the TAP. */
        get points() {
          return readTap(seen.stdout).leaves;
        },
        /** The same as `ok NAME`, `not ok NAME`, `skip NAME` or `todo NAME`. */
        get verdicts() {
          return this.points.map(({ verdict, name }) => `${verdict} ${name}`);
        },
      });
    });
  });

  let consumed = 0;
  /** Resolves to the output since the last call, up to the end of the pattern's next match. */
  const until = (pattern) =>
    new Promise((resolve, reject) => {
      onNews = () => {
        const fresh = seen.output.slice(consumed);
        const match = pattern.exec(fresh);
        if (!match && isOver) reject(new Error(`It ended without printing ${pattern}:\n${fresh}`));
        if (!match) return;
        onNews = () => {};
        consumed += match.index + match[0].length;
        resolve(fresh.slice(0, match.index + match[0].length));
      };
      onNews();
    });
  return { child, ended, until };
}
