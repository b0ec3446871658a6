// What built-in plugins are made of.

export { applyInjectors, type Feature, injectorOf, install } from './injector.js';
export { defineHideableProperties, defineMembers } from './members.js';
export { onStateRead } from './defineState.js';
