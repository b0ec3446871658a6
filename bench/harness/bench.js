// Runs the entries of a scenario side by side. An entry is `{ contender, work, options, column, row? }`, and each gets a
// lane: a process or a page of its own, so that no contender inherits another's heap or compiled code.

import { setTimeout } from 'node:timers/promises';
import { openProcess } from './process.js';
import { printProfile } from './profile.js';
import { openSite } from './site.js';
import { Table } from './table.js';

const PACES = {
  full: { rounds: 31, roundMs: 40, warmUpMs: 1000, weighings: 3 },
  quick: { rounds: 3, roundMs: 15, warmUpMs: 60, weighings: 1 },
};

const PROFILE_MS = 4000;

export function createBench({ isQuick, hasPeers, isProfiling }) {
  const pace = isQuick ? PACES.quick : PACES.full;
  const select = entries => entries.filter(entry => hasPeers || !entry.contender.isPeer);
  let site;

  /**
   * Returns the tables of milliseconds for each step, and of components rendered in each step. A lane that needs more
   * than `patienceMs` to start and warm up is closed, and its figures are Infinity. `stretch` lengthens the rounds.
   */
  async function race(entries, open, { rounds = pace.rounds, stretch = 1, patienceMs } = {}) {
    const entrants = select(entries).map(entry => ({ entry, samples: [] }));
    const runners = [];

    try {
      for (const runner of entrants) {
        runner.lane = await open(runner.entry);
        runners.push(runner);
        runner.steps = await within(patienceMs, start(runner, { ...pace, roundMs: pace.roundMs * stretch }));

        if (!runner.steps) {
          runner.samples.push({ ms: Infinity, renders: Infinity });
          await runners.pop().lane.close();
        }
      }
      for (let round = 0; round < Math.min(rounds, pace.rounds); round++) {
        // Each round starts one lane further on, so nobody always follows the same neighbour.
        for (let turn = 0; turn < runners.length; turn++) {
          const { lane, steps, samples } = runners[(round + turn) % runners.length];
          samples.push(await lane.call('round', steps));
        }
      }
      for (const { entry, lane, steps } of isProfiling ? runners : []) {
        if (!entry.contender.isPeer) {
          printProfile(entry, await profile(lane, steps));
        }
      }
    } finally {
      await Promise.all(runners.map(({ lane }) => lane.close()));
    }
    const tabulate = (unit, read) =>
      new Table(
        unit,
        entrants.map(({ entry, samples }) => [entry, median(samples.map(read))])
      );

    return { times: tabulate('time', sample => sample.ms), renders: tabulate('count', sample => sample.renders) };
  }

  return {
    /** Times works of headless/works.js. */
    time: async (entries, limits) => (await race(entries, openProcess, limits)).times,

    /** Times works of browser/works.js, and counts their renders. */
    async timeInBrowser(entries, limits) {
      site ??= await openSite();
      return race(entries, site.openPage, limits);
    },

    /** Takes the milliseconds that works report themselves, as `file.name` in headless/. Each row has one process. */
    async timeAlone(entries) {
      const cells = [];

      for (const row of new Set(entries.map(entry => entry.row))) {
        const ofRow = entries.filter(entry => entry.row === row);
        const lane = await openProcess(ofRow[0]);

        try {
          for (const entry of ofRow) {
            cells.push([entry, await lane.call('timeAlone', entry.work, entry.options)]);
          }
        } finally {
          await lane.close();
        }
      }
      return new Table('time', cells);
    },

    /** Takes the bytes that works of headless/memory.js report. */
    async weigh(entries, { rounds = pace.weighings } = {}) {
      const cells = [];

      for (const entry of select(entries)) {
        const lane = await openProcess(entry);
        const samples = [];

        try {
          while (samples.length < rounds) {
            samples.push(await lane.call('weigh', entry.contender.file, entry.work, entry.options));
          }
        } finally {
          await lane.close();
        }
        cells.push([entry, median(samples)]);
      }
      return new Table('bytes', cells);
    },

    browserVersion: () => site?.version,

    close: () => site?.close(),
  };
}

/** Resolves with undefined once the time is up. */
function within(ms, promise) {
  return ms ? Promise.race([promise, setTimeout(ms, undefined, { ref: false })]) : promise;
}

/** Runs a lane until its code is compiled, and returns how many steps fill a round. */
async function start({ entry, lane }, { roundMs, warmUpMs }) {
  let steps = 1;

  await lane.call('start', entry.contender.file, entry.work, entry.options);

  for (let spent = 0; spent < warmUpMs;) {
    const { wallMs } = await lane.call('round', steps);

    spent += wallMs;
    steps = Math.min(steps * 4, Math.ceil((steps * roundMs) / wallMs));
  }
  return steps;
}

async function profile(lane, steps) {
  await lane.inspect('Profiler.enable');
  await lane.inspect('Profiler.setSamplingInterval', { interval: 200 });
  await lane.inspect('Profiler.start');

  for (let spent = 0; spent < PROFILE_MS;) {
    spent += (await lane.call('round', steps)).wallMs;
  }
  return (await lane.inspect('Profiler.stop')).profile;
}

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
