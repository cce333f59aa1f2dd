import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { fit, isolate, oneLine, padEnd, widthOf, wrap } from '../../build/reporters/terminal.js';

test('widths are those that a terminal draws', () => {
  for (const [text, width] of [
    ['tea', 3],
    ['期待値', 6],
    ['ｶﾅ５', 4],
    ['Очікувалося', 11],
    ['e\u0301', 1],
    ['한글'.normalize('NFD'), 4],
    ['معلّق', 4],
    ['\u2068א\u2069', 1],
    ['👩‍👩‍👧', 2],
    ['☝🏽', 2],
    ['❤️', 2],
    ['1️⃣', 2],
    ['🇺🇦', 2],
  ]) {
    assert.equal(widthOf(text), width, text);
    assert.equal(widthOf(padEnd(text, 12)), 12);
  }
});

test('right-to-left text is fenced in, and cannot break out', () => {
  assert.equal(isolate('tea 茶'), 'tea 茶');
  for (const text of ['شاي', 'תה 1', '𞤀𞤣']) assert.equal(isolate(text), `\u2068${text}\u2069`);
  assert.equal(isolate(oneLine('א\u2069\u202E\n')), '\u2068א\\u2069\\u202e\\n\u2069');
});

test('sentences break at spaces, or between characters where there are none', () => {
  assert.deepEqual(wrap('Use --in-process for this.', 12), ['Use', '--in-process', 'for this.']);
  assert.deepEqual(wrap('显示版本，然后退出。', 8), ['显示版', '本，然后', '退出。']);
});

test('a report’s sentences are wrapped only where there is room', () => {
  const text = `${'語'.repeat(16)} a`;
  assert.deepEqual(fit(text, 30), ['語'.repeat(15), '語 a']);
  assert.deepEqual([fit(text, 29), fit(text)], [[text], [text]]);
});

test('wrapping loses nothing', () => {
  const anyText = fc.string({ unit: fc.constantFrom(...'ab 茶のテ、。「」“”（）') });
  const property = fc.property(anyText, fc.nat(9), (text, width) => {
    assert.equal(wrap(text, width).join('').replaceAll(' ', ''), text.replaceAll(' ', ''));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
