// Submits that wait for the server, so that other steps happen meanwhile.

import { isDeepStrictEqual } from 'node:util';
import { copyOf, holdsUndefined, type Payroll, textsOf } from './payroll.js';
import type { Request, Tab } from './tab.js';
import type { World } from './world.js';

export function submit(world: World, tab: Tab, queue: boolean): void {
  const { form, requests } = tab;
  const isJoining = form.isSubmitting && !queue;
  const earlierCount = requests.length;
  const typed = world.isWatched ? textsOf(tab.leaves().map(leaf => leaf.value)).sort() : [];
  const position = world.answers.push('unanswered') - 1;

  // A submit of its own sends the latest value. One that joins another can only vouch for the value that it saw.
  const isMeant = (request: Request, index: number) =>
    isJoining ? isDeepStrictEqual(textsOf(request.payroll).sort(), typed) : index >= earlierCount;

  form
    .submit(payroll => send(tab, payroll), { queue })
    .then(isSent => {
      world.answers[position] = isSent;

      if (isSent && world.isWatched && !requests.some((request, i) => request.isAccepted && isMeant(request, i))) {
        throw new Error('submit said true of a value that was not sent');
      }
    })
    .catch(error => world.failures.push(error));
}

async function send(tab: Tab, payroll: Payroll): Promise<void> {
  if (holdsUndefined(payroll) || payroll.rows.length > 5 || textsOf(payroll).some(text => text.endsWith('!'))) {
    throw new Error(`the handler got ${JSON.stringify(payroll)}`);
  }
  tab.lastSent = { payroll: copyOf(payroll), baseline: tab.baseline };

  if (!(await new Promise<boolean>(answer => tab.requests.push({ payroll: copyOf(payroll), answer })))) {
    tab.form.setServerErrors([
      { path: ['title'], message: 'title:refused' },
      ...payroll.rows.map(({ who }, index) => ({ path: ['rows', index, 'pay'], message: `${who}:refused` })),
    ]);
  }
}

/** Lets the server answer the tab's request, if it has one. */
export function answer(world: World, tab: Tab, isAccepted: boolean): void {
  const request = tab.requests.find(request => request.isAccepted === undefined);

  if (request) {
    request.isAccepted = isAccepted;
    request.answer(isAccepted);

    if (isAccepted) {
      world.server.save(request.payroll);
    }
  }
}
