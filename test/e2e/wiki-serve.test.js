import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import { test } from 'node:test';
import { page, project } from '../support/project.js';
import { elements, serve, textOf } from '../support/wiki.js';

const GOOD = '# describe sums\n\nSome prose.\n\n## it is 1\njs: expect($1).toBe(1);';
const EDIT = 'en/edit?path=s.spec.md';

test('a request must have the token, and come from the wiki itself', async (t) => {
  const site = project({ 's.spec.md': GOOD });
  const { address, send, open } = await serve(t, site);
  assert.match(address, /^http:\/\/127\.0\.0\.1:\d+\/\w{32}\/$/);
  assert.equal((await send('')).status, 200);
  for (const asked of ['/', '/en/s.spec.html', '/events', `/${'0'.repeat(32)}/index.html`])
    assert.equal((await send(asked)).status, 403, asked);

  const { submit } = await open(EDIT);
  const text = page("## it runs\njs: require('node:fs').writeFileSync('ran', '');");
  const body = JSON.stringify({ action: 'try', version: '', text });
  assert.equal((await send(`/${EDIT}`, { method: 'POST', body })).status, 403);
  for (const headers of [
    { host: 'example.invalid' },
    { host: 'localhost.example.invalid' },
    { origin: 'http://example.invalid' },
    { origin: 'http://127.0.0.1:1' },
    { origin: 'null' },
  ]) {
    assert.equal((await send('', { headers })).status, 403);
    assert.equal((await submit({ action: 'try', text }, headers)).status, 403);
  }
  assert.equal(existsSync(site.path('ran')), false);
  await submit({ action: 'try', text }, { origin: new URL(address).origin });
  assert.equal(existsSync(site.path('ran')), true);
});

test('only pages and tables under the root are read or written', async (t) => {
  const outside = project({ 'x.spec.md': 'SECRET' });
  const site = project({
    's.spec.md': GOOD,
    '.hidden/x.spec.md': 'SECRET',
    '.env': 'SECRET',
    'code.js': '// SECRET',
    'private.md': 'SECRET',
  });
  const { send, open } = await serve(t, site, 's.spec.md', '--lang', 'en,de');
  symlinkSync(outside.folder, site.path('s'));
  symlinkSync(outside.path('x.spec.md'), site.path('link.spec.md'));
  symlinkSync(outside.path('new.spec.md'), site.path('dangling.spec.md'));
  symlinkSync('code.js', site.path('code.spec.md'));
  const up = `../${path.basename(outside.folder)}`;

  for (const file of [
    ...[
      `${up}/x.spec.md`,
      `${up}/new.spec.md`,
      `a/../${up}/new.spec.md`,
      outside.path('x.spec.md'),
    ],
    ...['s/x.spec.md', 's/new.spec.md', 'link.spec.md', 'dangling.spec.md', 'code.spec.md'],
    ...['.hidden/x.spec.md', '.new.spec.md', '.env', 'node_modules/a/x.spec.md'],
    ...['code.js', 'new.js', 'private.md', 'a\0.spec.md', ''],
  ]) {
    const editor = await open(`en/edit?path=${encodeURIComponent(file)}`);
    assert.doesNotMatch(editor.text, /SECRET|<textarea/, file);
    for (const action of ['try', 'save'])
      assert.equal((await editor.submit({ action, text: 'mine' })).status, 403, file);
    for (const asked of file ? [`files/${encodeURI(file)}`, `./${encodeURI(file)}`] : []) {
      const { status, text } = await send(asked);
      assert.equal(status, 404, asked);
      assert.doesNotMatch(text, /SECRET/);
    }
  }
  const table = await open('de/translate?path=s.spec.md');
  assert.equal((await table.submit({ action: 'save', rows: [['sums', 'Summen']] })).status, 403);
  assert.deepEqual(readdirSync(outside.folder), ['x.spec.md']);
  assert.equal(outside.read('x.spec.md'), 'SECRET\n');
});

