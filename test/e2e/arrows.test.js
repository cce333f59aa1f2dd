import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { fence, testExamples } from '../support/examples.js';
import { project, runPage } from '../support/project.js';

const MISMATCH = /not the one after the arrow/;
const ORPHANED = /follows no value/;
const UNREACHED = /never reached/;
const NO_THROW = /threw none/;
const WRONG_THROW = /another error/;
const WRONG_OUTPUT = /did not print/;

/** Each example twice: as it is, and with its last 7 spoiled, to prove that it is checked. */
function bothWays(examples) {
  return examples.flatMap(([name, text]) => [
    [name, text],
    [`${name}, spoiled`, text.replace(/7(?=[^7]*$)/, '8'), MISMATCH],
  ]);
}

describe('where an arrow stands', () => {
  testExamples([
    ...bothWays([
      ['on the line', '3 + 4; // => 7'],
      ['on the next line', '3 + 4\n//=>7'],
      ['after a remark', '3 + 4; // the sum\n// → 7'],
      ['with odd spaces', '3 + 4; //\u200E\u00A0=>\u00A07\u200F'],
      ['after the last of two statements', '1; 7; // => 7'],
      ['after a declaration', 'const a = 1, b = 7; // => 7'],
      ['after each declarator', 'const a = 1, // => 1\n  b = 7; // => 7'],
      ['after a destructuring', 'const [a] = [7]; // => [7]'],
      ['after an assignment', 'let a; // => undefined\na = 7; // => 7'],
      ['after an export', 'export const a = 7; // => 7'],
      ['after a default export', 'export default 7; // => 7'],
      ['after await', 'await Promise.resolve(7); // => 7'],
      ['after a string that opens the block', "'7'; // => '7'"],
      ['after a return', 'function f() { return"7" // => "7"\n}\nf();'],
      ['before a line that opens with a bracket', 'let i = 7\ni++ // => 7\n[1].at(0)'],
      ['before else', 'if (true) 7 // => 7\nelse 0'],
      ['on either side of a brace', 'if (true) { 7 // => 7\n} // => 7\n0'],
      ['in a chain', '[3]\n  .map((n) => n + 1) // => [4]\n  .concat(7) // => [4, 7]\n  .length;'],
      ['after a property', 'const o = {\n  a: 3 + 4, // => 7\n};'],
      ['after an argument', 'Math.max(\n  3 + 4, // => 7\n  1,\n);'],
      ['in a loop', 'for (const n of [1, 2]) {\n  n * 7; // => n * 7\n}'],
      ['in a callback', '[7].forEach((n) => {\n  n; // => 7\n});'],
      ['in a timer', 'setTimeout(() => {\n  7; // => 7\n}, 20);'],
      ['in a lone function', 'async function () {\n  await 7; // => 7\n}'],
      [
        'in a function of an earlier block',
        `${fence('const f = (n) => {\n  n; // => 7\n};')}${fence('f(7);')}`,
      ],
      ['after console.log', 'console.log((3) + (4)); // => 7'],
      ['after then', 'Promise.resolve(7).then((n) => console.log(n)); // => 7'],
      ['after then with console.log', 'Promise.resolve(7).then(console.log);\n// => 7'],
      ['under another arrow', '7;\n// => 3 + 4\n// => 7'],
      [
        'after a call that prints',
        "const say = (n) => console.log('n is', n);\nsay(7); // => n is 7",
      ],
      [
        'after a loop that prints',
        'for (const n of [1, 7]) {\n  console.log(n);\n}\n// => 1\n// => 7',
      ],
      ['after forEach', '[1, 7].forEach((n) => console.log({ n }));\n// => {n: 1}\n// => {n: 7}'],
      [
        'in TypeScript',
        fence('enum E { A = 7 }\nconst n = <number>E.A!; // => E.A\nn as 7; // => 7', 'ts'),
      ],
      [
        'in a list in a quote',
        '> 1. ```js\n>    [7];\n>    // => [\n>    //   7,\n>    // ]\n>    ```\n',
      ],
    ]),
    ['a function keeps its name', "const f = () => {}; // => [Function: f]\nf.name; // => 'f'"],
    ['the value is evaluated once', 'let i = 0;\n++i; // => 1\ni; // => 1'],
    ['text in strings is no arrow', "'// => 1'; `\n// => 2\n`; /\\/\\/ => 3/; /*\n// => 4 */"],
    ['after a blank line', '7;\n\n// => 7', ORPHANED],
    ['after code that is commented out', '7;\n// 8;\n// => 7', ORPHANED],
    ['after an import', "import 'node:path'; // => 7", ORPHANED],
    ['after a loop that prints nothing', 'for (const n of [7]) {\n  n;\n}\n// => 7', ORPHANED],
    ['in a branch not taken', 'if (false) {\n  7; // => 7\n}', UNREACHED],
    ['in a function never called', 'function never() {\n  7; // => 7\n}', UNREACHED],
    [
      'beyond the printed lines',
      '[1].forEach((n) => console.log(n));\n// => 1\n// => 2',
      UNREACHED,
    ],
    ['wrong in a later turn', 'for (const n of [1, 2]) n; // => 1', MISMATCH],
    ['wrong inside try', 'try {\n  1; // => 2\n} catch {}', MISMATCH],
    ['after a promise', 'Promise.resolve(7); // => 7', /Put await before it/],
  ]);
});

