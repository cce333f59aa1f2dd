// Times our parsers on long and hostile inputs, each four times the size of the last. Linear
// work takes about 4 times as long; quadratic work, 16. Run it after `npm run build`.
import { readCell, readDescription } from '../build/description/read.js';
import { shapeKey } from '../build/description/shape.js';
import { readArrowText } from '../build/code/arrow-text.js';
import { Vocabulary } from '../build/page/keywords.js';
import { readOutline } from '../build/page/outline.js';
import { planOf } from '../build/page/plan.js';
import { plainText } from '../build/page/rows.js';
import { findSlips } from '../build/page/slips.js';
import { parseSource } from '../build/page/source.js';
import { Fault } from '../build/problems/fault.js';
import { parseTemplate } from '../build/translation/template.js';

const SIZE = 10_000;
const SUSPECT_RATIO = 9;
/** Shorter times are mostly noise. */
const SUSPECT_TIME = 60;

const PIECES = [
  ...`"'“„«「\`[]{}()\\*_~$.,:-!&#<>|@/ \t\u00A0\u200F1a٫あ`,
  ...[
    '1,',
    '1.',
    '1 ',
    '1-',
    '1:',
    '1e',
    '0x',
    '1٫',
    '["',
    '{"a":',
    '[a](',
    '[a][',
    '![',
    '${',
    '$a',
    "a'",
    '&#',
    '``` ',
    '~~',
    '**a ',
    '<!--',
    '<a ',
    'nil',
    'it ',
    '.skip',
    ' (',
    '{1, plural, other {',
    '{1,',
    '| a ',
    '\n',
    '\n#',
    '\n|',
    '\n```',
    '\n> ',
  ],
];

const vocabulary = new Vocabulary('en', {});
const inline = (text) => text.replaceAll('\n', ' ');
const options = { lang: 'en', markup: {}, columns: new Set(['a']) };

function readPage(text) {
  const { root } = readOutline(parseSource(text, 'a.spec.md', '.'), vocabulary);
  return planOf(root, findSlips(root, vocabulary, String));
}

const PARSERS = {
  description: (text) => readDescription(inline(text), options),
  french: (text) => readCell(inline(text), { lang: 'fr', markup: { references: {} } }),
  shape: shapeKey,
  'plain heading': (text) => plainText(inline(text), options),
  heading: (text) => readPage(`# ${text} x`),
  case: (text) => readPage(`# ~~it ${text} x`),
  page: (text) => readPage(`---\n${text}x\n---\n${text}x`),
  fence: (text) => readPage(`~~~js ${text}x\n~~~${text}x\n~~~`),
  table: (text) => readPage(`| a |\n| - |\n| ${text}x`),
  html: (text) => readPage(`<div>\n${text}x`),
  translation: (text) => parseTemplate(`${text}x`, 'en'),
  arrow: (text) => readArrowText(`${text}x`.split('\n')),
};

function time(parse, text) {
  const start = process.cpuUsage();
  try {
    parse(text);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
  }
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

const [only = ''] = process.argv.slice(2);
let inputs = 0;
for (const [name, parse] of Object.entries(PARSERS).filter(([each]) => each.includes(only))) {
  for (const piece of PIECES) {
    inputs += 1;
    const times = [time(parse, piece.repeat(SIZE)), time(parse, piece.repeat(4 * SIZE))];
    const isSteep = () => times.at(-1) > Math.max(SUSPECT_TIME, times.at(-2) * SUSPECT_RATIO);
    // One step can look steep when the heap has to grow, so it takes two in a row.
    if (!isSteep()) continue;
    times.push(time(parse, piece.repeat(16 * SIZE)));
    if (!isSteep()) continue;
    console.log(`${name}, ${JSON.stringify(piece)}: ${times.map(Math.round).join(', ')} ms`);
    process.exitCode = 1;
  }
}
console.log(`${inputs} inputs tried`);
