// Runs that start by themselves, to bring the errors of fields that were validated before up to date.

import { attempt } from '../../core/events/index.js';
import { type FieldNode, isAttached, type Slot, slot } from '../../core/tree/index.js';
import { fieldChecks, type Request, type Run, startRun } from '../../core/validation/index.js';
import { type Marks, marks } from './marks.js';

export const validated: Marks = marks();

/** Whether a validated field was edited and keeps its errors until its next trigger, such as a blur. */
export const hold: Slot<{ isOn?: boolean }> = slot(() => ({}));

export function isHeld(node: FieldNode): boolean {
  return !!hold.find(node)?.isOn;
}

export function release(node: FieldNode): void {
  if (isHeld(node)) {
    hold(node).isOn = false;
  }
}

export function isLive(node: FieldNode): boolean {
  return validated.has(node) && !isHeld(node);
}

function isNeeded([check, root]: Request): boolean {
  return check.subject ? isLive(root) && fieldChecks(root).has(check) : validated.count.get(root) > +isHeld(root);
}

/** Runs the requests that a live field needs. Only `root` shows as validating, and no other run is disturbed. */
export function refresh(root: FieldNode, requests: Request[]): void {
  const needed = requests.filter(isNeeded);

  if (needed.length && isAttached(root)) {
    startRun({ root, mode: 'refresh', members: [root], accepts: isLive, onEnd: reportFailure }, needed);
  }
}

/** Gives each request a run of its own, so that none is aborted for the sake of another. */
export function refreshEach(requests: Request[]): void {
  requests.forEach(request => refresh(request[1], [request]));
}

// Nobody awaits a refresh. Its error is thrown from the write that started it or, if it comes later, left to the host
// to report as an unhandled rejection.
function reportFailure(run: Run): void {
  attempt(() => {
    if (run.outcome === 'failed') {
      throw run.error;
    }
  }, null);
}
