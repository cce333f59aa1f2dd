// Runs test/ with Node's own runner. Arguments name the folders or files to run instead of all,
// and flags such as --test-name-pattern=… go to the runner.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';

process.chdir(path.join(import.meta.dirname, '..'));

const words = process.argv.slice(2);
const entries = words.filter((word) => !word.startsWith('-'));

// Node 20 takes no globs and Node 24 no folders, so the files are listed here.
const files = (entries.length > 0 ? entries : ['test']).flatMap((entry) =>
  statSync(entry).isFile()
    ? entry
    : readdirSync(entry, { recursive: true })
        .filter((name) => name.endsWith('.test.js'))
        .map((name) => path.join(entry, name)),
);
if (files.length === 0) throw new Error(`There is no *.test.js in ${entries.join(', ')}.`);

const flags = [
  '--test',
  '--test-reporter=spec',
  `--test-concurrency=${availableParallelism()}`,
  ...words.filter((word) => word.startsWith('-')),
];
const { status } = spawnSync(process.execPath, [...flags, ...files.sort()], { stdio: 'inherit' });
process.exit(status ?? 1);
