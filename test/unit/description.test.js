import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readCell, readDescription, toDescription } from '../../build/description/read.js';
import { shapeKey } from '../../build/description/shape.js';

const read = (text, options) => readDescription(text, { lang: 'en', markup: {}, ...options });
const valuesOf = (text, options) => read(text, options).slots.map(({ value }) => value);

// The text, its values, and the page's language if that is not English.
const VALUES = [
  [`"a" 'b' “c” ‘d’ „e“ „f” «g» »h« 「i」 『j』`, [...'abcdefghij']],
  ['pads "" and " a "', ['', ' a ']],
  ['« a b » and «\u00A0c\u202F»', ['a b', 'c']],
  [
    String.raw`"a*b*" "C:\new" "say \"hi\"" "a\\" "\*"`,
    ['a*b*', 'C:\\new', 'say "hi"', 'a\\', '*'],
  ],
  [`won't drop the dogs' bones or Ann’s`, []],
  [`keeps 'it's' whole`, ["it's"]],
  ['a 5" disk and a 3" disk', [5, 3]],
  ['an "open quote and 2', [2]],
  [String.raw`\"a\"`, []],
  ['`a` `1` `"s"` `[1]` `null` `` a`b `` `{a}`', ['a', 1, 's', [1], null, 'a`b', '{a}']],
  ['{"a": [1, "]"]} [] [1,2,3] {a} [see 4]', [{ a: [1, ']'] }, [], [1, 2, 3], 4]],
  [String.raw`{"a\_b": "x\ny"}`, [{ a_b: 'x\ny' }]],
  ['true, false, null, nil or undefined', [true, false, null, null, undefined]],
  ['untrue nullable non-null is_nil True', []],
  [
    '42 -7.25 −3 1,234.5 1e3 2E-2 0xFF -0x10 ٤٢ ５ .5 0',
    [42, -7.25, -3, 1234.5, 1000, 0.02, 255, -16, 42, 5, 0.5, 0],
  ],
  [
    '9007199254740992 9007199254740993 -9,007,199,254,740,993',
    [2 ** 53, 9007199254740993n, -9007199254740993n],
  ],
  ['5kg 50% 3rd 20°C 5m² (7) 8.', [5, 50, 3, 20, 5, 7, 8]],
  ['1と2、-3個', [1, 2, -3]],
  ['utf8 UTF-8 3f2a 007 1.2.3 v1.2 10:30 2024-01-15 2024-01-15T10:30 x_1 1_000 10.0.0.1', []],
  ['10-12, 10–12, 5ms-10ms, 3 - 1, 3 -1, -4--2', [10, 12, 10, 12, 5, 10, 3, 1, 3, -1, -4, -2]],
  ['1/2 and 1+2=3 and /users/42', [1, 2, 1, 2, 3, 42]],
  ['rgb(255,128,100) f(g(1,200),3) (1,200)', [255, 128, 100, 1, 200, 3, 1200]],
  ['1, 2, 3', [1, 2, 3]],
  ['costs $5', [5]],
  ['**-7** _8_ ~~9~~ [10](http://a/11) ![12](b.png) &#8364;', [-7, 8, 9, 10, 12]],
  [
    '1.234,5 1,5 1.5 1.234 0.125 1234.567 1.234.567',
    [1234.5, 1.5, 1.5, 1234, 0.125, 1234.567, 1234567],
    'de',
  ],
  ['1 234,5 et 1\u00A0234 et 1\u202F234\u202F567 et 1.5', [1234.5, 1234, 1234567, 1.5], 'fr'],
  ['1 23 et 2024 100 et 1 2345', [1, 23, 2024, 100, 1, 2345], 'fr'],
  ['12,34,567.5', [1234567.5], 'hi'],
  ['١٬٢٣٤٫٥', [1234.5], 'ar'],
];

for (const [text, values, lang = 'en'] of VALUES) {
  test(`reads ${text}`, () => {
    assert.deepEqual(valuesOf(text, { lang }), values);
    assert.equal(read(text, { lang }).fault, undefined);
  });
}

