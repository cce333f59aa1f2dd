import { inspect, types } from 'node:util';

export interface Style {
  readonly quote: string;
  /** Each member of the outermost value gets a line. */
  readonly isTall?: boolean;
}

const MAX_DEPTH = 32;
/** Shared members multiply when they are written out, and no page is the better for so many. */
const MAX_MEMBERS = 10_000;

/**
 * Code that should give the value back, or undefined if there is none: for a function, an instance
 * of a class, a cycle.
 */
export function literalOf(value: unknown, { quote, isTall }: Style): string | undefined {
  let members = 0;

  function write(part: unknown, depth: number): string {
    const isOpaque = typeof part === 'function' || typeof part === 'symbol';
    if (isOpaque || depth > MAX_DEPTH || (members += 1) > MAX_MEMBERS) throw new RangeError();
    if (typeof part !== 'object' || part === null) return writePrimitive(part, quote);
    const inner = (member: unknown): string => write(member, depth + 1);
    const list = (open: string, items: string[], close: string, padding = ''): string => {
      if (items.length === 0) return open + close;
      if (isTall && depth === 0) return `${open}\n  ${items.join(',\n  ')}\n${close}`;
      return open + padding + items.join(', ') + padding + close;
    };
    const items = (): string[] => Array.from(part as Iterable<unknown>, inner);

    switch (Object.getPrototypeOf(part)) {
      case Array.prototype:
        return list('[', (part as unknown[]).map(inner), ']');
      case Map.prototype:
        return list('new Map([', items(), '])');
      case Set.prototype:
        return list('new Set([', items(), '])');
      case Buffer.prototype:
        return `Buffer.from([${items().join(', ')}])`;
      case Date.prototype:
        return `new Date(${inner((part as Date).toISOString())})`;
      case URL.prototype:
        return `new URL(${inner((part as URL).href)})`;
      case RegExp.prototype:
        return (part as RegExp).toString();
      case Object.prototype:
      case null: {
        const fields = Object.entries(part);
        const written = fields.map(([key, each]) => `${writeKey(key, quote)}: ${inner(each)}`);
        return list('{', written, '}', ' ');
      }
      default:
        if (!types.isTypedArray(part)) throw new RangeError();
        return `new ${part.constructor.name}([${items().join(', ')}])`;
    }
  }

  try {
    return write(value, 0);
  } catch {
    return undefined;
  }
}

function writeKey(key: string, quote: string): string {
  if (key === '__proto__') return `[${writePrimitive(key, quote)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : writePrimitive(key, quote);
}

function writePrimitive(value: unknown, quote: string): string {
  const written =
    typeof value === 'string' && quote === '"'
      ? JSON.stringify(value)
      : inspect(value, { breakLength: Infinity, maxStringLength: null, compact: true });
  return written.replace(/[\u2028\u2029]/g, (end) => `\\u${end.charCodeAt(0).toString(16)}`);
}
