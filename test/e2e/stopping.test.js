import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync } from 'node:fs';
import { createServer } from 'node:net';
import { describe, test } from 'node:test';
import { readJunit } from '../support/ci.js';
import { BIN, environment, project } from '../support/project.js';

/** Starts a run, and resolves once its second case is in an endless loop. */
async function stuckRun(words = [], options = {}) {
  const team = project({
    's.spec.md': `
      # describe a
      ## it finishes
      js: assert(true);
      ## it never does
      js: require('node:net').connect('alive').write('.', () => { for (;;); }); await new Promise(() => {});
    `,
  });
  // The connection closes only when the process that holds it has ended.
  const server = createServer().listen(team.path('alive'));
  await once(server, 'listening');
  const run = team.start(['--timeout', '0', '--reporter', 'junit=r.xml', ...words], options);
  const [socket] = await once(server, 'connection');
  const workerEnded = once(socket, 'close');
  await once(socket, 'data');
  server.close();
  return { ...run, ...team, workerEnded };
}

describe('a run that is stopped', { skip: process.platform === 'win32', timeout: 120_000 }, () => {
  for (const [title, statuses, stop] of [
    ['Ctrl-C', [130], (child) => process.kill(-child.pid, 'SIGINT')],
    ['SIGTERM', [143], (child) => child.kill('SIGTERM')],
    // Two signals of one kind that come at once would be merged by the system.
    [
      'a signal that npm passes on again',
      [130, 143],
      (child) => child.kill('SIGINT') && child.kill('SIGTERM'),
    ],
  ]) {
    test(`by ${title} reports what finished, and leaves no worker`, async () => {
      const { child, ended, read, workerEnded } = await stuckRun([], { detached: true });
      stop(child);
      const { status, stdout } = await ended;
      assert.match(stdout, /ok 1 - finishes\n[^]*\nnot ok 2 - The run was interrupted/);
      assert.doesNotMatch(stdout, /never does/);
      assert.deepEqual(
        readJunit(read('r.xml')).map(({ outcome }) => outcome),
        [undefined, 'error'],
      );
      assert.ok(statuses.includes(status), String(status));
      await workerEnded;
    });
  }

  test('by a kill leaves no worker', async () => {
    const { child, ended, workerEnded } = await stuckRun();
    child.kill('SIGKILL');
    await Promise.all([ended, workerEnded]);
  });

  test('by Ctrl-C ends even when a case holds the only process', async () => {
    const { child, ended } = await stuckRun(['--in-process']);
    child.kill('SIGINT');
    assert.equal((await ended).signal, 'SIGINT');
  });

  test('by a closed pipe ends quietly', async () => {
    const { child, ended } = project({
      'a.spec.md': '# it finishes\njs: assert(true);',
      'b.spec.md': '# it never does\njs: for (;;);',
    }).start(['--timeout', '0']);
    child.stdout.destroy();
    const { status, stderr } = await ended;
    assert.deepEqual([status, stderr], [141, '']);
  });
});

test(
  'a report that is lost to a full disk is no success',
  { skip: !existsSync('/dev/full') },
  () => {
    const { folder } = project({ 's.spec.md': '# it passes\njs: assert(true);' });
    const full = openSync('/dev/full', 'w');
    const { status, stderr } = spawnSync(process.execPath, [BIN, '--reporter', 'json'], {
      cwd: folder,
      env: environment(),
      stdio: ['ignore', full, 'pipe'],
      encoding: 'utf8',
    });
    closeSync(full);
    assert.match(stderr, /^stdout could not be written\.\nENOSPC/);
    assert.equal(status, 2);
  },
);
