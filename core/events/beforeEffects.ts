// Work that must be done when the outermost batch ends, ahead of the effects that the batch has woken so far.

import { effect, signal, untracked } from '@preact/signals-core';

/** An effect that calls one job each time that it is given one. */
type Runner = (job: (arg: any) => void, arg: unknown) => void;

let idle: Runner | undefined;

// The effect that was woken last runs first. One that has been woken already cannot move up, so each job takes another.
export function beforeEffects<T>(job: (arg: T) => void, arg: T): void {
  const runner = idle ?? createRunner();

  idle = undefined;
  runner(job, arg);
}

function createRunner(): Runner {
  const request = signal<{ job?: ((arg: unknown) => void) | undefined; arg?: unknown }>({});
  const runner: Runner = (job, arg) => void (request.value = { job, arg });

  // Untracked, so that a signals model that happens to be under construction does not adopt the effect.
  untracked(() =>
    effect(() => {
      const taken = request.value;
      const { job, arg } = taken;

      taken.job = taken.arg = undefined;

      if (job) {
        idle = runner;
        untracked(() => job(arg));
      }
    })
  );
  return runner;
}
