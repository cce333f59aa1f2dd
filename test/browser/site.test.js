// The static site, opened from disk.
import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { project } from '../support/project.js';
import { assertAccessible, browserTest } from './chromium.js';
import { SHOP } from './shop.js';

async function build(files) {
  const site = project(files);
  await site.run('build');
  return (address) => pathToFileURL(site.path(`site/${address}`)).href;
}

let built;
const shop = () => (built ??= build(SHOP));

browserTest('search finds a case by keyboard, and nothing asks the network', async (tab) => {
  const requests = [];
  tab.on('request', (request) => requests.push(request.url()));
  await tab.goto((await shop())('index.html'));
  await tab.keyboard.press('/');
  await tab.keyboard.type('no such words');
  await tab.getByText('Nothing was found.').waitFor();
  await tab.getByRole('searchbox').fill('CREME stocks');
  await tab.getByRole('link', { name: /stocks crème brûlée/ }).waitFor();
  await assertAccessible(tab);
  await tab.keyboard.press('Enter');
  await tab.waitForURL(/en\/pantry\.spec\.html#it-stocks/);
  assert.match(await tab.locator(':target').innerText(), /stocks crème brûlée\s+✓ passed/);
  await tab.getByLabel('Pages that link here').getByRole('link').click();
  await tab.waitForURL(/cart/);
  assert.equal(await tab.getByAltText('A dot').evaluate((image) => image.naturalWidth), 8);
  assert.deepEqual(
    requests.filter((url) => !url.startsWith('file:')),
    [],
  );
});

browserTest(
  'without JavaScript, pages read and the filter leaves only failures',
  async (tab) => {
    await tab.goto((await shop())('index.html'));
    await tab.getByLabel('Only failures').check();
    assert.deepEqual(await tab.locator('.pages strong:visible').allInnerTexts(), ['the cart']);
    await tab.locator('.pages a:visible').click();
    const headings = tab.locator('main h2 .name:visible');
    await tab.getByLabel('Only failures').uncheck();
    assert.equal(await headings.count(), 4);
    await tab.getByLabel('Only failures').check();
    assert.deepEqual(await headings.allInnerTexts(), ['it charges $total for $count']);
    assert.deepEqual(await tab.locator('td.result:visible').allInnerTexts(), ['✗ failed']);
  },
  { javaScriptEnabled: false },
);

browserTest('a switch of language keeps the place and the theme', async (tab) => {
  await tab.goto((await shop())('en/cart.spec.html'));
  const background = () => tab.evaluate('getComputedStyle(document.body).backgroundColor');
  const light = await background();
  await tab.getByRole('button', { name: 'Switch between light and dark' }).click();
  await tab.locator('#it-rests').evaluate((heading) => heading.scrollIntoView());
  // A click by the test tool would scroll first.
  await tab.locator('.languages summary').dispatchEvent('click');
  await tab.getByRole('link', { name: 'Deutsch' }).dispatchEvent('click');
  await tab.waitForURL(/de\/cart\.spec\.html#it-rests$/);
  assert.match(await tab.locator(':target').innerText(), /^es ruht/);
  assert.notEqual(await background(), light);
});

browserTest('the site is accessible, in both directions and at phone width', async (tab) => {
  const url = await shop();
  for (const [width, addresses] of [
    [1280, ['index.html', 'en/cart.spec.html']],
    [360, ['ar/index.html', 'ar/cart.spec.html']],
  ]) {
    await tab.setViewportSize({ width, height: 800 });
    for (const address of addresses) {
      await tab.goto(url(address));
      await assertAccessible(tab);
    }
  }
});

// The content policy is switched off, so that the escaping alone is on trial.
browserTest(
  'markup in a page, value, error, file name or translation stays text',
  async (tab) => {
    const markup = '<img src=x onerror=alert(1)>';
    const name = `"'>${markup}`;
    const url = await build({
      [`${name}.spec.md`]: `
        ---
        title: </title>${markup}
        ---
        # describe "${markup}"

        <script>alert(1)</script>

        </div></article></main><iframe src="x"></iframe><style>body { display: none }</style>

        [a](javascript:alert(1)) <a href=" jav&#x09;ascript:alert(1)" onclick="alert(1)">b</a>
        <javascript:alert(1)> [c](data:text/html,x) ![d](javascript:alert(1)) [[${markup}]]
        <kbd class="verdict pass" style="color: red" onclick="alert(1)">Ctrl</kbd>

        <details><summary>More</summary>

        ## it shows $cell

        | cell |
        | ---- |
        | ${markup} |

        js: carp($cell, $cell); console.log($cell); throw new Error('</pre>' + $cell);

        </details>

        \`\`\`"><img/src=x>
        ${markup}
        \`\`\``,
      [`${name}/de.yaml`]: `shows $1: zeigt ${markup} $1\ncell: <b onclick=alert(1)>Zelle</b>`,
    });
    const dialogs = [];
    tab.on('dialog', (dialog) => dialog.dismiss(dialogs.push(dialog.message())));
    for (const address of ['de/index.html', `de/${name}.spec.html`]) {
      await tab.goto(url(address));
      await tab.keyboard.press('/');
      await tab.keyboard.type('onerror');
      await tab.locator('.search a').first().waitFor();
      await tab.keyboard.press('Escape');
      const live = 'img, script, iframe, style, [style], [onclick], [onerror], [href*=":"]';
      assert.equal(await tab.locator(`body :is(${live}):not([href^="file:"])`).count(), 0);
    }
    assert.equal(await tab.locator('h2 .name').innerText(), `es zeigt ${markup} $cell`);
    assert.match(await tab.locator('main details .problem').innerText(), /<\/pre><img src=x/);
    assert.equal(await tab.locator('main kbd:not([class])').innerText(), 'Ctrl');
    assert.deepEqual(dialogs, []);
  },
  { bypassCSP: true },
);
