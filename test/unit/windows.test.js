// What differs on Windows, as far as another system can show it.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import path from 'node:path';
import { test } from 'node:test';
import { splitPattern } from '../../build/files/glob.js';
import { writeAtomically } from '../../build/files/write.js';
import { project } from '../support/project.js';

test('a glob starts at its own drive or share', () => {
  const PATTERNS = [
    ['**\\*.md', 'c:\\shop\\app', '**/*.md'],
    ['..\\*\\a.md', 'c:\\shop', '*/a.md'],
    ['C:\\*.md', 'C:\\', '*.md'],
    ['Q:/**/*.md', 'Q:\\', '**/*.md'],
    ['\\*.md', 'c:\\', '*.md'],
    ['\\\\server\\share\\**\\*.md', '\\\\server\\share\\', '**/*.md'],
  ];
  for (const [pattern, folder, rest] of PATTERNS)
    assert.deepEqual(splitPattern('c:\\shop\\app', pattern, path.win32), { folder, rest });
});

test('a file that is open elsewhere for a moment is still replaced', (t) => {
  const { folder, read } = project({ 'a.md': 'old' });
  const platform = Object.getOwnPropertyDescriptor(process, 'platform');
  const rename = t.mock.method(fs, 'renameSync');
  const failOnce = (code) =>
    rename.mock.mockImplementationOnce(() => {
      throw Object.assign(new Error(code), { code });
    });
  Object.defineProperty(process, 'platform', { value: 'win32' });
  syncBuiltinESMExports();
  t.after(() => {
    Object.defineProperty(process, 'platform', platform);
    rename.mock.restore();
    syncBuiltinESMExports();
  });

  failOnce('EPERM');
  writeAtomically(folder, 'a.md', 'new');
  assert.equal(read('a.md'), 'new');

  failOnce('ENOSPC');
  assert.throws(() => writeAtomically(folder, 'a.md', 'newer'), /could not be written/);
  assert.deepEqual([read('a.md'), fs.readdirSync(folder)], ['new', ['a.md']]);
});
