// Many small blocks, checked by one run of the real command.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project } from './project.js';

export function fence(code, language = 'js') {
  return `\`\`\`${language}\n${code}\n\`\`\`\n`;
}

/**
 * Makes a test of each example `[name, text, failure]`, which is a section of one document. `text`
 * is Markdown if it holds a fence, and else the code of one block. The example must pass unless it
 * has a `failure`: a pattern for the diagnostics of its last block, which alone must fail.
 */
export function testExamples(examples, files = {}) {
  const sections = examples.map(
    ([, text], index) => `## Example ${index}\n\n${text.includes('```') ? text : fence(text)}`,
  );
  let points;
  const run = async () => {
    const folder = project({ ...files, 'a.md': Buffer.from(sections.join('\n')) });
    return (await folder.run('a.md')).points;
  };
  examples.forEach(([name, , failure], index) => {
    test(name, async () => {
      const own = (await (points ??= run())).filter(
        (point) => point.name.split(' ')[1] === String(index),
      );
      assert.notEqual(own.length, 0);
      const failed = own.filter(({ verdict }) => verdict !== 'ok');
      assert.deepEqual(failed, failure ? own.slice(-1) : []);
      if (failure) assert.match(JSON.stringify(failed[0].diag), failure);
    });
  });
}
