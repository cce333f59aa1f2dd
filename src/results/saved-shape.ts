// A results file comes from outside, so all that a reporter will read of it is checked first.
import { isRecord } from '../files/yaml.js';
import { readTag } from '../messages/tags.js';
import { MAX_NESTING } from '../model/limits.js';
import { STATUSES } from '../model/result.js';

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === 'string';
const isNumber: Check = (value) => typeof value === 'number';
const maybe =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every((each) => check(each));
const oneOf =
  (...allowed: unknown[]): Check =>
  (value) =>
    allowed.includes(value);
const shaped =
  (checks: Record<string, Check>): Check =>
  (value) =>
    isRecord(value) && Object.entries(checks).every(([name, check]) => check(value[name]));

const isPlace = shaped({ file: isText, line: isNumber, column: isNumber });
const isParameters: Check = (value) =>
  isRecord(value) && Object.values(value).every((each) => isText(each) || isNumber(each));
const isMessage = shaped({ key: isText, params: maybe(isParameters) });
const isSentence: Check = (value) => isText(value) || isMessage(value);
const LOCATED = { message: isSentence, at: maybe(isPlace), stack: maybe(listOf(isPlace)) };
const isProblem = shaped({
  ...LOCATED,
  kind: oneOf('fail', 'error'),
  ...Object.fromEntries(
    ['name', 'check', 'expected', 'received', 'detail'].map((name) => [name, maybe(isText)]),
  ),
  notes: maybe(listOf(isMessage)),
  excerpt: maybe(shaped({ firstLine: isNumber, lines: listOf(isText) })),
});
const isCaseItself = shaped({
  type: isText,
  description: shaped({
    text: isText,
    shape: isText,
    values: listOf(shaped({ text: isText, start: isNumber, number: maybe(isText) })),
  }),
  at: isPlace,
  code: maybe(isPlace),
  ran: oneOf(true, false),
  status: oneOf(...STATUSES),
  assertions: isNumber,
  duration: isNumber,
  reason: maybe(isSentence),
  problems: listOf(isProblem),
  reports: listOf(shaped({ ...LOCATED, spy: isText, details: listOf(isText) })),
  notes: listOf(isMessage),
  output: isText,
});

function isCase(value: unknown, depth = 0): boolean {
  const isChild: Check = (child) => isCase(child, depth + 1);
  return (
    depth < 16 * MAX_NESTING && isCaseItself(value) && shaped({ children: listOf(isChild) })(value)
  );
}

const isFile = shaped({
  path: isText,
  lang: (lang) => typeof lang === 'string' && readTag(lang) === lang,
});
const isCount: Check = (value) => Number.isInteger(value) && (value as number) >= 1;
const isShard = shaped({ index: isCount, total: isCount, files: isNumber, suite: maybe(isText) });

export const isRun = shaped({
  files: listOf((file) => isFile(file) && isCase(file)),
  problems: listOf(isProblem),
  strict: oneOf(true, false),
  stopped: oneOf(undefined, 'bail', 'interrupt'),
  duration: isNumber,
  shard: maybe(isShard),
});
