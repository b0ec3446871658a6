// Usage: node bench/run.js [scenario…] [--quick] [--no-peers] [--profile] [--write]. See docs/performance.md.

import { parseArgs } from 'node:util';
import { createBench } from './harness/bench.js';
import { printResult } from './harness/print.js';
import { publish } from './harness/publish.js';
import { scenarios } from './scenarios/index.js';

const flag = { type: 'boolean', default: false };

function readArguments() {
  const { values: flags, positionals: names } = parseArgs({
    options: { quick: flag, 'no-peers': flag, profile: flag, write: flag },
    allowPositionals: true,
  });
  const unknown = names.find(name => !Object.hasOwn(scenarios, name));

  if (unknown) {
    throw new Error(`There is no scenario "${unknown}". Choose from: ${Object.keys(scenarios).join(', ')}.`);
  }
  if (flags.write && (names.length || flags['no-peers'] || flags.quick)) {
    throw new Error('--write publishes the figures of one whole run, so it takes no scenario, --quick or --no-peers.');
  }
  return { flags, names: names.length ? names : Object.keys(scenarios) };
}

let request;

try {
  request = readArguments();
} catch (error) {
  console.error(error.message);
  process.exit(2);
}

const { flags, names } = request;
const bench = createBench({ isQuick: flags.quick, hasPeers: !flags['no-peers'], isProfiling: flags.profile });
const results = {};

try {
  for (const name of names) {
    const start = Date.now();

    results[name] = await scenarios[name](bench);
    printResult(name, results[name], Date.now() - start);
  }
  if (flags.write) {
    await publish(Object.values(results), bench.browserVersion());
  }
} finally {
  await bench.close();
}

const verdicts = Object.values(results).flatMap(({ targets }) => targets.map(target => target.verdict));
const count = wanted => verdicts.filter(verdict => verdict === wanted).length;

console.log(`Targets: ${count('met')} met, ${count('missed')} missed, ${count('not measured')} not measured.`);
