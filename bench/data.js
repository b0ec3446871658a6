// The form that every contender is given, in Node and in the browser.

export const INITIAL_TEXT = 'Ada';
export const MIN_LENGTH = 3;
export const MESSAGE = 'Too short';

export function namesOf(width) {
  return Array.from({ length: width }, (_, index) => `field${index}`);
}

export function valuesOf(names, text = INITIAL_TEXT) {
  return Object.fromEntries(names.map(name => [name, text]));
}

export function messageFor(text) {
  return text.length < MIN_LENGTH ? MESSAGE : '';
}
