// Installs specpage as a user does, in folders outside the checkout. This needs npm's registry, or
// a cache that `npm ci` has filled.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { environment, project, ROOT } from '../support/project.js';

/** The user's own settings for npm stay, but not those with which `npm test` names this checkout. */
const OUTER = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(?:npm_(?:package|lifecycle|config_local_prefix)|NODE_TEST|GIT_)/.test(name),
  ),
);

function run(cwd, command, words, env = OUTER) {
  const { status, stdout, stderr } = spawnSync(command, words, { cwd, env, encoding: 'utf8' });
  assert.equal(status, 0, `${command} ${words.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}

/** A copy of the working tree's sources, with nothing built or installed. */
function copyOfSources() {
  const { folder } = project();
  const isSource = (name) => !/^(?:\.git|node_modules|build|dist|coverage)$/.test(name);
  for (const name of readdirSync(ROOT).filter(isSource))
    cpSync(path.join(ROOT, name), path.join(folder, name), { recursive: true });
  return folder;
}

function install(...specifiers) {
  const user = project({ 'package.json': '{ "private": true, "type": "module" }' });
  const flags = ['--save-dev', '--prefer-offline', '--no-audit', '--no-fund'];
  run(user.folder, 'npm', ['install', ...flags, ...specifiers]);
  return user;
}

function takeFirstSteps({ folder, path: inside, write }) {
  const specpage = (...words) =>
    run(folder, inside('node_modules/.bin/specpage'), words, environment());
  specpage('init');
  assert.match(specpage('--strict', '--lang', 'de'), /ok 1 - begrüßt "Ada"[^]*2 Testfälle/);
  specpage('translate', '--lang', 'de', '--check');

  write('src/size.ts', 'export enum Size { Small = 1, Large = 3 }');
  write(
    'size.spec.md',
    `
      # describe [sizes](src/size.ts)
      ## it counts "Large" as 3
      ts: expect(subject.Size[$1 as string]).toStrictEqual($2);
    `,
  );
  assert.match(specpage('--strict', 'size.spec.md'), /ok 1 - counts "Large" as 3/);
}

describe('the packed tarball', () => {
  let files;
  let user;
  before(() => {
    // npm runs `prepare` even under --ignore-scripts in some versions, and a new build in the
    // checkout would pull dist/ from under the other tests.
    const copy = copyOfSources();
    cpSync(path.join(ROOT, 'dist'), path.join(copy, 'dist'), { recursive: true });
    run(copy, 'npm', ['pkg', 'delete', 'scripts.prepare']);
    const [packed] = JSON.parse(run(copy, 'npm', ['pack', '--json']));
    files = packed.files.map((file) => file.path);
    user = install(path.join(copy, packed.filename), '@types/node@20');
  });

  test('takes a user through the first steps', () => takeFirstSteps(user));

  test('compiles itself once, and V8 then takes the cache', () => {
    const cache = user.path('node_modules/specpage/dist/cache');
    user.write('one.spec.md', '## it runs\njs: assert(true);');
    const filesAfterRun = () => {
      run(user.folder, user.path('node_modules/.bin/specpage'), ['one.spec.md'], environment());
      return readdirSync(cache).map((name) => [name, statSync(path.join(cache, name)).ino]);
    };
    const first = filesAfterRun();
    assert.ok(first.some(([name]) => name.startsWith('worker')));
    assert.deepEqual(filesAfterRun(), first);
  });

  test('holds only what users need, and runs no script as it is installed', () => {
    const needed = /^(?:package\.json|README\.md|LICENSE|(?:dist|locales|starter)\/.*)$/;
    const isSpare = (file) => !needed.test(file) || /\.map$|(?<!\.d)\.ts$|\.test\./.test(file);
    assert.deepEqual(files.filter(isSpare), []);
    const { scripts } = JSON.parse(user.read('node_modules/specpage/package.json'));
    assert.deepEqual(
      Object.keys(scripts).filter((name) => name.endsWith('install')),
      [],
    );
  });

  test('opens each of its exports to import and to require', () => {
    const { exports } = JSON.parse(user.read('node_modules/specpage/package.json'));
    for (const [entry, targets] of Object.entries(exports)) {
      if (entry === './package.json') continue;
      for (const target of Object.values(targets))
        assert.ok(existsSync(user.path(`node_modules/specpage/${target}`)), target);
      const name = JSON.stringify(path.posix.join('specpage', entry));
      run(
        user.folder,
        process.execPath,
        ['-e', `require(${name}); import(${name});`],
        environment(),
      );
    }
  });

  test('gives its types to a strict consumer', () => {
    user.write(
      'consumer.ts',
      `
        import 'specpage/globals';
        import { run, type Result, test as imported } from 'specpage';
        describe('types', () => it.each([1, 2])('has %i', (n) => expect(n).toBe(n)));
        export const results: Result[] = await run('specs', { lang: 'de' });
        // @ts-expect-error -- a flag has a type
        await run('specs', { bail: 'yes' });
        // @ts-expect-error -- so have the matchers
        imported('is typed', () => expect(1).toBeWrong());
      `,
    );
    const tsc = path.join(ROOT, 'node_modules/typescript/bin/tsc');
    const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--types', 'node'];
    run(user.folder, process.execPath, [tsc, ...flags, 'consumer.ts']);
  });
});

test('a git URL builds itself, and takes a user through the first steps', () => {
  const repository = copyOfSources();
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  run(repository, 'git', ['init', '--quiet']);
  run(repository, 'git', ['add', '.']);
  run(repository, 'git', [...identity, 'commit', '--quiet', '--no-gpg-sign', '-m', 'Sources']);
  takeFirstSteps(install(`git+${pathToFileURL(repository)}`));
});
