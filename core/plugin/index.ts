// What built-in plugins are made of.

export { applyInjectors, type Feature, injectorOf, install } from './injector.js';
export { defineMembers } from './members.js';
