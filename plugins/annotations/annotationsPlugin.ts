import { action, type Signal, signal, untracked } from '@preact/signals-core';
import { callOrGet, expectArgument, expectFunction } from '../../core/calls/index.js';
import { defineMembers, injectorOf, install } from '../../core/plugin/index.js';
import { emit, type FieldNode, type Form, formSlot, slot, subtreeOf } from '../../core/tree/index.js';
import type {
  Field,
  PluginInjector,
  PluginOf,
  RecursiveOptions,
  Subscriber,
  Unsubscribe,
} from '../../core/types/index.js';
import { isEqual } from '../../core/values/index.js';

/** The members that `annotationsPlugin` adds. */
export interface AnnotationsPlugin<Annotations extends object = { [name: string]: any }> {
  /** Data of your own about this field, such as whether it is disabled. */
  readonly annotations: Readonly<Annotations>;

  /** Merges a patch into the annotations. A recursive patch also holds for the fields that are made later. */
  annotate(
    patch: Partial<Annotations> | ((field: Field<any, PluginOf<this>>) => Partial<Annotations>),
    options?: RecursiveOptions
  ): void;

  /** Subscribes to changes of the annotations of this field and those under it. `data` is the previous ones. */
  on(eventType: 'change:annotations', subscriber: Subscriber<Readonly<Annotations>, PluginOf<this>>): Unsubscribe;
}

type Patch = object | ((field: Field) => object);

/** What a child that is made now starts with: `base`, and then the patches that cannot be applied without the child. */
interface Legacy {
  base: object;
  patches: readonly Patch[];
}

interface Settings {
  initial: object;
  applyPatch(annotations: any, patch: any): object;
}

const settings = formSlot<Settings>(() => ({
  initial: {},
  applyPatch: (current, patch) => ({ ...current, ...patch }),
}));

const records = slot((node): { annotations: Signal<object>; legacy: Legacy; isSettled?: boolean } => {
  const legacy = node.parent ? records(node.parent).legacy : { base: settings(node.form).initial, patches: [] };

  return { annotations: signal(legacy.base), legacy };
});

/** Lets fields carry data of your own. */
export function annotationsPlugin(): PluginInjector<AnnotationsPlugin>;

/**
 * Lets fields carry data of your own.
 *
 * @param initial The annotations that every field starts with.
 * @param applyPatch Returns new annotations with the patch applied. The default is a shallow merge.
 */
export function annotationsPlugin<Annotations extends object>(
  initial: Annotations,
  applyPatch?: (annotations: Readonly<Annotations>, patch: Readonly<Partial<Annotations>>) => Annotations
): PluginInjector<AnnotationsPlugin<Annotations>>;

export function annotationsPlugin(initial: object = {}, applyPatch?: Settings['applyPatch']): PluginInjector<any> {
  expectArgument(isObject(initial), 'annotationsPlugin', 'an object of annotations', initial);

  if (applyPatch !== undefined) {
    expectFunction(applyPatch, 'annotationsPlugin');
  }
  const setUp = (form: Form): void => {
    const isFirst = !settings.find(form);
    const root = records.find(form.root);
    const extend = (annotations: object): object => (isFirst ? initial : { ...annotations, ...initial });

    install(form, annotationsFeature);
    Object.assign(settings(form), { initial: extend(settings(form).initial) }, applyPatch && { applyPatch });

    // The plugin is applied again, and an injector in between has used the annotations.
    if (root) {
      root.annotations.value = extend(root.annotations.value);
      root.legacy = { ...root.legacy, base: extend(root.legacy.base) };
    }
  };

  // At once, so that a patch function sees the field as it was made, whenever its annotations are first read.
  return injectorOf(setUp, node => node.parent && annotationsOf(node));
}

function annotationsFeature(form: Form): void {
  defineMembers(form.members, { annotations: node => annotationsOf(node).value }, { annotate: action(annotate) });
}

function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' && value !== null;
}

function annotationsOf(node: FieldNode): Signal<object> {
  const record = records(node);
  const { annotations, legacy } = record;

  // Marked first, since a patch function may read the annotations that it is about to change.
  if (!record.isSettled) {
    record.isSettled = true;
    untracked(() => legacy.patches.forEach(patch => (annotations.value = patched(node, annotations.value, patch))));
  }
  return annotations;
}

/** Returns the same object if the patch changes nothing. */
function patched(node: FieldNode, current: any, patch: Patch): object {
  const changes: unknown = callOrGet(patch, node.field);

  expectArgument(isObject(changes), 'annotate', 'an object, or a function that returns one', changes);

  const next: any = settings(node.form).applyPatch(current, changes);

  expectArgument(isObject(next), 'annotate', 'an object from applyPatch', next);
  return Reflect.ownKeys({ ...current, ...next }).every(key => isEqual(current[key], next[key])) ? current : next;
}

function bequeath(node: FieldNode, patch: Patch): Legacy {
  const { base, patches } = records(node).legacy;

  return patches.length || typeof patch === 'function'
    ? { base, patches: [...patches, patch] }
    : { base: patched(node, base, patch), patches };
}

function annotate(origin: FieldNode, patch: Patch, options?: RecursiveOptions): void {
  const isRecursive = !!options?.recursive;
  const results = new Map<FieldNode, [object, Legacy]>();
  const findRest = (): FieldNode[] => subtreeOf(origin, () => isRecursive).filter(node => !results.has(node));

  // A patch function can throw, so nothing changes until all have run. It can also make fields, which need it too.
  for (let rest = findRest(); rest.length; rest = findRest()) {
    for (const node of rest) {
      const next = patched(node, annotationsOf(node).value, patch);
      results.set(node, [next, isRecursive ? bequeath(node, patch) : records(node).legacy]);
    }
  }
  for (const [node, [next, legacy]] of results) {
    const record = records(node);
    const previous = record.annotations.value;

    record.legacy = legacy;

    if (next !== previous) {
      record.annotations.value = next;
      emit('change:annotations', node, origin, previous);
    }
  }
}
