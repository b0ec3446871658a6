// The form that every contender is given, in Node and in the browser.

export const INITIAL_TEXT = 'Ada';
export const MIN_LENGTH = 3;
export const MESSAGE = 'Too short';

// What a field holds after each keystroke. The error comes and goes once, and the field turns dirty and clean twice.
export const KEYSTROKES = ['Ad', INITIAL_TEXT, 'Adam', 'Adams', 'Adam', INITIAL_TEXT];

export function namesOf(width) {
  return Array.from({ length: width }, (_, index) => `field${index}`);
}

export function valuesOf(names, text = INITIAL_TEXT) {
  return Object.fromEntries(names.map(name => [name, text]));
}

export function messageFor(text) {
  return text.length < MIN_LENGTH ? MESSAGE : '';
}