test('an oversized or malformed request is refused, and the server goes on', async (t) => {
  const site = project({ 's.spec.md': GOOD });
  const { send, open } = await serve(t, site);
  const { submit } = await open(EDIT);
  const large = await submit({ action: 'save', text: 'x'.repeat(17 * 1024 * 1024) });
  assert.equal(large.status, 413);
  assert.match(large.refusal, /16 MiB/);
  assert.equal((await submit({ action: 'save' })).status, 400);
  assert.equal((await send(EDIT, { method: 'POST', body: '{' })).status, 400);
  assert.equal((await send('%E0%A4%A')).status, 400);
  assert.equal((await send('en/s.spec.html', { method: 'DELETE' })).status, 405);
  assert.equal(site.read('s.spec.md'), page(GOOD));
});

test('a try saves nothing, and a save keeps the encoding and line ends', async (t) => {
  const saved = (text) => Buffer.from(`\uFEFF${page(text).replaceAll('\n', '\r\n')}`, 'utf16le');
  const site = project({ 's.spec.md': saved(GOOD) });
  const { send, open } = await serve(t, site);
  const { submit } = await open(EDIT);
  const text = page(`${GOOD}\n## it is 2`);
  assert.match(textOf((await submit({ action: 'try', text })).preview), /it is 2 ✗ failed/);
  assert.deepEqual(site.read('s.spec.md', null), saved(GOOD));
  assert.doesNotMatch((await send('en/s.spec.html')).text, /failed/);

  assert.equal((await submit({ action: 'save', text })).location, 's.spec.html');
  assert.deepEqual(site.read('s.spec.md', null), saved(text));
  assert.match(textOf((await send('en/s.spec.html')).text), /it is 2 ✗ failed/);
  const stale = await submit({ action: 'save', text: 'late' });
  assert.deepEqual([stale.status, stale.current.text], [409, text]);
  assert.deepEqual(site.read('s.spec.md', null), saved(text));
});

test('translations go into a table of any form, whose other bytes stay', async (t) => {
  const tables = {
    'de.md': [
      'Notes.\r\n\r\n| en | de | why |\r\n| - | - | - |\r\n| is $1 | alt | kept |\r\n\r\nEnd.',
      /^Notes\.\r\n\r\n.*\r\n.*\r\n\| is \$1 \| a \\\| \$1 \| kept \|\r\n\| sums +\| b: "c" \| +\|\r\n\r\nEnd\.$/,
    ],
    'fr.yaml': [
      '# note\nis $1: # why\nx: y\n',
      /^# note\nis \$1: "a \| \$1" # why\nx: y\nsums: "b: \\"c\\""\n$/,
    ],
    'pl.yaml': [
      'is $1: >\n  old\nsums:\nx: y\n',
      /^is \$1: "a \| \$1"\nsums: "b: \\"c\\""\nx: y\n$/,
    ],
    'es.json': [
      '{"@a": "b", "is $1": ""}',
      /^\{"@a": "b", "is \$1": "a \| \$1",\s+"sums": "b: \\"c\\""\}$/,
    ],
    'nb.md': [
      undefined,
      /^\| en +\| nb +\|\n.*\n\| is \$1 \| a \\\| \$1 \|\n\| sums +\| b: "c" \|\n$/,
    ],
  };
  const site = project({ 's.spec.md': GOOD });
  for (const [name, [text]] of Object.entries(tables))
    if (text) site.write(`s/${name}`, Buffer.from(text));
  const { send, open } = await serve(t, site, '--lang', 'de,fr,pl,es,nb');
  const rows = Object.entries({ 'is $1': 'a | $1', sums: 'b: "c"' });

  for (const [name, [before, after]] of Object.entries(tables)) {
    const lang = name.slice(0, 2);
    const { text, submit } = await open(`${lang}/translate?path=s.spec.md`);
    if (lang === 'de') assert.deepEqual(elements(text, 'label'), ['sums', 'Some prose.', 'is $1']);
    assert.equal((await submit({ action: 'save', rows: [['is $1', 'ist $2']] })).status, 422);
    assert.match(textOf((await submit({ action: 'try', rows })).preview), /b: "c" .* a \| 1/);
    assert.equal(existsSync(site.path(`s/${name}`)) ? site.read(`s/${name}`) : undefined, before);
    assert.equal((await submit({ action: 'save', rows })).status, 200);
    assert.match(site.read(`s/${name}`), after);
    assert.match(textOf((await send(`${lang}/s.spec.html`)).text), /b: "c" .* a \| 1/);
    assert.equal((await submit({ action: 'save', rows: [['sums', 'late']] })).status, 409);
  }
});