describe('what an arrow says', () => {
  testExamples([
    ...bothWays([
      ['a remark in brackets', '7; // => 7 (a (lucky) number)'],
      ['a remark after slashes', "'a // 7'; // => 'a // 7' // it's (odd"],
      ['both remarks', '7; // => 7; (a) // b'],
      ['brackets that are no remark', '14; // => 2 * (7)'],
      [
        'several lines',
        "({ a: [7], b: ')' });\n// => {\n//   b: ')', // it's ]\n//   a: [7],\n// } (so)\n// Next.",
      ],
      ['lines below the arrow', '[7];\n// =>\n//   [7]'],
      ['joined strings', "'a7';\n// => 'a' +\n//    '7'"],
      ['a template of two lines', "'a\\n7';\n// => `a\n//7`"],
      ['a bracket in a RegExp', '[/[(]/, 7];\n// => [\n//   /[(]/, 7\n// ]\n// Next.'],
      ['a name', 'const seven = 7;\n3 + 4; // => seven + 0 * 7 + 7 - seven'],
      ['collections', 'new Map([[1, new Set([7n])]]); // => new Map([[1, new Set([7n])]])'],
      ['a match', "'a7'.match(/\\d/); // => ['7']"],
      ['an instance as a literal', 'new (class { x = 7 })(); // => { x: 7 }'],
      ['an unbound name', "'Agent7'; // => Agent7"],
      ['words', "'room 7, left'; // => room 7, left (a remark)"],
      ['text that ends in brackets', "'room (7)'; // => room (7)"],
      ['text that is also a sum', "'2024-10-17'; // => 2024-10-17"],
      ['an address', "'https://a.example/7'; // => https://a.example/7"],
      ['an instance as printed', 'class P { x = 7 }\nnew P(); // => P { x: 7 }'],
      ['a printed value over lines', 'new Set([7]);\n// => Set(1) {\n//   7\n// }'],
      ['a value too deep to print', '[[[[1]]], 7]; // => [ [ [ [Array] ] ], 7 ]'],
      ['printed lines', "console.log('a\\n7');\n// => a\n//    7"],
      ['several arguments', "console.log('n:', 7); // => n: 7"],
      ['several arguments in quotes', "console.log('%s!', 7); // => '7!'"],
      ['an error as a value', "new RangeError('7'); // => RangeError: 7"],
    ]),
    [
      'an error that is thrown',
      "JSON.parse('{'); // => SyntaxError\nnew Array(-1); // => RangeError: Invalid array length",
    ],
    [
      'another error than is thrown',
      'new Array(-1); // => RangeError: too short',
      /Invalid array length/,
    ],
    ['an error that is not thrown', '1; // => RangeError: too short', MISMATCH],
    ['a promise as printed', 'Promise.resolve(7); // => Promise { 7 }'],
    [
      'what a call that gives a promise prints',
      "(async () => console.log('[a] b'))(); // => [a] b",
    ],
    ['NaN', '0 / 0; // => NaN'],
    ['a number for a string', "'7'; // => 7", MISMATCH],
    ['a string for a number', "console.log(7); // => '7'", MISMATCH],
    ['a bound name for its letters', "const Ada = 1;\n'Ada'; // => Ada", MISMATCH],
    ['a list for its last member', '3; // => 1, 2, 3', MISMATCH],
    ['an assignment', "let x = 1;\n'x = 5'; // => x = 5\nx; // => 1"],
    ['brackets that break out', '2; // => 1) + (1', MISMATCH],
    ['a missing property', '({ a: undefined }); // => {}', MISMATCH],
    ['another class', 'class A {}\nclass B {}\nnew A(); // => new B()', MISMATCH],
    ['other bytes', 'new ArrayBuffer(1); // => new ArrayBuffer(2)', MISMATCH],
    ['nothing', '7; // =>', MISMATCH],
    ['prose', '7; // => some number', MISMATCH],
  ]);
});

