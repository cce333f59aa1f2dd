import { inspect } from 'node:util';

const MAX_DEPTH = 32;

/**
 * Code that gives the value back, or undefined if there is none: a function, an instance of a
 * class, a cycle. With `lineStart`, each member of the outermost value gets a line.
 */
export function literalOf(value: unknown, lineStart?: string): string | undefined {
  try {
    return write(value, 0, lineStart);
  } catch {
    return undefined;
  }
}

function write(value: unknown, depth: number, lineStart?: string): string {
  const isOpaque = typeof value === 'function' || typeof value === 'symbol';
  if (isOpaque || depth > MAX_DEPTH) throw new RangeError();
  if (typeof value !== 'object' || value === null) return writePrimitive(value);
  const inner = (member: unknown): string => write(member, depth + 1);
  const list = (open: string, members: string[], close: string, padding = ''): string => {
    if (members.length === 0) return open + close;
    if (lineStart === undefined) return open + padding + members.join(', ') + padding + close;
    return `${open}${members.map((member) => `\n${lineStart}  ${member}`).join(',')}\n${lineStart}${close}`;
  };

  switch (Object.getPrototypeOf(value)) {
    case Array.prototype:
      return list('[', (value as unknown[]).map(inner), ']');
    case Map.prototype:
      return list('new Map([', [...(value as Map<unknown, unknown>)].map(inner), '])');
    case Set.prototype:
      return list('new Set([', [...(value as Set<unknown>)].map(inner), '])');
    case Date.prototype:
      return `new Date(${writePrimitive((value as Date).toISOString())})`;
    case RegExp.prototype:
      return (value as RegExp).toString();
    case Object.prototype:
    case null: {
      const members = Object.entries(value).map(
        ([key, each]) => `${writeKey(key)}: ${inner(each)}`,
      );
      return list('{', members, '}', ' ');
    }
    default:
      throw new RangeError();
  }
}

function writeKey(key: string): string {
  if (key === '__proto__') return `[${writePrimitive(key)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : writePrimitive(key);
}

function writePrimitive(value: unknown): string {
  return inspect(value, { breakLength: Infinity, maxStringLength: null, compact: true }).replace(
    /[\u2028\u2029]/g,
    (separator) => `\\u${separator.charCodeAt(0).toString(16)}`,
  );
}
