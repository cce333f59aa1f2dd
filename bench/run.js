// Times whole processes, the runners taking turns. See docs/performance.md.
//   npm run bench -- [--rounds 9] [--runners specpage,mocha] [--only 1,000] [--scale] [--keep]
import { execSync, spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { RUNNERS } from './work.js';

const HERE = import.meta.dirname;
/** A runner that takes this long is timed three times only: noise matters less to it. */
const SLOW = 2000;

const AGAINST_PEERS = {
  '1 case': { cases: 1, files: 1 },
  '1,000 in 20 files': { cases: 1000, files: 20 },
  '10,000 in 100 files': { cases: 10_000, files: 100 },
  '1,000, TypeScript subject': { cases: 1000, files: 20, typescript: true },
  '1,000, German report': { cases: 1000, files: 20, translated: true },
};

const AT_SCALE = {
  '10,000 in 100 pages': { cases: 10_000, files: 100 },
  '100,000 in 1,000 pages': { cases: 100_000, files: 1000 },
  '10,000 in 1 page': { cases: 10_000, files: 1 },
  '100,000 in 10 pages': { cases: 100_000, files: 10 },
  '10,000 rows in 4 tables': { cases: 10_000, files: 4, rows: true },
  '100,000 rows in 4 tables': { cases: 100_000, files: 4, rows: true },
};

const { values: flags } = parseArgs({
  options: {
    rounds: { type: 'string', default: '9' },
    runners: { type: 'string', default: Object.keys(RUNNERS).join() },
    only: { type: 'string', default: '' },
    scale: { type: 'boolean' },
    keep: { type: 'boolean' },
  },
});

const scratch = mkdtempSync(path.join(tmpdir(), 'specpage-bench-'));
// No outer setting may slow one side down: NODE_EXTRA_CA_CERTS alone adds 40 ms to each process.
const env = { PATH: process.env.PATH, HOME: process.env.HOME, LANG: 'C.UTF-8', NO_COLOR: '1' };

/** Writes a runner's project, and returns a function that runs it and gives the milliseconds. */
function prepare(name, work) {
  const { files, words, passed } = RUNNERS[name];
  const [entry, ...rest] = words(work);
  const cwd = mkdtempSync(path.join(scratch, `${name}-`));
  for (const [file, text] of Object.entries({ 'package.json': '{}', ...files(work) })) {
    mkdirSync(path.dirname(path.join(cwd, file)), { recursive: true });
    writeFileSync(path.join(cwd, file), text);
  }
  symlinkSync(path.join(HERE, 'node_modules'), path.join(cwd, 'node_modules'), 'junction');
  return (extra) => {
    const start = performance.now();
    const options = { cwd, env: { ...env, ...extra }, encoding: 'utf8', maxBuffer: Infinity };
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [path.join(HERE, entry), ...rest],
      options,
    );
    const time = performance.now() - start;
    const count = Number(passed.exec(stderr + stdout)?.[1].replace(/\D/g, ''));
    if (status !== 0 || count !== work.cases) {
      throw new Error(
        `${name} passed ${count} of ${work.cases} cases:\n${(stdout + stderr).slice(-2000)}`,
      );
    }
    return time;
  };
}

/** The largest peak of any one process, in MiB. This run is not timed. */
function peakOf(run) {
  const PEAK_FILE = path.join(scratch, 'peaks');
  writeFileSync(PEAK_FILE, '');
  run({ PEAK_FILE, NODE_OPTIONS: `--require ${JSON.stringify(path.join(HERE, 'peak.cjs'))}` });
  return Math.max(...readFileSync(PEAK_FILE, 'utf8').split('\n').map(Number)) / 1024;
}

function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function measure(work, names) {
  const sides = names
    .filter((name) => RUNNERS[name].words(work))
    .map((name) => ({ name, run: prepare(name, work), times: [] }));
  for (const side of sides) {
    side.peak = peakOf(side.run);
    // To warm its caches, which the preload for the peak keeps specpage from using.
    if (side.name === 'specpage') side.run();
  }
  for (let round = 0; round < Number(flags.rounds); round += 1) {
    for (const { run, times } of sides) if (round < 3 || times[0] < SLOW) times.push(run());
  }
  const mocha = sides.find(({ name }) => name === 'mocha');
  return names.map((name) => {
    const { times, peak } = sides.find((side) => side.name === name) ?? {};
    if (!times) return '–';
    // Each round's own ratio, since the machine's speed drifts between rounds.
    const ratios =
      mocha && times.slice(0, mocha.times.length).map((time, round) => time / mocha.times[round]);
    return `${median(times).toFixed(0)} ms${ratios ? `, ${median(ratios).toFixed(2)}×` : ''}, ${peak.toFixed(0)} MiB`;
  });
}

const names = flags.scale ? ['specpage'] : flags.runners.split(',');
if (!existsSync(path.join(HERE, 'node_modules'))) {
  execSync('npm ci --ignore-scripts --no-audit --no-fund', { cwd: HERE, stdio: ['ignore', 2, 2] });
}
console.log(`Node ${process.version}, ${availableParallelism()} × ${cpus()[0]?.model}\n`);
console.log(`| Work | ${names.join(' | ')} |\n|${' --- |'.repeat(names.length + 1)}`);
try {
  for (const [title, work] of Object.entries(flags.scale ? AT_SCALE : AGAINST_PEERS)) {
    if (title.includes(flags.only))
      console.log(`| ${title} | ${measure(work, names).join(' | ')} |`);
  }
} finally {
  if (flags.keep) console.log(`\nThe projects are in ${scratch}`);
  else rmSync(scratch, { recursive: true, force: true });
}
