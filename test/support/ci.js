// Reads reports as the CI systems do.
import assert from 'node:assert/strict';
import { SaxesParser } from 'saxes';

/** Parses XML strictly, into `{ name, attributes, children, text }`. */
export function readXml(xml) {
  const open = [{ children: [], text: '' }];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes, children: [], text: '' };
    open.at(-1).children.push(element);
    open.push(element);
  });
  parser.on('text', (text) => (open.at(-1).text += text));
  parser.on('closetag', () => open.pop());
  parser.write(xml).close();
  return open[0].children[0];
}

const OUTCOMES = { failure: 'failures', error: 'errors', skipped: 'skipped' };

/** The test cases of a JUnit report. Fails on whatever Jenkins or GitLab would refuse or drop. */
export function readJunit(xml) {
  const root = readXml(xml);
  assert.equal(root.name, 'testsuites');
  const all = root.children.flatMap((suite) => {
    assert.equal(suite.name, 'testsuite');
    assert.ok(suite.attributes.name);
    for (const { name } of suite.children) assert.match(name, /^(?:testcase|system-out)$/);
    const cases = suite.children.filter(({ name }) => name === 'testcase').map(readTestCase);
    checkTotals(suite, cases, ['failure', 'error', 'skipped']);
    return cases;
  });
  checkTotals(root, all, ['failure', 'error']);
  const keys = all.map(({ classname, name }) => `${classname}\n${name}`);
  assert.equal(new Set(keys).size, keys.length, 'GitLab drops a test case whose name repeats');
  return all;
}

function readTestCase({ attributes, children }) {
  assert.ok(attributes.classname);
  assert.match(attributes.time, /^\d+\.\d{3}$/);
  const [outcome, other] = children.filter(({ name }) => name !== 'system-out');
  assert.equal(other, undefined);
  if (outcome) assert.ok(outcome.name in OUTCOMES);
  if (outcome) assert.ok(outcome.text, 'GitLab shows the text of an outcome, not its attributes');
  return {
    ...attributes,
    outcome: outcome?.name,
    message: outcome?.attributes.message,
    text: outcome?.text,
    output: children.find(({ name }) => name === 'system-out')?.text,
  };
}

function checkTotals({ attributes }, cases, outcomes) {
  assert.equal(attributes.tests, String(cases.length));
  assert.match(attributes.time, /^\d+\.\d{3}$/);
  for (const wanted of outcomes) {
    const { length } = cases.filter(({ outcome }) => outcome === wanted);
    assert.equal(attributes[OUTCOMES[wanted]], String(length));
  }
}

/** The workflow commands in a log, each as `{ level, message, ...properties }`. */
export function readAnnotations(log) {
  const decode = (text, escapes) => text.replace(escapes, decodeURIComponent);
  return log.split(/\r\n?|\n/).flatMap((line) => {
    const [, level, list, data] = /^\s*::([\w-]+) ?(.*?)::(.*)$/s.exec(line) ?? [];
    if (!level) return [];
    const properties = list
      .split(',')
      .map((pair) => pair.split(/=(.*)/s))
      .map(([key, value]) => [key, decode(value, /%(?:0D|0A|3A|2C|25)/g)]);
    for (const [key] of properties) assert.match(key, /^(?:file|line|col|title)$/);
    return { level, message: decode(data, /%(?:0D|0A|25)/g), ...Object.fromEntries(properties) };
  });
}
