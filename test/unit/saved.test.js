import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { xmlDocument } from '../../build/reporters/xml.js';
import { merge } from '../../build/results/merge.js';
import { fromSaved } from '../../build/results/saved.js';
import { verdictOf } from '../../build/results/verdict.js';
import { findSuite } from '../../build/suite/suite.js';
import { readXml } from '../support/ci.js';
import { project, ROOT } from '../support/project.js';

const stored = readFileSync(path.join(ROOT, 'test/fixtures/results-1.json'), 'utf8');

test('any number of shards deal out the files evenly, and merge back into their order', () => {
  const names = Array.from({ length: 13 }, (_, index) => `${'aZé_'[index % 4]}/${index}.spec.md`);
  const { folder } = project(Object.fromEntries(names.map((name) => [name, '# it runs'])));
  const { jobs } = findSuite([], {}, folder);
  for (let total = 1; total <= 20; total += 1) {
    const runs = Array.from({ length: total }, (_, index) => {
      const suite = findSuite([], { shard: { index: total - index, total } }, folder);
      return { files: suite.jobs, shard: suite.shard, problems: [], strict: false, duration: 0 };
    });
    const sizes = runs.map(({ files }) => files.length);
    assert.ok(Math.max(...sizes) - Math.min(...sizes) <= 1);
    const { files, problems } = merge(runs);
    assert.deepEqual([files, problems], [jobs, []]);
    if (total > 1) assert.equal(merge(runs.slice(1)).problems.length, 1);
  }
});

test('a results file that is cut off anywhere is refused as such', () => {
  for (let length = 0; length < stored.trimEnd().length; length += length < 50 ? 1 : 97)
    assert.throws(() => fromSaved(stored.slice(0, length), 'run.json'), /run\.json is cut off/);
});

test('a saved verdict counts for nothing against the problems beneath it', () => {
  const forged = stored.replace(/"status": "(?:fail|error)"/g, '"status": "pass"');
  assert.notEqual(forged, stored);
  assert.equal(verdictOf(fromSaved(forged, 'run.json')).ok, false);
});

test('any text makes well-formed XML, and printable text comes back as it was', () => {
  const unit = fc.oneof(
    fc.integer({ min: 0, max: 0xff }).map((code) => String.fromCharCode(code)),
    fc.constantFrom(']]>', '&amp;', '"', '\n', '\t', '\uD800', '\uDFFF', '\uFFFE', '\uFFFF', '😀'),
  );
  const property = fc.property(fc.string({ unit }), (text) => {
    const root = readXml(xmlDocument({ name: 'a', attributes: { b: text }, content: text }));
    assert.equal(root.attributes.b, root.text);
    if (!/(?![\n\t])\p{C}/u.test(text)) assert.equal(root.text, text);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
