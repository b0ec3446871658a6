/** Runs the callback and waits until the host has had its turn. Returns the rejections that nobody handled. */
export async function collectUnhandled(callback: () => unknown): Promise<unknown[]> {
  const reasons: unknown[] = [];
  const listeners = process.listeners('unhandledRejection');

  process.removeAllListeners('unhandledRejection').on('unhandledRejection', reason => reasons.push(reason));
  try {
    await callback();
    await settle();
  } finally {
    process.removeAllListeners('unhandledRejection');
    listeners.forEach(listener => process.on('unhandledRejection', listener));
  }
  return reasons;
}

/** Resolves once all promises that wait for nothing else have. */
export function settle(): Promise<void> {
  return new Promise(resolve => setImmediate(resolve));
}
