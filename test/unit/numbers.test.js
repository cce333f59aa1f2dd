import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { readDescription, toDescription } from '../../build/description/read.js';
import { localize } from '../../build/translation/numbers.js';
import { ROOT } from '../support/project.js';

const SHIPPED = readdirSync(path.join(ROOT, 'locales')).map((name) => path.parse(name).name);
const REGIONAL = ['ar-EG', 'ar-MA', 'de-AT', 'de-CH', 'en-IN', 'es-MX', 'fr-CA', 'pt-PT', 'fa'];

/** A number of at most 15 digits, which a double holds exactly, and how many are decimals. */
const anyNumber = fc
  .tuple(fc.integer({ min: 1, max: 15 }), fc.maxSafeInteger(), fc.nat(6))
  .map(([length, digits, decimals]) => [
    Number(`${digits % 10 ** length}e-${decimals}`) || 0,
    decimals,
  ]);

function valuesOf(text, lang) {
  const { slots, fault } = readDescription(text, { lang, markup: {} });
  assert.equal(fault, undefined, text);
  return slots.map(({ value }) => value);
}

for (const lang of [...SHIPPED, ...REGIONAL]) {
  test(`a number that Intl formats for ${lang} is read back unchanged`, () => {
    const property = fc.property(anyNumber, fc.boolean(), ([number, decimals], useGrouping) => {
      const options = { useGrouping: useGrouping && 'auto', minimumFractionDigits: decimals };
      const text = number.toLocaleString(lang, { ...options, maximumFractionDigits: 6 });
      assert.deepEqual(valuesOf(`from ${text} to ${text}.`, lang), [number, number], text);
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
    const huge = -12345678901234567890n;
    assert.deepEqual(valuesOf(huge.toLocaleString(lang), lang), [huge]);
  });
}

const written = (text, lang) => toDescription(readDescription(text, { lang })).values[0];

test('a number keeps its value and its digits in any other language', () => {
  const anyLanguage = fc.constantFrom(...SHIPPED, ...REGIONAL);
  const digitsOf = (text) => text.replace(/\P{Nd}/gu, '');
  const property = fc.property(anyNumber, anyLanguage, anyLanguage, ([number, size], from, to) => {
    const text = number.toLocaleString(from, { minimumFractionDigits: size });
    const translated = localize(written(text, from), to);
    assert.deepEqual(valuesOf(translated, to), [number], translated);
    assert.equal(digitsOf(translated), digitsOf(text));
  });
  fc.assert(property, { seed: 2, numRuns: 1000 });
});

test('a number changes its separators and nothing else', () => {
  for (const [text, from, to, translated] of [
    ['12.50', 'en', 'de', '12,50'],
    ['2024', 'en', 'de', '2024'],
    ['1234.5', 'en', 'fr', '1234,5'],
    ['1,250', 'en', 'es', '1.250'],
    ['−1,234.0', 'en', 'uk', '−1\u00A0234,0'],
    ['1,234,567', 'en', 'hi', '12,34,567'],
    ['1.5e3', 'en', 'de', '1,5e3'],
    ['0xFF', 'en', 'de', '0xFF'],
    ['"1.5"', 'en', 'de', '"1.5"'],
    ['`1.5`', 'en', 'de', '`1.5`'],
    ['[1.5, 2]', 'en', 'de', '[1.5, 2]'],
    ['1.234,5', 'de', 'en', '1,234.5'],
    ['1,234.5', 'en', 'ar', '1,234.5'],
    ['١٬٢٣٤٫٥', 'ar', 'ar-EG', '١٬٢٣٤٫٥'],
    ['1.5', 'en', 'tlh', '1.5'],
  ]) {
    assert.equal(localize(written(text, from), to), translated);
  }
});

test('numbers are read as their languages’ writers type them', () => {
  assert.deepEqual(valuesOf('يجمع 1 و2 بـ٣٫٥', 'ar'), [1, 2, 3.5]);
  assert.deepEqual(valuesOf('בין 1 ל-5', 'he'), [1, 5]);
  assert.deepEqual(
    valuesOf('1.234,5 und 1 234 und 1.234 und 1.5', 'de-AT'),
    [1234.5, 1234, 1234, 1.5],
  );
  assert.deepEqual(valuesOf("1'234.5 und 1.234", 'de-CH'), [1234.5, 1.234]);
  assert.deepEqual(valuesOf('1.234', 'fr-CA'), [1.234]);
});
