import { effect, signal, untracked } from '@preact/signals-core';

/**
 * Follows a turn: a batch, and all that effects and subscribers write in reaction to it. The journal's `afterBatch`
 * comes too early for that, since it may run before the user's effects.
 *
 * @param onReaction Called when the batch itself is over, and maybe again while reactions go on.
 * @param onEnd Called after a whole round of effects in which the turn was not prolonged.
 * @returns The function that starts a turn or prolongs it. Call it inside an action.
 */
export function watchTurns(onReaction: () => void, onEnd: () => void): () => void {
  let cancel: (() => void) | undefined;

  // A new effect each time: the one that was woken last runs first, ahead of all that react to the same writes.
  function inNextRound(job: () => void): void {
    const isDue = signal(false);

    cancel?.();
    cancel = untracked(() => effect(() => void (isDue.value && untracked(job))));
    isDue.value = true;
  }

  return () =>
    inNextRound(() => {
      onReaction();
      inNextRound(onEnd);
    });
}
