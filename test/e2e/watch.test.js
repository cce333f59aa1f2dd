import assert from 'node:assert/strict';
import { renameSync, rmSync, symlinkSync } from 'node:fs';
import { test } from 'node:test';
import { project } from '../support/project.js';

/** Starts `--watch`. Each call of `round` gives the lines of the next report that name a case. */
function watching(t, files, words = [], folder = '.') {
  const team = project(files);
  const { child, ended, until } = team.start(['--watch', ...words], { cwd: team.path(folder) });
  t.after(() => child.kill('SIGKILL'));
  const seen = { report: '' };
  async function round() {
    // The report and the prompt come through two pipes, in either order.
    seen.report = await until(/^(?=[^]*^# \d+ \w)(?=[^]*Ctrl-C|[^]*Strg)[^]*/m);
    return seen.report
      .match(/(?<=^ {4})(?:not )?ok \d+ - .*/gm)
      ?.map((line) => line.replace(/ \d+ -/, ''));
  }
  /** Saves as careful editors do, so that no round can see the file empty. */
  function save(name, contents) {
    team.write('.saving', contents);
    renameSync(team.path('.saving'), team.path(name));
  }
  return { ...team, child, ended, until, round, save, seen };
}

const uses = (name, file) => `# it ${name}\njs: import { n } from '${file}'; expect(n).toBe(1);`;

test('runs again only what a change affects, on fresh code', async (t) => {
  const { round, save, write, path, seen, child, ended } = watching(
    t,
    {
      'a.spec.md': uses('a', './outer.mjs'),
      'outer.mjs': "export { n } from './inner.ts';",
      'inner.ts': 'export const n: number = 1;',
      'b.spec.md': uses('b', './b.cjs'),
      'b.cjs': "exports.n = require('./n.json');",
      'n.json': '1',
    },
    ['--lang', 'de', '--reporter', 'json=run.json'],
  );
  assert.deepEqual(await round(), ['ok a', 'ok b']);

  save('inner.ts', 'export const n: number = 2;');
  assert.deepEqual(await round(), ['not ok a']);

  save('n.json', '1.0');
  assert.deepEqual(await round(), ['ok b']);
  assert.match(seen.report, /1 weitere Datei schlägt noch fehl/);

  write('b/de.md', '| en | de |\n| - | - |\n| b | be |');
  assert.deepEqual(await round(), ['ok be']);

  save('unrelated.mjs', 'export {};');
  rmSync(path('a.spec.md'));
  write('new/c.spec.md', uses('c', '../b.cjs'));
  assert.deepEqual(await round(), ['ok c']);
  assert.doesNotMatch(seen.report, /weitere Datei/);

  child.kill('SIGINT');
  assert.equal((await ended).status, 130);
});

test('survives files that are half written or missing', async (t) => {
  const { round, save, until, seen } = watching(t, {
    'a.spec.md': uses('a', './outer.mjs'),
    'outer.mjs': "export { n } from './later.mjs';",
  });
  assert.deepEqual(await round(), ['not ok a']);
  save('later.mjs', 'export const n =');
  assert.deepEqual(await round(), ['not ok a']);
  save('later.mjs', 'export const n = 1;');
  assert.deepEqual(await round(), ['ok a']);

  save('a.spec.md', '# it a\n```js\nexpect(');
  await round();
  assert.match(seen.report, /never closed/);

  save('specpage.config.yaml', 'tag: [');
  await until(/not valid YAML[^]*Ctrl-C/);
  save('a.spec.md', `${uses('a', './outer.mjs')}\n# it waits`);
  await until(/not valid YAML[^]*Ctrl-C/);
  save('specpage.config.yaml', 'strict: true');
  assert.deepEqual(await round(), ['ok a', 'not ok waits']);
});

test('follows pages and modules in dot folders and outside the folder', async (t) => {
  const files = {
    'app/.github/a.spec.md': uses('a', '../../lib/n.mjs'),
    'lib/n.mjs': 'export const n = 1;',
  };
  const { round, save } = watching(t, files, ['.github/a.spec.md'], 'app');
  assert.deepEqual(await round(), ['ok a']);
  save('app/.github/a.spec.md', uses('b', '../../lib/n.mjs'));
  assert.deepEqual(await round(), ['ok b']);
  save('lib/n.mjs', 'export const n = 2;');
  assert.deepEqual(await round(), ['not ok b']);
});

test('follows the imports of a script, and the set-up modules', async (t) => {
  const { round, save } = watching(
    t,
    {
      'a.test.js': "import { n } from './n';\ntest('a', () => expect(n).toBe(wanted));",
      'n.ts': 'export const n: number = 1;',
      'b.test.js': "test('b', () => expect(wanted).toBe(1));",
      'setup.js': 'globalThis.wanted = 1;',
    },
    ['*.test.js', '--setup', 'setup.js'],
  );
  assert.deepEqual(await round(), ['ok a', 'ok b']);
  save('n.ts', 'export const n: number = 2;');
  assert.deepEqual(await round(), ['not ok a']);
  save('setup.js', 'globalThis.wanted = 2;');
  assert.deepEqual(await round(), ['ok a', 'not ok b']);
});

test('comes back to the files that --bail passed over', async (t) => {
  const { round, save } = watching(
    t,
    {
      'a.spec.md': uses('a', './n.mjs'),
      'b.spec.md': uses('b', './n.mjs'),
      'n.mjs': 'export const n = 1;',
    },
    ['--bail'],
  );
  await round();
  save('n.mjs', 'export const n = 2;');
  assert.deepEqual(await round(), ['not ok a']);
  save('a.spec.md', '# it a\njs: assert(true);');
  assert.deepEqual(await round(), ['ok a', 'not ok b']);
});

test('is not set off by the data that a failing case writes', async (t) => {
  const { round, save } = watching(t, {
    'a.spec.md': `
      # it a
      js: require('node:fs').writeFileSync('out.json', String(Math.random())); throw new Error();
    `,
  });
  assert.deepEqual(await round(), ['not ok a']);
  save('b.spec.md', '# it b\njs: assert(true);');
  assert.deepEqual(await round(), ['ok b']);
});

const exporting = (n) => `export const n = ${n};`;

test('keeps sight of a folder that is cleaned, or swapped for another', async (t) => {
  const { round, save, write, path } = watching(t, {
    'a.spec.md': uses('a', './lib/n.mjs'),
    'lib/n.mjs': exporting(1),
    'next/n.mjs': exporting(2),
  });
  assert.deepEqual(await round(), ['ok a']);
  renameSync(path('lib'), path('old'));
  renameSync(path('next'), path('lib'));
  assert.deepEqual(await round(), ['not ok a']);
  rmSync(path('lib'), { recursive: true });
  write('lib/n.mjs', exporting(1));
  assert.deepEqual(await round(), ['ok a']);
  save('lib/b.spec.md', uses('b', './n.mjs'));
  assert.deepEqual(await round(), ['ok b']);
  save('lib/n.mjs', exporting(2));
  assert.deepEqual(await round(), ['not ok a', 'not ok b']);
});

test('follows an outside module that changes during the first run, goes, and returns', async (t) => {
  const rewrite = `if (n === 1) require('node:fs').writeFileSync('../lib/n.mjs', '${exporting(2)}');`;
  const files = {
    'app/a.spec.md': `${uses('a', '../lib/n.mjs')} ${rewrite}`,
    'lib/n.mjs': exporting(1),
  };
  const { round, write, path, seen } = watching(t, files, [], 'app');
  assert.deepEqual(await round(), ['ok a']);
  assert.deepEqual(await round(), ['not ok a']);
  rmSync(path('lib'), { recursive: true });
  await round();
  assert.match(seen.report, /1 error/);
  write('lib/n.mjs', exporting(3));
  await round();
  assert.match(seen.report, /1 failed/);
});

test('notices when an import comes to mean another file', async (t) => {
  const { round, save, path } = watching(t, {
    'a.spec.md': uses('a', './n'),
    'n/index.js': exporting(1),
    'one.js': exporting(1),
    'two.js': exporting(2),
  });
  const link = (target) => {
    symlinkSync(target, path('.link'));
    renameSync(path('.link'), path('n.js'));
  };
  assert.deepEqual(await round(), ['ok a']);
  save('n.js', exporting(2));
  assert.deepEqual(await round(), ['not ok a']);
  link('one.js');
  assert.deepEqual(await round(), ['ok a']);
  link('two.js');
  assert.deepEqual(await round(), ['not ok a']);
});

test('does not take an edit that is undone during a run for an echo', async (t) => {
  const { round, save } = watching(t, {
    'a.spec.md': `
      # it a
      js: import { n } from './n.mjs'; require('node:fs').writeFileSync('n.mjs', '${exporting(1)}'); expect(n).toBe(1);
    `,
    'n.mjs': exporting(1),
  });
  assert.deepEqual([await round(), await round()], [['ok a'], ['ok a']]);
  save('n.mjs', exporting(2));
  assert.deepEqual([await round(), await round()], [['not ok a'], ['ok a']]);
});

test('is set off by a package.json above a module, but not by a fixture', async (t) => {
  const { round, save } = watching(t, {
    'a.spec.md': `
      # it a
      js: import fs from 'node:fs'; fs.writeFileSync(fs.mkdtempSync('fixture') + '/package.json', '{}');
    `,
    'b.spec.md': '# it b\njs: assert(true);',
    'lib/n.mjs': exporting(1),
  });
  assert.deepEqual(await round(), ['ok a', 'ok b']);
  save('b.spec.md', uses('b', './lib/n.mjs'));
  assert.deepEqual(await round(), ['ok b']);
  save('lib/package.json', '{}');
  assert.deepEqual(await round(), ['ok a', 'ok b']);
});

test('counts a file that failed the run after its last case as still failing', async (t) => {
  const { round, save, until, seen } = watching(t, {
    'a.spec.md': "# it a\njs: process.on('exit', () => { process.exitCode = 3; }); assert(true);",
  });
  await until(/^(?=[^]*did not end cleanly)(?=[^]*^# 1 case)(?=[^]*Ctrl-C)[^]*/m);
  save('b.spec.md', '# it b\njs: assert(true);');
  assert.deepEqual(await round(), ['ok b']);
  assert.match(seen.report, /1 other file is still failing/);
});