describe('// throws', () => {
  const boom = "const boom = () => { throw new RangeError('too few'); };\n";
  testExamples([
    ['alone', `${boom}boom(); // throws\n1; // => 1`],
    ['on the next line', 'boom()\n//throws RangeError'],
    ['with a parent class', 'boom(); // throws Error'],
    ['with a string', 'boom(); // throws "few"'],
    ['with a RegExp', 'boom(); // throws /^TOO/i'],
    [
      'with a class that is not in scope',
      'throw new (class Odd extends Error {})(); // throws lib.Odd',
    ],
    ['with a code', "new URL('x'); // throws ERR_INVALID_URL"],
    ['after a declaration', 'export const never = boom(); // throws'],
    ['after await', 'await Promise.reject(new TypeError()); // throws TypeError'],
    ['after a loop', 'for (const n of [1]) {\n  boom();\n}\n// throws'],
    ['before else', 'if (true) boom(); // throws\nelse 0;'],
    ['after a failed assertion', 'expect(1).toBe(2); // throws'],
    ['after a module that it names as missing', "require('./none'); // throws /Cannot find/"],
    ['in TypeScript', fence('const n: number = boom() as never; // throws RangeError', 'ts')],
    ['as prose', '1; // throws if it is negative\n2; // throws TypeError, sometimes'],
    ['above a function', '// throws TypeError\nfunction f() {}'],
    ['as prose, after a throw', 'boom(); // Throws an error', /If this error is meant/],
    ['with no throw', '1; // throws', NO_THROW],
    [
      'with a return that throws once',
      'const f = (g) => {\n  return g(); // throws\n};\nf(boom);\nf(Date);',
      NO_THROW,
    ],
    ['beside an arrow, before else', 'if (true) 1 // throws\n// => 1\nelse 0', NO_THROW],
    ['beside an arrow', '1; // throws\n// => 1', NO_THROW],
    ['with another class', 'boom(); // throws TypeError', WRONG_THROW],
    ['with another string', "boom(); // throws 'many'", WRONG_THROW],
    ['with another RegExp', 'boom(); // throws /many/', WRONG_THROW],
    ['alone after a missing module', "require('./none'); // throws", /was not found/],
    ['after a blank line', '1;\n\n// throws', ORPHANED],
    ['never reached', 'if (false) boom(); // throws', UNREACHED],
  ]);
});

