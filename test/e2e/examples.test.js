// A page that a doc shows inside a `markdown` fence is text to specpage, so it is run from here.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { project, ROOT } from '../support/project.js';

const read = (file) => readFileSync(path.join(ROOT, file), 'utf8');
const pagesIn = (file) => read(file).match(/(?<=^````markdown\n)[^]*?(?=^````$)/gm);

test('the pages shown in the manual pass', async () => {
  const pages = ['pages', 'values', 'outcomes'].flatMap((name) => pagesIn(`docs/${name}.md`));
  const files = Object.fromEntries(pages.map((text, index) => [`${index}.spec.md`, text]));
  const { status, output } = await project(files).run('--strict');
  assert.equal(status, 0, output);
});

test('the README’s page and table give the two reports that it shows', async () => {
  const readme = read('README.md');
  const files = project({
    'greeting.spec.md': pagesIn('README.md')[0],
    'greeting.mjs': read('starter/greeting.mjs'),
    'greeting/de.md': `| en | de |\n| - | - |\n${/`(\| greets.*\|)`/.exec(readme)[1]}`,
  });
  const reports = (await files.run()).stdout + (await files.run('--lang', 'de')).stdout;
  const shown = readme.match(/(?<=`)ok \d - [^`]+/g);
  assert.equal(shown.length, 4);
  for (const line of shown) assert.ok(reports.includes(`${line}\n`), line);
});
