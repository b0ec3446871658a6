/** Calls a function now, and returns one that repeats its outcome: it returns the same value, or throws the same error. */
export function capture<T>(callback: () => T): () => T {
  try {
    const value = callback();
    return () => value;
  } catch (error) {
    return () => {
      throw error;
    };
  }
}