describe('an output fence', () => {
  const prints = (code, output) => `${fence(code)}\nIt prints:\n\n${fence(output, 'output')}`;
  testExamples([
    ['holds', prints("console.log('a', 1);\nconsole.error({ b: 2 });", 'a 1\n{ b: 2 }')],
    [
      'leaves out colours and ends of lines',
      prints("process.stdout.write('\\x1b[1ma \\r\\nb');", 'a\nb  \n'),
    ],
    ['waits for a timer', prints("setTimeout(() => console.log('a'), 20);", 'a')],
    [
      'takes only its own block',
      fence("setTimeout(() => console.log('x'), 5);") +
        prints("await new Promise((go) => setTimeout(go, 20));\nconsole.log('a');", 'a'),
    ],
    ['stands in a list', "- ```js\n  console.log(' a');\n  ```\n\n  ```output\n   a\n  ```\n"],
    ['differs', prints("console.log('a');", 'b'), WRONG_OUTPUT],
    ['differs in indentation', prints("console.log(' a');", 'a'), WRONG_OUTPUT],
    ['is empty', prints("console.log('a');", ''), WRONG_OUTPUT],
    ['gets nothing', prints('1;', 'a'), WRONG_OUTPUT],
    [
      'lacks a later line',
      prints("console.log('a');\nsetTimeout(() => console.log('b'), 20);", 'a'),
      WRONG_OUTPUT,
    ],
  ]);
});

test('arrows work with values, rows, borrowing and hooks', async () => {
  const { verdicts } = await runPage(`
    # describe sums
    ## before each
    js: const zero = 0; // => 0
    ## it adds 1 and 2 to 3
    js: zero + $1 + $2; // => $3
    ## it adds 2 and 2 to 4
    ## it adds 2 and 2 to 5
    ## it doubles $n to $twice
    js: $n * 2; // => $twice

    | n | twice |
    | - | ----- |
    | 1 | 2     |
    | 2 | 5     |

    ## it triples 2 to 6
    \`\`\`js
    (n, product) => {
      const wanted = product;
      n * 3; // => wanted
    }
    \`\`\`
    ## it triples 2 to 7
    ## it refuses -1
    js: new Array($1); // throws RangeError
    ## it refuses 1
    ## it prints "a"
    js: console.log($1);
    \`\`\`output
    a
    \`\`\`
    ## it prints "b"
    \`\`\`output
    b
    \`\`\`
    ## it prints "c"
    ## it skips an arrow
    js: if (zero) 1; // => 1
    ## it.failing is known to be wrong
    js: 1; // => 2
    ## it cannot excuse an arrow
    js: mayThrow(); 1; // => 2
  `);
  assert.deepEqual(verdicts, [
    'ok adds 1 and 2 to 3',
    'ok adds 2 and 2 to 4',
    'not ok adds 2 and 2 to 5',
    'ok doubles 1 to 2',
    'not ok doubles 2 to 5',
    'ok triples 2 to 6',
    'not ok triples 2 to 7',
    'ok refuses -1',
    'not ok refuses 1',
    'ok prints "a"',
    'ok prints "b"',
    'not ok prints "c"',
    'not ok skips an arrow',
    'ok is known to be wrong',
    'not ok cannot excuse an arrow',
  ]);
});

test('a mismatch points at its arrow, with a diff in the language of the reader', async () => {
  const folder = project({ 'a.md': '> ```js\n> ({ a: 1, b: 2 }); // => { a: 1, b: 3 }\n> ```' });
  const { stdout, status } = await folder.run('a.md', '--lang', 'de', '--reporter', 'pretty');
  assert.equal(status, 1);
  assert.match(stdout, /a\.md:2:21/);
  assert.match(stdout, /Pfeil/);
  assert.match(stdout, /- +"b": 3,\n *\+ +"b": 2,/);
});
