// The field that users hold: how one is made, and the members that every field has.

export { createField } from './createField.js';
export { trackPath } from './fieldMembers.js';
