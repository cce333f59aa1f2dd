import { types } from 'node:util';
import { message } from '../model/message.js';
import type { Place } from '../model/place.js';
import type { Problem } from '../model/problem.js';
import { describeAssertionError } from './assertion-error.js';
import { type Details, detailsOf } from './fault.js';
import { show, showInline } from './show.js';
import { framesOf } from './stack.js';

/** A thrown value, understood. */
export interface Thrown {
  readonly error: unknown;
  readonly problem: Problem;
  readonly nature?: Details['nature'];
}

const MAX_CAUSES = 5;

/** `home` is the place of the code that was running; the problem points into its file if it can. */
export function readThrown(error: unknown, root: string, home: Place): Thrown {
  try {
    return read(error, root, home);
  } catch {
    // A revoked proxy, or a getter that throws.
    const sentence = message('problem.threwValue', { value: showInline(error) });
    return { error, problem: { kind: 'error', message: sentence, at: home } };
  }
}

function read(error: unknown, root: string, home: Place): Thrown {
  const { nature, ...details } = detailsOf(error) ?? {};
  const stack = details.malformed ? [] : framesOf(error, root);
  const ownFrames = stack.filter(({ file }) => !file.includes('node_modules/'));
  const frame = stack.find(({ file }) => file === home.file) ?? ownFrames[0] ?? home;
  const base = details.message === undefined ? describe(error) : undefined;
  const problem = {
    ...base,
    ...(stack.length > 0 && { stack }),
    ...details,
    at: details.at ?? { file: frame.file, line: frame.line, column: frame.column },
  } as Problem;
  const isOwnCheck =
    problem.kind === 'fail' && !problem.spy && (ownFrames[0] ?? home).file === home.file;
  return { error, problem, nature: nature ?? (isOwnCheck ? 'check' : undefined) };
}

function isError(value: unknown): value is Error {
  return value instanceof Error || types.isNativeError(value);
}

function describe(error: unknown): Problem {
  if (!isError(error)) {
    return { kind: 'error', message: message('problem.threwValue', { value: showInline(error) }) };
  }
  const text = typeof error.message === 'string' ? error.message : show(error.message);
  const undeclared = error instanceof ReferenceError && /^(\S+) is not defined$/.exec(text)?.[1];
  return (
    describeAssertionError(error) ?? {
      kind: 'error',
      message: text,
      name: nameOf(error),
      detail: causesOf(error).join('\n') || undefined,
      ...(undeclared && { notes: [message('problem.undeclared', { name: undeclared })] }),
    }
  );
}

function nameOf(error: Error): string {
  const name: unknown = error.name === 'Error' ? error.constructor.name : error.name;
  return typeof name === 'string' && name ? name : 'Error';
}

function causesOf(error: Error): string[] {
  const causes: unknown[] = error instanceof AggregateError ? [...(error.errors as unknown[])] : [];
  let { cause } = error;
  while (cause !== undefined && causes.length < MAX_CAUSES) {
    causes.push(cause);
    cause = isError(cause) ? cause.cause : undefined;
  }
  return causes
    .slice(0, MAX_CAUSES)
    .map((each) => `← ${isError(each) ? `${nameOf(each)}: ${each.message}` : showInline(each)}`);
}
