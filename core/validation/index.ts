// Checks, their results, and the runs that show them.

export { startCall } from './call.js';
export { addFormCheck, validationFeature } from './feature.js';
export { type Call, type Check, type Mode, POSTPONED, type Result, type Run, type RunPlan } from './model.js';
export { abandon, asyncInSyncRun, isAsyncFunction, isThenable } from './promises.js';
export {
  covers,
  deleteResult,
  findResult,
  formChecks,
  formResults,
  onSchemaChange,
  onStatusChange,
  ownResults,
  report,
  resultOf,
  resultsAt,
  showErrors,
} from './results.js';
export {
  abortCall,
  abortSignalOf,
  endRun,
  isPending,
  onCallEnd,
  onRunEnd,
  onRunProgress,
  onRunStart,
  requestedRuns,
  runCount,
  runsOf,
} from './run.js';
export { startRun } from './startRun.js';
export type { ValidationMembers, ValidationPlugin } from './types.js';
export { callValidator, currentCall, tracker } from './userCode.js';
export { runAsync, showsNoErrors } from './validate.js';
