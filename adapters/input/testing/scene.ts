// A test describes its page as data, and each framework renders that with the same small components.

import { effect, signal } from '@preact/signals-core';
import { createField, type Field } from 'fieldtree';
import {
  constraintValidationPlugin,
  createElementsValueAccessor,
  formPlugin,
  historyPlugin,
  persistDraft,
  rulesPlugin,
  uncontrolledPlugin,
} from 'fieldtree/plugins';
import type { InputOptions } from 'fieldtree/react';
import { zodPlugin } from 'fieldtree/zod';
import { z } from 'zod';
import { emptyKinds, filledKinds } from './kinds.ts';

export interface Item {
  field: Field<any, any>;
  title: string;
  /** A name with a dash is that of a custom element. */
  tag?: 'select' | 'textarea' | `${string}-${string}`;
  options?: InputOptions;
  /** Attributes that follow the props of `useInput`. */
  attributes?: Record<string, string | boolean | (() => void)>;
  /** In React, the element's `ref` is a new function at each render. */
  hasInlineRef?: boolean;
  /** The options of a select. A child component renders them, so they can change while the select does not render. */
  choices?: () => string[];
}

export interface Scene {
  form: Field<any, any>;
  /** May read fields and signals. An item keeps its element for as long as it keeps its title. */
  items(): Item[];
  /** Leaves out the `<form>` element. */
  isBare?: boolean;
  /** The handler of a submit. React runs it as a form action. */
  save?(): Promise<unknown>;
}

export interface Renderer {
  mount(scenes: Scene[], container: HTMLElement): void;
  hydrate(scenes: Scene[], container: HTMLElement): void;
}

/** All that a scene may use, since it is sent to the page as text. */
export const kit = {
  createField,
  formPlugin,
  historyPlugin,
  persistDraft,
  rulesPlugin,
  constraintValidationPlugin,
  zodPlugin,
  z,
  emptyKinds,
  filledKinds,
  signal,
  effect,
  /** The title of each item that was rendered. */
  renders: [] as string[],
};

export type Kit = typeof kit;

/** The same, but its forms have `uncontrolledPlugin`. Their controls are bound by `ref`, and not by `useInput`. */
export const refKit: Kit = {
  ...kit,
  createField: ((value: unknown, plugins: any = []) =>
    createField(value, [plugins, uncontrolledPlugin()].flat())) as typeof createField,
};

export function isBoundByRef({ field }: Item): boolean {
  return 'refFor' in field;
}

/** The props of a control under `uncontrolledPlugin`. Its label is for the item's title. */
export function refProps({ field, title, options = {}, attributes }: Item): Record<string, any> {
  const { type, multiple, value, dateFormat, timeFormat, checkboxFormat } = options;

  if (dateFormat || timeFormat || checkboxFormat) {
    field.elementsValueAccessor = createElementsValueAccessor({ dateFormat, timeFormat, checkboxFormat });
  }
  return {
    id: title,
    name: field.path.join('.'),
    ...(type && { type }),
    ...(multiple && { multiple }),
    ...('value' in options ? { value, ref: field.refFor(value) } : { ref: field.ref }),
    ...attributes,
  };
}

/** Returns the scene's items, with the same object for an item that has not changed. */
export function itemsOf(scene: Scene): () => Item[] {
  const known = new Map<string, Item>();

  return () =>
    scene.items().map(item => {
      const old = known.get(item.title);
      const isSame = old?.field === item.field && JSON.stringify(old.options) === JSON.stringify(item.options);

      return isSame ? old : (known.set(item.title, item), item);
    });
}
