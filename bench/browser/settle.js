/** Resolves once the page has nothing else to do, so that work put off to a promise or a later task counts too. */
export function settle() {
  return scheduler.postTask(() => {}, { priority: 'background' });
}
