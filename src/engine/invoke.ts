import { message } from '../model/message.js';
import { Fault } from '../problems/fault.js';
import { isThenable } from './step.js';

export type Callback = (...parameters: never[]) => unknown;

/** Calls a case's function. A generator is driven to its end, with what it yields awaited. */
export function invoke(callback: Callback, self: unknown, values: readonly unknown[]): unknown {
  const result: unknown = Reflect.apply(callback, self, values);
  return isGenerator(result) ? drive(result) : result;
}

function isGenerator(value: unknown): value is Generator | AsyncGenerator {
  const tag = (value as { [Symbol.toStringTag]?: unknown } | undefined)?.[Symbol.toStringTag];
  return tag === 'Generator' || tag === 'AsyncGenerator';
}

async function drive(generator: Generator | AsyncGenerator): Promise<unknown> {
  let turn = await generator.next();
  while (!turn.done) {
    turn = await settle(turn.value).then(
      (value) => generator.next(value),
      (error: unknown) => generator.throw(error),
    );
  }
  return turn.value;
}

/** As in Jest, a generator may also yield another one, or an array or object of promises. */
async function settle(value: unknown): Promise<unknown> {
  if (isGenerator(value)) return drive(value);
  if (Array.isArray(value)) return Promise.all(value.map(settle));
  if (isThenable(value) || Object.getPrototypeOf(value ?? 0) !== Object.prototype) return value;
  const entries = Object.entries(value as object).map(async ([key, each]) => [
    key,
    await settle(each),
  ]);
  return Object.fromEntries(await Promise.all(entries));
}

/** Calls a function that takes `done` after the values. `misuse` hears of a second call. */
export function invokeWithDone(
  callback: Callback,
  self: unknown,
  values: readonly unknown[],
  misuse: (error: unknown) => void,
): Promise<void> {
  let calls = 0;
  let settle: (error?: unknown) => void;
  const finished = new Promise<void>((resolve, reject) => {
    // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- the user's value
    settle = (error) => (error ? reject(error) : resolve());
  });
  const done = (error?: unknown): void => {
    calls += 1;
    if (calls === 1) settle(error);
    else misuse(error instanceof Error ? error : new Fault(message('misuse.doneTwice')));
  };
  // Until it is returned, a rejection would count as unhandled.
  finished.catch(() => undefined);
  const result = invoke(callback, self, [...values, done]);
  if (!isThenable(result)) return finished;
  result.then(undefined, () => undefined);
  throw new Fault(message('misuse.doneAndPromise'));
}
