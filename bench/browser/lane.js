// One contender doing one work, in a page of its own.

import { renders } from './renders.js';
import { settle } from './settle.js';
import * as works from './works.js';

const contenders = import.meta.glob('./contenders/*');

let trial;
let done = 0;

async function time(step) {
  const start = performance.now();

  step();
  await settle();
  return performance.now() - start;
}

globalThis.commands = {
  async start(file, work, options) {
    const load = contenders[`./contenders/${file}.jsx`] ?? contenders[`./contenders/${file}.js`];

    trial = await works[work](await load(), document.querySelector('main'), options);
  },

  async round(steps) {
    const start = performance.now();
    const waits = [];
    let ms = 0;
    let rendered = 0;

    for (const end = done + steps; done < end; done++) {
      trial.prepare?.(done);
      await settle();

      waits.push(await time(() => {}));
      renders.count = 0;
      ms += await time(() => trial.step(done));
      rendered += renders.count;

      trial.verify(done);
    }
    // The wait is the harness's own cost. Left in, it would make every ratio look closer to 1.
    const wait = waits.sort((a, b) => a - b)[waits.length >> 1];

    return { ms: ms / steps - wait, renders: rendered / steps, wallMs: performance.now() - start };
  },
};
