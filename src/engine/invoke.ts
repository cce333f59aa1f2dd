import { message } from '../model/message.js';
import { Fault } from '../problems/fault.js';
import { isThenable } from './step.js';

export type Callback = (...parameters: never[]) => unknown;

/** Calls a case's function. A generator is driven to its end, with what it yields awaited. */
export function invoke(callback: Callback, self: unknown, values: readonly unknown[]): unknown {
  const result: unknown = Reflect.apply(callback, self, values);
  const tag = (result as { [Symbol.toStringTag]?: unknown } | undefined)?.[Symbol.toStringTag];
  return tag === 'Generator' || tag === 'AsyncGenerator' ? drive(result as Generator) : result;
}

async function drive(generator: Generator | AsyncGenerator): Promise<void> {
  let turn = await generator.next();
  while (!turn.done) {
    turn = await Promise.resolve(turn.value).then(
      (value) => generator.next(value),
      (error: unknown) => generator.throw(error),
    );
  }
  await turn.value;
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
