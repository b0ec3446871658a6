import { vi } from 'vitest';

/** A mock of a remote call. Each call waits until the test settles its entry in `calls`. */
export function remote() {
  const calls: { args: any[]; resolve(value?: unknown): void; reject(error: unknown): void }[] = [];
  const call = vi.fn((...args: any[]) => new Promise<any>((resolve, reject) => calls.push({ args, resolve, reject })));

  return Object.assign(call, { calls });
}

const { setImmediate } = globalThis;

/** Waits until every promise that can settle has. It works under fake timers too. */
export function flush(): Promise<void> {
  return new Promise(resolve => setImmediate(resolve));
}

/** Returns the rejections that go unhandled while the callback runs, which would otherwise fail the test run. */
export async function unhandledRejectionsOf(callback: () => unknown): Promise<unknown[]> {
  const listeners = process.listeners('unhandledRejection');
  const reasons: unknown[] = [];

  process.removeAllListeners('unhandledRejection').on('unhandledRejection', reason => reasons.push(reason));
  try {
    await callback();
    await flush();
  } finally {
    process.removeAllListeners('unhandledRejection');
    listeners.forEach(listener => process.on('unhandledRejection', listener));
  }
  return reasons;
}
