// Errors, kept by their owner.

export { errorsFeature, invalidityFeature, isFieldInvalid } from './errorsPlugin.js';
export { fieldSet } from './fieldSet.js';
export { divertHandErrors, HAND, type HandErrors } from './handErrors.js';
export {
  appendError,
  beforeErrorsUsed,
  byRank,
  errorCount,
  errorFormat,
  type ErrorOwner,
  type Errors,
  errors,
  errorsByOwner,
  errorsChanged,
  errorsOf,
  fieldsWithErrors,
  invalidFields,
  isFlagged,
  isLeftOut,
  NO_ERRORS,
  Rank,
  setErrors,
  setFlagged,
  setLeftOut,
  toErrorList,
  updateErrors,
  upToDate,
} from './store.js';
export type { ErrorInput, ErrorMembers, ErrorOf } from './types.js';
