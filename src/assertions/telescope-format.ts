import { format } from 'node:util';
import { showInline } from '../problems/show.js';

const DIRECTIVE = /%%|%([-0]?)(\d{0,2})(?:\.(\d{1,2}))?([sdifxXqjoOp])/g;

/** Fills `%s` and its kin. Unlike `util.format`, it leaves out the values that it has no place for. */
export function formatClaim(template: string, values: readonly unknown[]): string {
  let next = 0;
  return template.replace(
    DIRECTIVE,
    (_, flag: string, width: string, digits: string | undefined, letter: string | undefined) => {
      if (letter === undefined) return '%';
      const text = convert(values[next++], letter, digits);
      if (flag === '-') return text.padEnd(Number(width));
      const sign = flag === '0' && text.startsWith('-') ? '-' : '';
      return sign + text.slice(sign.length).padStart(Number(width) - sign.length, flag || ' ');
    },
  );
}

function convert(value: unknown, letter: string, digits?: string): string {
  if (letter === 's' && typeof value === 'string') return value;
  if (letter === 'q' || letter === 'j') return asJson(value);
  if (typeof value !== 'number' && typeof value !== 'bigint') return showInline(value);
  const whole = typeof value === 'number' ? Math.trunc(value) : value;
  if (letter === 'i') return String(whole);
  if (letter === 'x') return whole.toString(16);
  if (letter === 'X') return whole.toString(16).toUpperCase();
  return letter === 'f' && digits ? Number(value).toFixed(Number(digits)) : String(value);
}

function asJson(value: unknown): string {
  try {
    return format('%j', value);
  } catch {
    return showInline(value);
  }
}
