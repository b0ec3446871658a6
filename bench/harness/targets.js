import { formats } from './format.js';

export function atMost(limit, label, value, unit = 'ratio') {
  return target(label, value, unit, `at most ${formats[unit](limit)}`, value <= limit);
}

export function atLeast(limit, label, value, unit = 'ratio') {
  return target(label, value, unit, `at least ${formats[unit](limit)}`, value >= limit);
}

function target(label, value, unit, goal, isMet) {
  return Number.isNaN(value)
    ? { label, figure: '–', goal, verdict: 'not measured' }
    : { label, figure: formats[unit](value), goal, verdict: isMet ? 'met' : 'missed' };
}
