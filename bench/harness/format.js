const round = value => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

export const formats = {
  time: ms => (ms < 1 ? `${round(ms * 1000)} µs` : ms < 1000 ? `${round(ms)} ms` : `${round(ms / 1000)} s`),
  bytes: bytes => (Math.abs(bytes) < 1000 ? `${round(Math.round(bytes))} B` : `${round(bytes / 1000)} kB`),
  ratio: ratio => `${round(ratio)}×`,
  count: count => count.toLocaleString('en-US', { maximumFractionDigits: 1 }),
};

export function inputs(width) {
  return `${formats.count(width)} inputs`;
}

export function fields(width) {
  return `${formats.count(width)} fields`;
}
