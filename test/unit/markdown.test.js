import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { markdown } from '../../build/description/markdown.js';

const STARTS = ['', ' ', '   ', '    ', '\t', ' \t', '> ', '>\t', '- ', '-\t', '7. '];
const RESTS = [
  '',
  ' ',
  'a',
  '## b #',
  '===',
  '---',
  '```js',
  '```',
  '~~~',
  '<div>',
  '<!--',
  '-->',
  '| a | b |',
  '|-|:-:|',
  '[a]: /b',
  '"title"',
];
const line = fc
  .tuple(fc.array(fc.constantFrom(...STARTS), { maxLength: 2 }), fc.constantFrom(...RESTS))
  .map(([starts, rest]) => starts.join('') + rest);

function blocksOf(parser, text) {
  const [tokens, env] = [[], {}];
  parser.block.parse(text, parser, env, tokens);
  return { tokens: tokens.map((token) => ({ ...token, index: token.attrIndex('style') })), env };
}

test('our parser gives the tokens that a plain markdown-it does', () => {
  const plain = new MarkdownIt(markdown().options);
  const agree = (lines, end) => {
    const text = lines.join('\n') + end;
    assert.deepEqual(blocksOf(markdown(), text), blocksOf(plain, text));
  };
  const lines = fc.array(line, { maxLength: 12, size: 'max' });
  fc.assert(fc.property(lines, fc.constantFrom('\n', ''), agree), { seed: 1, numRuns: 3000 });
});
