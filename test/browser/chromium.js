// Tests in the machine's own Chromium. Without one they are skipped, except in CI.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { after, test } from 'node:test';
import axe from 'axe-core';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const MISSING = 'No Chromium was found. Put it on PATH, or name it in CHROMIUM.';
/** Only a hang takes this long, even on a busy machine. */
const LIMIT = 60_000;

const executablePath =
  process.env.CHROMIUM ??
  (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => NAMES.map((name) => path.join(folder, name)))
    .find(existsSync);

let browser;
after(async () => (await browser)?.close());

/** `body` gets a new tab and the test's context. An error in the tab's scripts fails the test. */
export function browserTest(name, body, options = {}) {
  test(name, { skip: !executablePath && !process.env.CI && MISSING }, async (t) => {
    assert.ok(executablePath, MISSING);
    browser ??= chromium.launch({ executablePath });
    const context = await (await browser).newContext(options);
    context.setDefaultTimeout(LIMIT);
    t.after(() => context.close());
    const tab = await context.newPage();
    const errors = [];
    tab.on('pageerror', (error) => errors.push(error));
    await body(tab, t);
    assert.deepEqual(errors, []);
  });
}

/** Checks what a tab shows, in light and in dark. */
export async function assertAccessible(tab) {
  await tab.evaluate(axe.source);
  for (const colorScheme of ['light', 'dark']) {
    await tab.emulateMedia({ colorScheme });
    const { violations } = await tab.evaluate('axe.run({ preload: false })');
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    );
    assert.deepEqual(found, [], `${tab.url()} in ${colorScheme}`);
  }
  const overflow = 'document.documentElement.scrollWidth - document.documentElement.clientWidth';
  assert.equal(await tab.evaluate(overflow), 0, `${tab.url()} is wider than the window`);
}
