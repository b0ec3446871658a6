// Subscribers, and the journal that holds deliveries until the outermost batch ends.

export { beforeEffects } from './beforeEffects.js';
export { afterBatch, attempt, enqueue } from './journal.js';
export { addSubscriber, deliver, listensTo, type Subscribers } from './subscribers.js';
