// On the global object, so that `specpage/expect` can count without loading the runner.
const COUNTER = Symbol.for('specpage.countAssertion');
const host = globalThis as { [COUNTER]?: () => void };

/** Counts an assertion for the running case, if there is one. */
export function countAssertion(): void {
  host[COUNTER]?.();
}

/** Returns the function that stops the counting. */
export function countAssertionsWith(counter: () => void): () => void {
  const before = host[COUNTER];
  host[COUNTER] = counter;
  return () => {
    host[COUNTER] = before;
  };
}
