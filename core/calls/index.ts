// Checking the calls that users make, and calling the functions that they pass.

export { describe, expectArgument, expectFunction } from './argument.js';
export { callOrGet } from './callOrGet.js';
export { capture } from './capture.js';
