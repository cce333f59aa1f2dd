// Installs and builds whatever is missing or stale, so that `npm start` and `npm test` work alone.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';

process.chdir(path.join(import.meta.dirname, '..'));

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));
// Their output goes to standard error, so that the report of `npm start` stays whole.
const run = (command) => execSync(command, { stdio: ['ignore', 2, 2] });

function isInstalled() {
  const { packages } = readJson('package-lock.json');
  const { dependencies, devDependencies } = packages[''];
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    const { version } = packages[`node_modules/${name}`];
    return existsSync(manifest) && readJson(manifest).version === version;
  });
}

function isBuilt() {
  if (!existsSync('build/finished') || !existsSync('dist')) return false;
  const built = statSync('build/finished').mtimeMs;
  const inputs = ['src', 'locales', 'scripts'].flatMap((folder) => [
    folder,
    ...readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name)),
  ]);
  return [...inputs, 'tsconfig.json'].every((file) => statSync(file).mtimeMs <= built);
}

try {
  if (!isInstalled()) run('npm ci --include=dev --ignore-scripts --no-audit --no-fund');
  if (!isBuilt()) run(`"${process.execPath}" scripts/build.js`);
} catch {
  process.exit(1);
}
