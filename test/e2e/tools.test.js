import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { BIN, project, ROOT } from '../support/project.js';

const C8 = path.join(ROOT, 'node_modules/c8/bin/c8.js');
const sign = (head, type = '') => `${head}(n${type}) {
  if (n < 0) {
    return 'negative';
  }
  return 'positive';
}`;
const TYPES = 'interface Unused {\n  a: string;\n}\n';

test('c8 finds the lines that no case reached, in JavaScript and TypeScript', async () => {
  const subjects = {
    'module.mjs': sign('export function sign'),
    'untyped.js': sign('export function sign'),
    'common.cjs': sign('exports.sign = function '),
    'module.ts': TYPES + sign('export function sign', ': number'),
    'common.cts': TYPES + sign('exports.sign = function ', ': number'),
  };
  const pages = Object.keys(subjects).map((name) => [
    `${name}.spec.md`,
    `# describe [sign](${name})\n## it runs\njs: expect(subject.sign(1)).toBe('positive');`,
  ]);
  const { node, read } = project({ ...subjects, ...Object.fromEntries(pages) });
  const extensions = Object.keys(subjects).map((name) => `--extension=${path.extname(name)}`);
  const words = [C8, ...extensions, '--reporter=json', process.execPath, BIN, '--workers', '2'];
  const { status, output } = await node(words).ended;
  assert.equal(status, 0, output);
  const missed = Object.values(JSON.parse(read('coverage/coverage-final.json'))).map((file) => [
    path.basename(file.path),
    Object.keys(file.s).flatMap((id) => (file.s[id] ? [] : file.statementMap[id].start.line)),
  ]);
  assert.deepEqual(Object.fromEntries(missed), {
    'module.mjs': [3, 4],
    'untyped.js': [3, 4],
    'common.cjs': [3, 4],
    'module.ts': [6, 7],
    'common.cts': [6, 7],
  });
});

test('c8 reports every module of a CommonJS script, whatever its length', async () => {
  const names = Array.from({ length: 12 }, (_, index) => `m${index}.ts`);
  const modules = names.map((name, index) => [
    name,
    sign('export function sign', ': number') + '\nsign(1);'.repeat(index),
  ]);
  const { node, read } = project({
    ...Object.fromEntries(modules),
    'a.test.ts': `it('runs', () => { ${names.map((name) => `assert(require('./${name}').sign(1));`).join('')} });`,
  });
  const words = [C8, '--reporter=json', process.execPath, BIN, 'a.test.ts'];
  const { status, output } = await node(words).ended;
  assert.equal(status, 0, output);
  const files = Object.values(JSON.parse(read('coverage/coverage-final.json')));
  assert.deepEqual(files.map((file) => path.basename(file.path)).sort(), names.sort());
  for (const { s: counts } of files)
    assert.deepEqual(
      Object.keys(counts).filter((line) => counts[line] === 0),
      ['2', '3'],
    );
});

/** Sets a breakpoint on line 5 of the page, as an editor does, and prints each stop. */
const DEBUGGER = `
  const socket = new WebSocket(process.argv[2]);
  const urls = new Map();
  const waiting = new Map();
  const call = (method, params) =>
    new Promise((resolve) => {
      const id = waiting.size + 1;
      waiting.set(id, resolve);
      socket.send(JSON.stringify({ id, method, params }));
    });
  socket.onopen = async () => {
    await call('Debugger.enable');
    await call('Debugger.setBreakpointByUrl', { urlRegex: 's[.]spec[.]md$', lineNumber: 4 });
    await call('NodeRuntime.notifyWhenWaitingForDisconnect', { enabled: true });
    await call('Runtime.runIfWaitingForDebugger');
  };
  socket.onmessage = async ({ data }) => {
    const { id, result, method, params } = JSON.parse(data);
    waiting.get(id)?.(result);
    if (method === 'NodeRuntime.waitingForDisconnect') process.exit();
    if (method === 'Debugger.scriptParsed') urls.set(params.scriptId, params.url);
    if (method !== 'Debugger.paused') return;
    const [{ callFrameId, location }] = params.callFrames;
    const name = urls.get(location.scriptId).split('/').pop();
    const seen = await call('Debugger.evaluateOnCallFrame', { callFrameId, expression: 'n' });
    if (name !== 'bin.cjs') console.log(name, location.lineNumber + 1, seen.result.value);
    await call('Debugger.resume');
  };
`;

test('a debugger stops on a line of the page, and in the subject', async (t) => {
  const { node } = project({
    'debugger.mjs': DEBUGGER,
    'double.mjs': 'export function double(n) {\n  debugger;\n  return 2 * n;\n}',
    's.spec.md': `
      # describe [double](double.mjs)
      ## it doubles 21
      \`\`\`js
      const n = $1;
      expect(subject.double(n)).toBe(42);
      \`\`\`
    `,
  });
  const run = node(['--inspect-brk=127.0.0.1:0', BIN, '--in-process']);
  t.after(() => run.child.kill('SIGKILL'));
  const [address] = /ws:\S+/.exec(await run.until(/ws:\S+\n/));
  const stops = await node(['--experimental-websocket', 'debugger.mjs', address]).ended;
  assert.equal(stops.stdout, 's.spec.md 5 21\ndouble.mjs 2 21\n', stops.stderr);
  const { status, verdicts } = await run.ended;
  assert.deepEqual([status, verdicts], [0, ['ok doubles 21']]);
});
