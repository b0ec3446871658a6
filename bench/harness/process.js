import { fork } from 'node:child_process';
import { once } from 'node:events';

/** Opens a lane in a new Node process, which answers with the commands of headless/lane.js. */
export async function openProcess({ contender, work }) {
  const child = fork(new URL('../headless/lane.js', import.meta.url), {
    execArgv: ['--expose-gc'],
    env: { ...process.env, NODE_ENV: 'production' },
  });
  const exit = once(child, 'exit');

  async function receive() {
    const [reply] = await Promise.race([once(child, 'message'), exit]);

    if (typeof reply !== 'object' || !reply) {
      throw new Error(`${contender.name} failed at "${work}". Its error is printed above.`);
    }
    return reply.result;
  }

  function call(command, ...args) {
    child.send({ command, args });
    return receive();
  }

  await receive();

  return {
    call,
    inspect: (method, params = {}) => call('inspect', method, params),
    async close() {
      child.kill();
      await exit;
    },
  };
}
