export type { Reply, ReplyError } from '../plugins/formData/reply.js';
export { readForm } from './readForm.js';
export type { PostedForm, ReadFormOptions } from './types.js';
