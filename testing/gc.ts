/** Collects garbage, and tells whether the target went with it. Needs `--expose-gc`. */
export async function isCollected(ref: WeakRef<object>): Promise<boolean> {
  for (let round = 0; round < 10; round++) {
    // A WeakRef holds its target until the task that made or read it has ended.
    await new Promise(resolve => setTimeout(resolve));
    globalThis.gc!();

    if (!ref.deref()) {
      return true;
    }
  }
  return false;
}
