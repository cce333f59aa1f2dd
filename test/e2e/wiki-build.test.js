import assert from 'node:assert/strict';
import { existsSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { project } from '../support/project.js';
import { elements, textOf } from '../support/wiki.js';

const GOOD = '# describe good\n\n## it is 1\njs: expect($1).toBe(1);';

/** Builds a project. `story` gives the markup of a page's own part. */
async function build(files, ...words) {
  const site = project(files);
  const run = await site.run('build', ...words);
  const read = (address) => site.read(`site/${address}`);
  return { ...site, run, read, story: (address) => elements(read(address), 'article')[0] };
}

const texts = (markup, name) => elements(markup, name).map(textOf);

test('headings and rows carry verdicts, and findings stand under their own case', async () => {
  const { run, story } = await build({
    's.spec.md': `
      # describe sums
      ## before each
      js: const sum = (a, b) => a + b;
      ## it adds 1 and 2 to 3
      js: carp('watch out'); console.log('printed'); expect(sum($1, $2)).toBe($3);
      ## it adds 2 and 2 to 5
      ## it doubles $n to $m
      | n | m |
      | - | - |
      | 1 | 2 |
      | 2 | 7 |

      js: expect($n * 2).toBe($m);
      ## it waits
      ## it rests
      js: skip('on holiday');`,
  });
  assert.equal(run.status, 1);
  const page = story('en/s.spec.html');
  assert.deepEqual(texts(page, 'h[12]'), [
    'describe sums ✗ failed',
    'before each',
    'it adds 1 and 2 to 3 ✓ passed',
    'it adds 2 and 2 to 5 ✗ failed',
    'it doubles $n to $m ✗ failed',
    'it waits ? pending',
    'it rests – skipped',
  ]);
  const sections = elements(page, 'section');
  assert.deepEqual(texts(sections[2], 'mark'), ['1', '2', '3']);
  assert.match(textOf(sections[2]), /carp watch out s\.spec\.md:\d+:1 Output printed$/);
  assert.match(sections[2], /class="hljs-string"/);
  assert.match(textOf(sections[3]), /Expected 5 Received 4/);
  const rows = texts(sections[4], 'tr');
  assert.deepEqual(rows.slice(0, 3), ['Result n m', '✓ passed 1 2', '✗ failed 2 7']);
  assert.match(rows[3], /^doubles 2 to 7 .* Expected 7 Received 4/);
  assert.match(textOf(sections[6]), /on holiday/);
});

test('no result is without a place, wherever its case comes from', async () => {
  const { story, read } = await build(
    {
      'helper.js': `export const add = () => it('comes from a module', () => { throw Error('E1'); });`,
      's.spec.md': `
        # describe all
        ## context generated
        js: import { add } from './helper.js'; add(); describe('inner', () => it('is deep', () => { throw Error('E2'); }));
        ## context with $n
        | n |
        | - |
        | 1 |
        | 2 |

        ### it is small
        js: if ($n > 1) throw Error('E3');
        ## context broken
        ### before all
        js: throw Error('E4');
        ### it never starts
        js: 1;
        ## context sloppy

        ##it lacks a space

        > ## it is quoted
        > \`\`\`js
        > throw Error('E5');
        > \`\`\`

        <!-- never closed`,
      'doc.md': "# Guide\njs: 1; // => 1\njs: throw Error('E6');",
      'a.test.js': `describe('script', () => test('throws', () => { throw Error('E7'); }));`,
      'bytes.spec.md': Buffer.from([0x23, 0x20, 0xff, 0x0a]),
      'z.spec.md': `## it leaves badly\njs: process.on('exit', () => { process.exitCode = 3; }); assert(true);`,
    },
    ...['.', 'doc.md', 'a.test.js', '--isolate'],
  );
  const page = textOf(story('en/s.spec.html'));
  for (const expected of [
    /comes from a module ! error The code threw Error: E1/,
    /inner ! error is deep ! error The code threw Error: E2/,
    /with 1 › is small ○ unassertive .* with 2 › is small ! error The code threw Error: E3/,
    /context broken ! error The code threw Error: E4 .* its group failed/,
    /lacks a space ! error Markdown does not read this line as a heading/,
    /it is quoted ! error .* The code threw Error: E5/,
    /This comment is never closed/,
  ])
    assert.match(page, expected);
  assert.match(textOf(story('en/doc.html')), /^Guide ! error js✓ passed .* js! error .* Error: E6/);
  assert.match(textOf(story('en/a.test.js.html')), /throws ! error The code threw Error: E7/);
  assert.match(textOf(story('en/bytes.spec.html')), /its encoding is neither/);
  // Its only case passed, but the run blames it.
  assert.match(textOf(read('en/z.spec.html')), /✗ Failing .* did not end cleanly/);
  assert.match(textOf(read('index.html')), /did not end cleanly.* ✗ Failing 5/);
});

test('a case that a filter left out, or a run that proves nothing, is not shown as good', async () => {
  const filtered = await build({ 's.spec.md': `${GOOD}\n## it is 2` }, '--grep', 'is 1');
  assert.equal(filtered.run.status, 0);
  assert.equal(texts(filtered.story('en/s.spec.html'), 'h2')[1], 'it is 2 · not run');
  const idle = await build({ 's.spec.md': '## it waits' });
  assert.equal(idle.run.status, 1);
  assert.match(textOf(idle.read('index.html')), /✗ Failing .* this run proves nothing/);
});

test('a case that passes by failing says so in each language', async () => {
  const { story } = await build({
    's.spec.md': '## it.failing rounds\njs: assert(false);',
    's/de.md': '| en | de |\n| - | - |\n| rounds | rundet |',
  });
  assert.deepEqual(texts(story('en/s.spec.html'), 'h2'), ['it.failing rounds ✓ passed']);
  assert.deepEqual(texts(story('de/s.spec.html'), 'h2'), ['es.failing rundet ✓ bestanden']);
});

test('the index sorts pages by standing, and each language is marked truly', async () => {
  const { read, story } = await build({
    'bad.spec.md': '# describe bad\n## it breaks\njs: assert(false);',
    'good.spec.md': '# describe good\n\nKept.\n\nTold.\n\n## it is 1.5\njs: expect($1).toBe(1.5);',
    'later.spec.md': '# describe later\n## it waits',
    'good/ar.yaml': 'good: جيد\nTold.: قيل.',
    'good/de.md': '| en | de |\n| - | - |\n| is $1 | ist $1 |',
    'good/faq.md': 'No table.',
  });
  const sections = texts(read('index.html'), 'section');
  assert.deepEqual(sections.slice(0, 3), [
    '✗ Failing 1 bad bad.spec.md 1 failed',
    '? Pending 1 later later.spec.md 1 pending',
    '✓ Good 1 good good.spec.md 1 passed',
  ]);
  assert.match(sections[3], /English 100% .* العربية 16% .* Deutsch 16% Descriptions: 1 of 6$/);
  assert.equal(texts(story('de/good.spec.html'), 'h2')[0], 'es ist 1,5 ✓ bestanden');
  assert.match(read('ar/good.spec.html'), /<html lang="ar" dir="rtl">/);
  assert.match(story('ar/good.spec.html'), /<p lang="en" dir="ltr">Kept\.<\/p>\s*<p>قيل\.<\/p>/);
});

test('links and images work from any base, and broken ones are marked', async () => {
  const outside = project({ 'secret.md': 'SECRET' });
  const site = project({
    'a b/c#%.spec.md': `
      # describe [the cart](../cart.js)
      [[Good]] [[good|label]] [case](../good.spec.md#it-is-1) [guide](/index.md) ![dot](../dot.png)
      <img src="../dot.png" alt="raw"> ![badge](https://example.invalid/b.svg) [[1, 2]]
      [[Nowhere]] [gone](gone.md) [lost](../good.spec.md#nothing) ![missing](no.png)
      [env](../.env) [link](../link.md) [up](../../${path.basename(outside.folder)}/secret.md)
      ## it works
      js: assert(subject);`,
    'good.spec.md': GOOD,
    'index.md': '# Guide',
    'cart.js': 'export const cart = 1;',
    'dot.png': Buffer.from([0x89, 0x50]),
    '.env': 'SECRET',
  });
  symlinkSync(outside.path('secret.md'), site.path('link.md'));
  assert.equal((await site.run('build')).status, 0);
  const [page] = elements(site.read('site/en/a b/c#%.spec.html'), 'article');
  assert.deepEqual(
    [...page.matchAll(/<(?:a href|img src)="(.*?)"/g)].map(([, address]) => address),
    [
      ...['../cart.js.html', '../good.spec.html', '../good.spec.html'],
      ...['../good.spec.html#it-is-1', '../index.md.html'],
      ...['../../files/dot.png', '../../files/dot.png', 'https://example.invalid/b.svg'],
    ],
  );
  assert.doesNotMatch(page, /src="http/);
  assert.deepEqual(
    [...page.matchAll(/class="broken".*?>(.*?)</g)].map(([, label]) => label),
    ['Nowhere', 'gone', 'lost', 'missing'],
  );
  assert.match(
    site.read('site/en/good.spec.html'),
    /Pages that link here.*href="a%20b\/c%23%25\.spec\.html">the cart</,
  );
  assert.deepEqual(site.read('site/files/dot.png', null), Buffer.from([0x89, 0x50]));
  for (const name of readdirSync(site.path('site'), { recursive: true })) {
    if (statSync(site.path(`site/${name}`)).isFile())
      assert.doesNotMatch(site.read(`site/${name}`), /SECRET/, name);
  }
});

test('brackets and entities in links read as they do on GitHub', async () => {
  const { story } = await build({
    'good.spec.md': GOOD,
    'a&b.png': Buffer.from([0x89]),
    's.spec.md': `
      ${GOOD.replaceAll('\n', '\n      ').replace('good', 'links')}

      [see [[Good]]](https://example.invalid/a) [[HTTP]][rfc] [[Good]][unknown]
      <img src="a&amp;b.png" alt="a &lt; b &copy; &#x1F600; &amp;lt;">

      [rfc]: https://example.invalid/b`,
  });
  assert.equal(
    elements(story('en/s.spec.html'), 'p').at(-1),
    '<a href="https://example.invalid/a">see [[Good]]</a> <a href="https://example.invalid/b">[HTTP]</a> ' +
      '<a href="good.spec.html">Good</a>[unknown]\n' +
      '<img src="../files/a%26b.png" alt="a &lt; b © 😀 &amp;lt;">',
  );
});

test('a page has one address under any name, and a folder may have any name', async () => {
  const site = project({ 'a.spec.md': `${GOOD}\n\n[b](alias.md)`, 'search.js/b.spec.md': GOOD });
  symlinkSync('search.js/b.spec.md', site.path('alias.md'));
  assert.equal((await site.run('build')).status, 0);
  assert.match(site.read('site/en/a.spec.html'), /<a href="search\.js_\/b\.spec\.html">b<\/a>/);
  assert.match(textOf(site.read('site/en/search.js_/b.spec.html')), /it is 1 ✓ passed/);
  assert.doesNotMatch(site.read('site/index.html'), /Not tested/);
});

test('a build removes only what it wrote, and replaces nobody else’s file', async () => {
  const site = project({
    ...Object.fromEntries(['a', 'old/b', 'c'].map((name) => [`${name}.spec.md`, GOOD])),
    'site/en/notes.html': 'mine',
    'docs/index.html': 'mine',
  });
  await site.run('build');
  site.write('site/en/c.spec.html', 'changed by hand');
  await site.run('build', 'a.spec.md');
  assert.equal(existsSync(site.path('site/en/old')), false);
  assert.equal(site.read('site/en/c.spec.html'), 'changed by hand\n');
  assert.equal(site.read('site/en/notes.html'), 'mine\n');

  const refused = await site.run('build', '--out', 'docs');
  assert.equal(refused.status, 2);
  assert.match(refused.stderr, /did not write docs.index\.html/);
  assert.deepEqual(readdirSync(site.path('docs')), ['index.html']);
  assert.equal(site.read('docs/index.html'), 'mine\n');
});

test('a page does not grow with the site', async () => {
  const sizeAmong = async (count) => {
    const names = Array.from({ length: count }, (_, index) => `p${1000 + index}.spec.md`);
    const { read } = await build(Object.fromEntries(names.map((name) => [name, GOOD])));
    return read('en/p1020.spec.html').length;
  };
  assert.equal(await sizeAmong(200), await sizeAmong(50));
});