test('a table that would hide a new row is left as it is', async (t) => {
  const site = project({ 's.spec.md': GOOD, 's/de.md': '```\nnever closed' });
  const { submit } = await (await serve(t, site)).open('de/translate?path=s.spec.md');
  assert.equal((await submit({ action: 'save', rows: [['sums', 'Summen']] })).status, 422);
  assert.equal(site.read('s/de.md'), '```\nnever closed\n');
});

test('a change runs the pages that it affects, and no other', async (t) => {
  const log = project();
  const site = project({
    'n.mjs': 'export const n = 1;',
    'a.spec.md': '# describe [n](n.mjs)\n## it is 1\njs: expect(subject.n).toBe($1);',
    'b.spec.md': `## it counts\njs: require('node:fs').appendFileSync(${JSON.stringify(log.path('runs'))}, 'x');`,
  });
  const { shows } = await serve(t, site);
  site.write('n.mjs', 'export const n = 2;');
  await shows('en/a.spec.html', /1 failed/);
  site.write('c.spec.md', GOOD);
  await shows('', /c\.spec\.md/);
  rmSync(site.path('a.spec.md'));
  await shows('', /^(?![^]*Failing)/);
  assert.equal(log.read('runs'), 'x');

  site.write('specpage.config.yaml', 'timout: 1');
  await shows('', /Failing[^]*no setting named timout/);
  site.write('specpage.config.yaml', 'timeout: 9000');
  await shows('', /^(?![^]*Failing)/);
});

test('it takes a free port if its own is busy, and Ctrl-C ends it', async (t) => {
  const other = createServer().listen(0, '127.0.0.1');
  t.after(() => other.close());
  await once(other, 'listening');
  const busy = String(other.address().port);
  const server = await serve(t, project({ 's.spec.md': GOOD }), '--port', busy);
  assert.notEqual(new URL(server.address).port, busy);
  assert.equal((await server.send('en/s.spec.html')).status, 200);
  server.child.kill('SIGINT');
  assert.equal((await server.ended).status, 0);
});

test('while the configuration is broken, a page shows its new text and no old verdict', async (t) => {
  const site = project({ 's.spec.md': GOOD });
  const { shows, send, open } = await serve(t, site);
  site.write('specpage.config.yaml', 'timout: 1');
  await shows('', /no setting named timout/);
  const { submit } = await open(EDIT);
  await submit({ action: 'save', text: page(GOOD.replace('is 1', 'is 2')) });
  const [main] = elements((await send('en/s.spec.html')).text, 'main');
  assert.match(textOf(main), /^✗ Failing .* no setting named timout.* it is 2 · not run/);
  rmSync(site.path('specpage.config.yaml'));
  assert.match(textOf(await shows('en/s.spec.html', /1 failed/)), /it is 2 ✗ failed/);
});

test('it outlives a file of added words that is half written', async (t) => {
  const site = project({ 's.spec.md': GOOD, 'words/en.yaml': 'wiki: { good: Fine }' });
  const { shows } = await serve(t, site, '--messages', 'words');
  site.write('words/en.yaml', 'wiki: {');
  await shows('en/s.spec.html', /Failing[^]*not valid YAML/);
  site.write('words/en.yaml', 'wiki: { good: Splendid }');
  assert.match(textOf(await shows('en/s.spec.html', /Splendid/)), /✓ Splendid 1 passed/);
});
