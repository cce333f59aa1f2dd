import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runPage } from '../support/project.js';
import { assertAllOk } from '../support/verdicts.js';

test('the nearest earlier code is borrowed, else the first later', async () => {
  const { stdout } = await runPage(`
    # describe lending
    ## it says 1
    ## it says 2
    js: console.log('A' + $1);
    ## it Says  3.
    ## it says 4
    js: console.log('B' + $1);
    ## it says "five"
  `);
  assert.deepEqual(stdout.match(/(?<=# \| ).*/g), ['A1', 'A2', 'A3', 'B4', 'Bfive']);
});

// Code for “takes 1 and 2”, and whether “takes 1 and 3” may borrow it.
const LENDERS = [
  ['assert($2);', true],
  ['assert(args);', true],
  ['assert(args[1]);', true],
  ['const [, b] = args; assert(b);', true],
  ['(a, b) => assert(b);', true],
  ['(...all) => assert(all);', true],
  ['assert(`${$2}`);', true],
  ['$2; // => $2', true],
  ['[1].forEach((args) => args); assert(args[1]);', true],
  ['{ const $2 = 0; } assert($2);', true],
  ['($1, $2) => assert($2);', true],
  ['(a, b = 2) => assert(b);', true],
  ['assert($1);', false],
  ['const $2 = 2; assert($2);', false],
  ['const f = (...args) => args; assert(f(1));', false],
  ['if (1) { var args = [1, 2]; } assert(args);', false],
  ['try { throw 1; } catch (args) { assert(args); }', false],
  ['const args = [1, 2];\njs: assert(args);', false],
  ['(a, b = 2) => assert(a);', false],
  ['(a, ...rest) => assert(a);', false],
  [`'$2'; // => '$2'`, false],
  ['assert(args[0] + args.length);', false],
  ['(a, b) => assert(a);', false],
  ['assert("$2"); // $2', false],
  ['assert(!{ $2: 1 }.args);', false],
];

test('code is lent only if it reads every value that differs', async () => {
  const page = LENDERS.map(
    ([code], index) => `## it v${index} takes 1 and 2\njs: ${code}\n## it v${index} takes 1 and 3`,
  );
  const { points } = await runPage(page.join('\n'));
  const borrowers = points.filter(({ name }) => name.endsWith('3'));
  assert.deepEqual(
    borrowers.map(({ verdict }, index) => [LENDERS[index][0], verdict === 'ok']),
    LENDERS,
  );
  assert.match(borrowers.at(-1).reason, /does not read \$2/);
});

test('hard-coded code is passed over for code that fits, and a miss names the closest shape', async () => {
  const { verdicts, points } = await runPage(`
    ## it doubles 1 to 2
    js: expect($1 * 2).toBe($2);
    ## it doubles 0 to 0
    js: expect(0).toBe(0);
    ## it doubles 2 to 5
    ## it halves 4
    js: assert($1);
    ## it doubles 2 into 4
  `);
  assert.deepEqual([verdicts[2], verdicts[4]], ['not ok doubles 2 to 5', 'todo doubles 2 into 4']);
  assert.match(points[4].reason, /closest is “doubles \$1 to \$2”/);
});

test('rows lend to sentences, and groups hand their columns down', async () => {
  assertAllOk(
    await runPage(`
    # describe rows
    ## it adds $A and \${the b}

    | a | The  B |
    | - | ------ |
    | 1 | 2      |

    js: expect([$a, $A, row.a, row['the b']]).toEqual([$1, $1, $1, $2]);
    ## it adds 5 and 6
    ## context a list of $size

    | size | last |
    | ---- | ---- |
    | 2    | 1    |
    | 3    | 2    |

    js: const list = [...Array($size).keys()];
    ### it ends in $last
    js: expect(list.at(-1)).toBe($1);
    ### it has $item

    | item |
    | ---- |
    | 0    |

    js: expect([list.includes($item), row.size]).toEqual([true, list.length]);
    ## it.each runs for each row

    | x | y |
    | - | - |
    | 1 |   |
    | 2

    js: expect(row).toEqual({ x: $x, y: '' });
    ## it leaves $HOME alone with no table
    js: expect(args).toEqual([]);
  `),
    9,
  );
});

test('a name in quotes is the column, unless it is escaped or also stands bare', async () => {
  const table =
    '\n\n| a | b |\n| - | - |\n| 1 | 2 |\n\njs: console.log(JSON.stringify(args)); assert(true);\n';
  const { verdicts, stdout } = await runPage(
    ['## it x "$a" $b', '## it y "$a" $a', '## it z "\\$a" \\$b $b']
      .map((each) => each + table)
      .join(''),
  );
  assert.deepEqual(verdicts, ['ok x "1" 2', 'ok y "$a" 1', 'ok z "\\$a" $b 2']);
  assert.deepEqual(stdout.match(/(?<=# \| ).*/g), ['["1",2]', '["$a",1]', '["$a",2]']);
});

test('a context borrows blocks and hooks', async () => {
  assertAllOk(
    await runPage(`
    ## context a list of 2
    ### before each
    js: const list = Array($1);
    ### it has length 2
    js: expect(list).toHaveLength($1);
    ## context a list of 5
    ### it has length 5
    ### it sees the context’s values
    js: expect([$1, args]).toEqual([5, []]);
  `),
    3,
  );
});

test('an extractor holds for the cases and cells beneath its group only', async () => {
  const { verdicts } = await runPage(`
    ## context with pairs
    js: extractor({ name: 'pair', pattern: /(\\d),(\\d)/, cast: (_, a, b) => [a, b] });
    ### it reads 1,2
    js: expect($1).toHaveLength(2);
    ### it reads $cell

    | cell |
    | ---- |
    | 3,4  |

    ## it reads 1,2
  `);
  assert.deepEqual(verdicts, ['ok reads 1,2', 'ok reads 3,4', 'not ok reads 1,2']);
});

test('a name that a group declared is no way to the values', async () => {
  const { verdicts } = await runPage(`
    ## context with arguments of its own
    ### before each
    js: const args = ['--help'];
    ### it prints 20 lines
    js: assert(args);
    ### it prints 99 lines
    ## context that declares the name too late
    ### it counts 1
    js: assert(args[0]);
    ### it counts 2
    ### Notes
    js: const args = [];
  `);
  assert.deepEqual(verdicts, [
    'ok prints 20 lines',
    'todo prints 99 lines',
    'ok counts 1',
    'ok counts 2',
  ]);
});

test('each row gets the JSON values of its heading afresh', async () => {
  const result = await runPage(`
    ## it adds $n to [1] and \`{"list": []}\`
    | n |
    | - |
    | 2 |
    | 3 |

    js: $2.push($n); $3.list.push($n); expect([$2, $3.list]).toEqual([[1, $n], [$n]]);
  `);
  assertAllOk(result, 2);
});

test('under a heading with no values, a function takes the row or the values of its context', async () => {
  const result = await runPage(`
    ## context with 7
    ### it is handed down
    js: (n) => expect(n).toBe(7)
    ### it.each is spread
    | a | b |
    | - | - |
    | 1 | 2 |

    js: (a, b) => expect([a, b, args]).toEqual([1, 2, []])
    ### it.each is taken apart
    | a | b |
    | - | - |
    | 1 | 2 |

    js: ({ b }) => expect(b).toBe(2)
  `);
  assertAllOk(result, 3);
});

test('beneath an extractor, code is borrowed from inside the group and from around it', async () => {
  const { stdout } = await runPage(`
    ## it says 1
    js: console.log('before', $1);
    ## context with colours
    js: extractor({ name: 'colour', pattern: /red|blue/ });
    ### it says red
    ### it shouts red
    ### it says 2
    js: console.log('inside', $1);
    ### it says blue
    ## it shouts 3
    js: console.log('after', $1);
  `);
  assert.deepEqual(stdout.match(/(?<=# \| ).*/g), [
    'before 1',
    'before red',
    'after red',
    'inside 2',
    'inside blue',
    'after 3',
  ]);
});

test('a context with only an after-hook borrows from another, never from itself', async () => {
  const { stdout } = await runPage(`
    ## context with 1
    js: console.log('set up', $1);
    ### it runs
    js: assert(true);
    ## context with 2
    ### after all
    js: console.log('torn down', $1);
    ### it runs
  `);
  assert.deepEqual(stdout.match(/(?<=# \| ).*/g), ['set up 1', 'set up 2', 'torn down 2']);
});
