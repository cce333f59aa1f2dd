import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readDescription, toDescription } from '../../build/description/read.js';
import { fromLines, toLine } from '../../build/pool/journal.js';

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const rarely = (arbitrary) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 5 }, arbitrary);
const text = fc.string({ unit: 'binary' });
const id = fc.constantFrom('0', '0.12.3', '0.1r');
const at = fc.record({ file: text, line: fc.nat(), column: fc.nat() });
const description = fc
  .array(fc.oneof(text, fc.constantFrom('7', '-1,234.5', '٤٢', '0xFF', '""', '$a', '\n', '\x1e')))
  .map((words) => readDescription(words.join(' '), { lang: 'en', columns: new Set(['a']) }))
  .chain((reading) =>
    rarely(fc.integer({ min: 2 })).map((ordinal) => ({ ...toDescription(reading), ordinal })),
  );
const event = (type, fields) => fc.record({ type: fc.constant(type), id, ...fields });

const anyEvent = fc.oneof(
  event('start', {
    head: fc.record({
      type: fc.constantFrom('it', 'context'),
      description,
      at,
      code: rarely(at),
      tags: rarely(fc.array(text)),
    }),
    isGroup: rarely(fc.constant(true)),
    hidden: rarely(fc.constant(true)),
  }),
  event('step', { key: text, limit: fc.nat(), at }),
  event('end', {
    status: fc.constantFrom('pass', 'fail', 'skip'),
    ran: fc.boolean(),
    assertions: fc.nat(),
    duration: fc.nat().map((hundredths) => hundredths / 100),
    reason: maybe(text),
    isShell: maybe(fc.boolean()),
  }),
  event('output', { text }),
);

const asJson = (value) => JSON.parse(JSON.stringify(value));

test('events come out of one line as they went in', () => {
  const survive = (events) => {
    const [line, ...rest] = toLine(events).split('\n');
    assert.deepEqual(rest, ['']);
    assert.deepEqual(asJson(fromLines(line)), asJson(events));
  };
  fc.assert(fc.property(fc.array(anyEvent), survive), { seed: 1, numRuns: 300 });
});

test('a line that is not ours, or only in part, holds no event', () => {
  const line = toLine([{ type: 'rest', id: '0' }]).trimEnd();
  for (const spoiled of ['', line.slice(1), `x${line}`, line.slice(0, -1), `${line}x`])
    assert.deepEqual(fromLines(spoiled), []);
});
