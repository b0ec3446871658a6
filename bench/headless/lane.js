// One contender doing one work, in a process of its own. A failed assertion ends the process, and with it the run.

import { Session } from 'node:inspector/promises';
import * as memory from './memory.js';
import * as works from './works.js';

const load = file => import(`./contenders/${file}.js`);

let trial;
let done = 0;
let session;

// Steps of a fraction of a microsecond are timed as a whole, since reading the clock would cost as much.
function timeTogether(end) {
  const { step } = trial;
  const start = performance.now();

  for (let index = done; index < end; index++) {
    step(index);
  }
  return performance.now() - start;
}

async function timeEach(end) {
  let ms = 0;

  for (let index = done; index < end; index++) {
    await trial.prepare();
    const start = performance.now();

    await trial.step(index);
    ms += performance.now() - start;
  }
  return ms;
}

const commands = {
  async start(file, work, options) {
    trial = await works[work](await load(file), options);
  },

  async round(steps) {
    const start = performance.now();
    const ms = trial.prepare ? await timeEach(done + steps) : timeTogether(done + steps);
    const wallMs = performance.now() - start;

    trial.verify((done += steps));
    return { ms: ms / steps / (trial.share ?? 1), wallMs };
  },

  weigh: async (file, work, options) => memory[work](await load(file), options),

  async timeAlone(work, options) {
    const [file, name] = work.split('.');

    return (await import(`./${file}.js`))[name](options);
  },

  inspect(method, params) {
    if (!session) {
      session = new Session();
      session.connect();
    }
    return session.post(method, params);
  },
};

process.on('message', async ({ command, args }) => process.send({ result: await commands[command](...args) }));
process.on('disconnect', () => process.exit());
process.send({});
