import { effect } from '@preact/signals-core';
import * as core from 'fieldtree';
import * as plugins from 'fieldtree/plugins';
import { createElement, useSyncExternalStore } from 'react';
import { createRoot } from 'react-dom/client';

/** Binds each named element to the field with that name. Checkboxes and radios that share a name are a group. */
function bind(root: ParentNode = document): void {
  for (const element of root.querySelectorAll<HTMLInputElement>('[name]')) {
    const field = element.name.split('.').reduce((parent, key) => parent.at(key), form);

    (field.refFor && /checkbox|radio/.test(element.type) ? field.refFor(element.value) : field.ref)(element);
  }
}

const library = { ...core, ...plugins, effect, bind, createElement, createRoot, useSyncExternalStore };

declare global {
  var lib: typeof library;
  /** The form of the current test. Each test gives it other values and plugins. */
  var form: any;
  var $: (selector: string) => HTMLInputElement;
}

Object.assign(globalThis, { lib: library, $: (selector: string) => document.querySelector(selector) });
