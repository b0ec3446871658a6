// Checks, and the runs that call them.

export {
  abandon,
  activeRuns,
  asyncInSyncRun,
  endRun,
  isThenable,
  onRunEnd,
  onRunStart,
  onTaskCommit,
  type Run,
  runCount,
  type RunMode,
  runsOf,
  startRun,
} from './run.js';
export {
  callValidator,
  type Check,
  covers,
  fieldChecks,
  fieldRequests,
  formChecks,
  formRequests,
  POSTPONED,
  report,
  type Request,
  type Task,
} from './task.js';
export type { ValidationMembers, ValidationPlugin } from './types.js';
export { isValid, runAsync } from './validate.js';
export { addFormCheck, validationFeature } from './validationPlugin.js';