for (const [text, key, offset, lang = 'en'] of [
  ['weighs 1,5 kg', 'value.decimalComma', 7],
  ['is 0,125', 'value.decimalComma', 3],
  ['sorts 1,2,3', 'value.commas', 6],
  ['is 1.234,5', 'value.commas', 3],
  ['ist 1,234.5', 'value.commas', 4, 'de'],
]) {
  test(`refuses ${text}`, () => {
    const { fault } = read(text, { lang });
    assert.deepEqual([fault.message.key, fault.offset], [key, offset]);
  });
}

for (const [source, text, shape] of [
  ['charges **7.50** for *"a*b*"*', 'charges 7.50 for "a*b*"', 'charges $1 for $2'],
  ['[the `Cart`](./cart.ts "title") works', 'the `Cart` works', 'the $1 works'],
  ['costs $5 or $$', 'costs $5 or $$', 'costs $$1 or $$'],
  [
    String.raw`a\_b &amp; snake_case <T> 2 * 3`,
    'a_b & snake_case <T> 2 * 3',
    'a_b & snake_case <T> $1 * $2',
  ],
  ['\u200Fa \u00A0b\u200E\u3000"\u200E"', 'a b "\u200E"', 'a b $1'],
]) {
  test(`shows ${source}`, () => {
    const description = toDescription(read(source));
    assert.deepEqual([description.text, description.shape], [text, shape]);
  });
}

test('shapes ignore case, normal form, spaces, apostrophes and a full stop', () => {
  assert.equal(shapeKey('Won’t  pay\u00A0the CAFE\u0301 $1.'), shapeKey("won't pay the café $1"));
  assert.notEqual(shapeKey('adds $1'), shapeKey('adds $1!'));
});

test('the earliest match wins, and a registered extractor wins a tie', () => {
  const extractors = [{ name: 'minutes', pattern: /(\d+) min/y, cast: (_, n) => n * 60 }];
  assert.deepEqual(valuesOf('"1 min" 2 min 3', { extractors }), ['1 min', 120, 3]);
});

test('an extractor that matches nothing, or whose cast throws, does no harm', () => {
  assert.deepEqual(valuesOf('a 1', { extractors: [{ name: 'empty', pattern: /x*/ }] }), [1]);
  const extractors = [{ name: 'bad', pattern: /a/, cast: () => JSON.parse('{') }];
  assert.equal(read('a', { extractors }).fault.message.key, 'value.castFailed');
});

test('a cell is a value only as a whole', () => {
  const cells = ['3', '**3**', '3  pears', '007', '', '"a"', '`a`', '5%', 'null'];
  const values = cells.map((cell) => readCell(cell, { lang: 'en', markup: {} }).value);
  assert.deepEqual(values, [3, 3, '3  pears', '007', '', 'a', 'a', '5%', null]);
});

const PIECES = [
  ...`"'“”„«»「」\`[]{}()\\*_~$.,:-−!&#;<> \u00A0\u200F0123456789٤５ex`,
  'true',
  'nil',
  '😀',
  '\ud800',
  '](',
  '${',
];
const anyText = fc.oneof(
  fc.string({ unit: fc.constantFrom(...PIECES), size: 'medium' }),
  fc.string({ unit: 'binary' }),
);
const anyLanguage = fc.constantFrom('en', 'de', 'fr', 'ar', 'de-CH');

test('extraction never crashes, and every value stands where it says', () => {
  const property = fc.property(anyText, anyLanguage, fc.boolean(), (source, lang, hasTable) => {
    const { text, values } = toDescription(
      read(source, { lang, columns: hasTable ? new Set(['x']) : undefined }),
    );
    for (const value of values)
      assert.ok(value.text !== '' && text.startsWith(value.text, value.start));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('a script’s title is never changed', () => {
  const property = fc.property(anyText, anyLanguage, (title, lang) => {
    assert.equal(toDescription(readDescription(title, { lang })).text, title);
  });
  fc.assert(property, { seed: 2, numRuns: 2000 });
});

test('any JSON in a code span, and any text in quotes, is read back', () => {
  const text = fc.string({ unit: 'grapheme' });
  const property = fc.property(text, fc.array(fc.jsonValue({ maxDepth: 2 })), (string, list) => {
    const json = JSON.stringify(list).replaceAll('`', '\\u0060');
    const source = `takes "${string.replace(/["\\]/g, '\\$&')}" and \`${json}\``;
    assert.deepEqual(valuesOf(source), [string, JSON.parse(json)]);
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});
