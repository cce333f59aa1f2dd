// Taken before any user code runs: fake timers and mocks replace the originals.
export const { setTimeout, clearTimeout, setImmediate } = globalThis;
export const { stringify } = JSON;

const uptime = process.uptime.bind(process);

/** Milliseconds on a clock that only goes forward. */
export function now(): number {
  return uptime() * 1000;
}

/** Resolves once pending promise callbacks have run and unhandled rejections are known. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
