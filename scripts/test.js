// Runs test/ with Node's own runner. Arguments name the folders or files to run instead of all.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';

process.chdir(path.join(import.meta.dirname, '..'));

// Node 20 takes no globs and Node 24 no folders, so the files are listed here.
const files = (process.argv.length > 2 ? process.argv.slice(2) : ['test']).flatMap((entry) =>
  statSync(entry).isFile()
    ? entry
    : readdirSync(entry, { recursive: true })
        .filter((name) => name.endsWith('.test.js'))
        .map((name) => path.join(entry, name)),
);
const flags = ['--test', '--test-reporter=spec', `--test-concurrency=${availableParallelism()}`];
const { status } = spawnSync(process.execPath, [...flags, ...files.sort()], { stdio: 'inherit' });
process.exit(status ?? 1);
