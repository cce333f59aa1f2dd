import { currentCase } from '../engine/context.js';
import { message } from '../model/message.js';
import { annotate, detailsOf, Fault } from '../problems/fault.js';
import { framesOf } from '../problems/stack.js';

/** `await` calls `then` on a subclass, though not on a plain promise. */
class Watched<Value> extends Promise<Value> {
  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  isAwaited = false;

  override then<Fulfilled = Value, Rejected = never>(
    fulfilled?: ((value: Value) => Fulfilled | PromiseLike<Fulfilled>) | null,
    rejected?: ((reason: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected> {
    this.isAwaited = true;
    return super.then(fulfilled, rejected);
  }
}

/** An asynchronous check, which fails the running case if nothing awaits it by the case's end. */
export function awaited<Value>(check: Promise<Value>, name: string): Promise<Value> {
  const running = currentCase();
  if (!running) return check;
  const caller = new Error();
  const locate = (): object => {
    const stack = framesOf(caller, running.run.settings.root);
    const frame = stack.find(({ file }) => file === running.run.path) ?? stack[0];
    return frame ? { at: { file: frame.file, line: frame.line, column: frame.column }, stack } : {};
  };
  const watched = new Watched<Value>((resolve, reject) => {
    check.then(resolve, (error: Error) => {
      // By now the stack has lost the line that made the check.
      reject(detailsOf(error)?.nature === 'check' ? annotate(error, locate()) : error);
    });
  });
  running.finishers.push(() => {
    if (watched.isAwaited || running.failures.length > 0) return;
    watched.catch(() => undefined);
    throw new Fault(message('check.notAwaited', { name }), { kind: 'fail', ...locate() });
  });
  return watched;
}
