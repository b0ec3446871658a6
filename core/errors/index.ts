// Errors, kept by their owner.

export { errorsFeature, invalidityFeature, isFieldInvalid } from './errorsPlugin.js';
export {
  appendError,
  byRank,
  errorCount,
  errorFormat,
  type ErrorOwner,
  type Errors,
  errors,
  errorsByOwner,
  errorsOf,
  isFlagged,
  NO_ERRORS,
  Rank,
  setErrors,
  setFlagged,
  updateErrors,
} from './store.js';
export type { ErrorInput, ErrorMembers, ErrorOf } from './types.js';
