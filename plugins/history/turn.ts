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
  const round = signal({});
  let isProlonged = false;

  function check(): void {
    if (isProlonged) {
      isProlonged = false;
      onReaction();
      round.value = {};
    } else {
      onEnd();
    }
  }
  // Untracked, so that a signals model that happens to be under construction does not adopt the effect.
  untracked(() => effect(() => void (round.value && untracked(check))));

  return () => {
    isProlonged = true;
    round.value = {};
  };
}
