// No example in our own pages can go stale: specpage runs them all.
import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { project, ROOT } from '../support/project.js';

function pagesIn(folder, ending) {
  const absolute = path.join(ROOT, folder);
  const names = existsSync(absolute) ? readdirSync(absolute, { recursive: true }) : [];
  return names.filter((name) => name.endsWith(ending)).map((name) => path.join(folder, name));
}

async function assertPass(pages) {
  const result = await project().run(...pages, { cwd: ROOT });
  const failures = result.points.filter(({ verdict }) => verdict === 'not ok');
  assert.deepEqual(failures, []);
  assert.equal(result.status, 0, result.output);
  for (const page of pages) assert.ok(result.stdout.includes(page.replaceAll('\\', '/')), page);
}

test('the examples in the README and in docs/ hold', async () => {
  const readme = existsSync(path.join(ROOT, 'README.md')) ? ['README.md'] : [];
  await assertPass([...readme, ...pagesIn('docs', '.md')]);
});

const specs = pagesIn('specs', '.md');

test('the pages in specs/ hold', { skip: specs.length === 0 }, () => assertPass(specs));
