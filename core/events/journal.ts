// The work that waits for the outermost batch to end. One effect does it all, which keeps events in the order of their
// writes, also across forms. The journal is empty again before the batch returns.

import { effect, type Signal, signal, untracked } from '@preact/signals-core';

type Job = () => void;

const MAX_ROUNDS = 10_000;

// Subscribers that multiply events would exhaust memory long before the last round. The first rounds do not count,
// since their size follows the size of the form.
const FREE_ROUNDS = 3;
const MAX_LATE_DELIVERIES = 200_000;

const deliveries: Job[] = [];
const followUps = new Set<Job>();
const failures: unknown[] = [];

let drainRequest: Signal<object> | undefined;
let isDraining = false;

export function enqueue(delivery: Job): void {
  schedule(() => deliveries.push(delivery));
}

/** Calls `job` once, when the outermost batch has ended and its events have been delivered. */
export function afterBatch(job: Job): void {
  schedule(() => followUps.add(job));
}

/** Calls foreign code. What it throws interrupts nothing, and is thrown when the outermost batch ends. */
export function attempt<T>(callback: (arg: T) => void, arg: T): void {
  try {
    callback(arg);
  } catch (error) {
    schedule(() => failures.push(error));
  }
}

function schedule(add: () => void): void {
  if (!drainRequest) {
    const created = (drainRequest = signal({}));

    // Untracked, so that a signals model that happens to be under construction does not adopt the effect.
    untracked(() =>
      effect(() => {
        if (created.value) {
          untracked(drain);
        }
      })
    );
  }
  add();

  if (!isDraining) {
    drainRequest.value = {};
  }
}

function drain(): void {
  isDraining = true;

  for (let round = 0, lateDeliveries = 0; deliveries.length || followUps.size; round++) {
    let jobs = deliveries.splice(0);

    if (round > MAX_ROUNDS || (round > FREE_ROUNDS && (lateDeliveries += jobs.length) > MAX_LATE_DELIVERIES)) {
      failures.push(new Error('Subscribers never settle: each event keeps causing another, in a cycle'));
      jobs = [];
    }
    if (!jobs.length) {
      jobs = round > 2 * MAX_ROUNDS ? [] : [...followUps];
      followUps.clear();
    }
    jobs.forEach(job => attempt(job, undefined));
  }
  isDraining = false;

  if (failures.length) {
    throw failures.splice(0)[0];
  }
}
