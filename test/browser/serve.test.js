// The live wiki, used as an author would.
import assert from 'node:assert/strict';
import { project } from '../support/project.js';
import { serve } from '../support/wiki.js';
import { assertAccessible, browserTest } from './chromium.js';
import { SHOP } from './shop.js';

async function visit(tab, t, address) {
  const site = project(SHOP);
  const server = await serve(t, site);
  await tab.goto(server.address + address);
  return { site, server };
}

const press = (tab, name) => tab.getByRole('button', { name, exact: true }).click();

browserTest('a failing page is edited until it is green', async (tab, t) => {
  const { site } = await visit(tab, t, 'en/cart.spec.html');
  await tab.getByRole('link', { name: 'Edit' }).click();
  await tab.waitForURL(/edit/);
  await assertAccessible(tab);
  const before = site.read('cart.spec.md');
  const field = tab.getByLabel('Source');
  assert.equal(await field.inputValue(), before);

  await field.fill(before.replace('16', '17'));
  await field.press('Control+Enter');
  await tab.getByText('charges 17 for 6').waitFor();
  const mended = before.replace('16', '15').replace('## it applies a coupon', '');
  await field.fill(mended);
  await press(tab, 'Try');
  await tab.locator('.preview .indicator', { hasText: 'Good' }).waitFor();
  assert.equal(site.read('cart.spec.md'), before);

  await press(tab, 'Save');
  await tab.waitForURL(/cart\.spec\.html$/);
  assert.match(await tab.locator('.indicator').innerText(), /✓ Good/);
  assert.equal(site.read('cart.spec.md'), mended);
});

browserTest('a translation is tried and saved, the missing rows first', async (tab, t) => {
  const { site } = await visit(tab, t, 'de/cart.spec.html');
  await tab.getByRole('link', { name: 'Übersetzen' }).click();
  await tab.waitForURL(/translate/);
  await assertAccessible(tab);
  const keys = await tab.locator('.phrases label').allInnerTexts();
  assert.deepEqual([keys[0], ...keys.slice(-2)], ['charges $1 for $2', 'the cart', 'rests']);

  const field = tab.getByLabel('charges $1 for $2');
  await field.fill('nimmt $3');
  await press(tab, 'Speichern');
  await tab.getByRole('alert').getByText('$3').waitFor();
  await field.fill('nimmt für $2 genau $1');
  await press(tab, 'Ausprobieren');
  await tab.getByRole('heading', { name: 'nimmt für 2 genau 5' }).waitFor();
  await press(tab, 'Speichern');
  await tab.waitForURL(/de\/cart\.spec\.html$/);
  await tab.getByRole('heading', { name: 'nimmt für 2 genau 5' }).waitFor();
  assert.match(site.read('cart/de.md'), /\| charges \$1 for \$2 \| nimmt für \$2 genau \$1 \|\n$/);
});

browserTest('a change on disk reaches an open page, as does the server’s end', async (tab, t) => {
  const { site, server } = await visit(tab, t, 'en/cart.spec.html');
  await tab.getByLabel('Only failures').check();
  site.write('cart.spec.md', site.read('cart.spec.md').replace('5 for 2', '6 for 2'));
  await tab.getByRole('heading', { name: /charges 6 for 2.*failed/ }).waitFor();
  assert.equal(await tab.getByLabel('Only failures').isChecked(), true);
  server.child.kill();
  await tab.getByText('The server cannot be reached.').waitFor();
});

browserTest('a conflict keeps both texts, until the author decides', async (tab, t) => {
  const { site } = await visit(tab, t, 'en/edit?path=pantry.spec.md');
  const mine = `${site.read('pantry.spec.md')}\nMine.\n`;
  await tab.getByLabel('Source').fill(mine);
  site.write('pantry.spec.md', '## it is theirs');
  await press(tab, 'Save');
  await tab.getByText('The file has changed since you opened it').waitFor();
  await tab.getByText('Show what is saved now').click();
  assert.match(await tab.locator('.conflict pre').innerText(), /it is theirs/);
  assert.equal(await tab.getByLabel('Source').inputValue(), mine);
  assert.equal(site.read('pantry.spec.md'), '## it is theirs\n');
  await tab.setViewportSize({ width: 360, height: 800 });
  await assertAccessible(tab);

  await press(tab, 'Save mine over it');
  await tab.waitForURL(/pantry\.spec\.html$/);
  assert.equal(site.read('pantry.spec.md'), mine);
});

browserTest('a missing page is created from its link, or from the index', async (tab, t) => {
  const { site, server } = await visit(tab, t, 'en/cart.spec.html');
  await tab.getByRole('link', { name: 'Refunds' }).click();
  await tab.getByLabel('Source').fill('# describe refunds\n\n## it pays back\n');
  await press(tab, 'Save');
  await tab.waitForURL(/refunds\.spec\.html$/);
  assert.match(await tab.getByLabel('Pages that link here').innerText(), /the cart/);

  await tab.goto(server.address);
  await tab.getByLabel('New page').fill('specs/till');
  await press(tab, 'Create the page');
  await tab.waitForURL(/edit/);
  await press(tab, 'Save');
  await tab.waitForURL(/specs\/till\.spec\.html$/);
  assert.equal(site.read('specs/till.spec.md'), '# describe till\n\n');
});

browserTest(
  'the preview claims no pass for a text or a module that has not run',
  async (tab, t) => {
    const site = project({
      'n.mjs': 'export const n = 1;',
      's.spec.md': '# describe [n](n.mjs)\n## it is 1\njs: expect(subject.n).toBe($1);',
    });
    await tab.goto(`${(await serve(t, site)).address}en/edit?path=s.spec.md`);
    const passes = tab.locator('.preview .pass.verdict:visible');
    assert.equal(await passes.count(), 3);
    await tab.getByLabel('Source').fill(`${site.read('s.spec.md')}\nMore.\n`);
    assert.equal(await passes.count(), 0);
    await assertAccessible(tab);
    await press(tab, 'Try');
    await tab.locator('.preview').getByText('More.').waitFor();
    assert.equal(await passes.count(), 3);
    site.write('n.mjs', 'export const n = 2;');
    await tab.getByText('Try the page to see its results').waitFor();
    assert.equal(await passes.count(), 0);
  },
);

browserTest('Ctrl+S saves on a keyboard of another script', async (tab, t) => {
  const { site } = await visit(tab, t, 'en/edit?path=pantry.spec.md');
  const field = tab.getByLabel('Source');
  await field.fill('## it чекає\n');
  await field.dispatchEvent('keydown', { key: 'і', code: 'KeyS', ctrlKey: true });
  await tab.waitForURL(/pantry\.spec\.html$/);
  assert.equal(site.read('pantry.spec.md'), '## it чекає\n');
});
