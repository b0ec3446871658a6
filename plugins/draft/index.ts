export { persistDraft } from './persistDraft.js';
export type { Draft, DraftEdit, DraftOptions, DraftStorage } from './types.js';
