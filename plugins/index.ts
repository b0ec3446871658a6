export { type AnnotationsPlugin, annotationsPlugin } from './annotations/annotationsPlugin.js';
export type { RecursiveOptions as AnnotateOptions } from '../core/types/index.js';
export { type ConditionsPlugin, conditionsPlugin } from './conditions/conditionsPlugin.js';
export {
  type ConstraintValidationPlugin,
  constraintValidationPlugin,
} from './constraintValidation/constraintValidationPlugin.js';
export { createElementsValueAccessor, type ElementsValueAccessor } from './controls/elementsValueAccessor.js';
export type { ElementsValueAccessorOptions } from './controls/formats.js';
export {
  type ScrollToErrorOptions,
  type ScrollToErrorPlugin,
  scrollToErrorPlugin,
} from './scrollToError/scrollToErrorPlugin.js';
export { type UncontrolledPlugin, uncontrolledPlugin } from './uncontrolled/uncontrolledPlugin.js';
export { persistDraft } from './draft/persistDraft.js';
export type { Draft, DraftEdit, DraftOptions, DraftStorage } from './draft/types.js';
export { formPlugin } from './form/formPlugin.js';
export type { Reply } from './formData/reply.js';
export { toFormData } from './formData/toFormData.js';
export type { ServerError } from './form/serverErrors.js';
export type { SubmitOptions } from './form/submit.js';
export type { FormField, FormMembers, FormPlugin, FormPluginOptions } from './form/types.js';
export type { Hints } from './hints/hints.js';
export { type HintsPlugin, hintsPlugin } from './hints/hintsPlugin.js';
export { type HistoryPlugin, historyPlugin, type HistoryPluginOptions } from './history/historyPlugin.js';
export type { Issue } from './issues/issues.js';
export { type ListMembers, type ListPlugin, listPlugin, type ListPluginOptions } from './list/listPlugin.js';
export { deleteKey, renameKey } from './keys/keys.js';
export type { RowKey } from './rows/rowKey.js';
export { narrow } from './narrow/narrow.js';
export { type RefPlugin, refPlugin } from './ref/refPlugin.js';
export { type DirtyValue, type ResetPlugin, resetPlugin } from './reset/resetPlugin.js';
export { rulesPlugin } from './rules/rulesPlugin.js';
export type { RowRuleMembers, Rule, RuleMembers, RuleOptions, RulesPlugin } from './rules/types.js';
export { type SchemaPlugin, schemaPlugin } from './schema/schemaPlugin.js';
export type { SchemaReplacement, SchemaTypes } from './schema/types.js';
export type { StandardSchema } from './standardSchema/standardSchema.js';
