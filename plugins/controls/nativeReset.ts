// A native reset returns elements to their attributes, and tells none of them. Here it returns fields to their baseline.

import { action } from '@preact/signals-core';
import { baseline, type FieldNode, isAttached, subtreeOf, write } from '../../core/tree/index.js';
import { elementsOf, listen } from '../elements/elements.js';

interface Member {
  node: FieldNode | null;
  show(): void;
}

interface Watch {
  members: Set<Member>;
  stop(): void;
}

const watches = /* @__PURE__ */ new WeakMap<HTMLFormElement, Watch>();

function formOf(element: Element): HTMLFormElement | null | undefined {
  return (element as Partial<HTMLInputElement>).form;
}

/**
 * Resets the field, if given, when the element's `<form>` is reset. Then calls `show`, as the browser has overwritten the
 * element whether the value changed or not. Returns the function that stops it.
 */
export function watchNativeReset(element: Element, node: FieldNode | null, show: () => void): () => void {
  const member = { node, show };
  let leave: (() => void) | undefined;
  let isStopped = false;

  function findForm(): void {
    const form = !isStopped && formOf(element);

    leave?.();
    leave = form ? join(form, member) : undefined;
  }
  // Solid hands over an element before it has a parent, and any element can be moved.
  const stopListening = listen(
    element,
    'focus',
    () => watches.get(formOf(element)!)?.members.has(member) || findForm()
  );

  findForm();

  if (!leave) {
    queueMicrotask(findForm);
  }
  return () => {
    isStopped = true;
    stopListening();
    findForm();
  };
}

function join(form: HTMLFormElement, member: Member): () => void {
  const watch = watches.get(form) ?? startWatch(form);

  watches.set(form, watch);
  watch.members.add(member);

  return () => {
    if (watch.members.delete(member) && !watch.members.size) {
      watch.stop();
      watches.delete(form);
    }
  };
}

function startWatch(form: HTMLFormElement): Watch {
  const members = new Set<Member>();
  let isAfterSubmit = false;
  let isInClick = false;

  function onClick(): void {
    isInClick = true;
    setTimeout(() => (isInClick = false));
  }

  function onReset(event: Event): void {
    // React resets a form after its action, also one that was rejected. Nobody asked for that, so the values stay.
    const isWanted = !isAfterSubmit || isInClick || isResetButtonPressed(form);

    isAfterSubmit = false;

    afterDefault(event, () => {
      try {
        if (isWanted) {
          resetFields(form, [...members]);
        }
      } finally {
        members.forEach(member => member.show());
      }
    });
  }

  // None is on the document, which would keep alive a form whose framework never releases its elements.
  const stops = [
    listen(form, 'click', onClick, true),
    listen(form, 'submit', () => ((isAfterSubmit = true), (isInClick = false)), true),
    listen(form, 'reset', onReset, true),
  ];
  return { members, stop: () => stops.forEach(stop => stop()) };
}

/** Finds a button that stands outside its form, whose clicks the form does not see. */
function isResetButtonPressed(form: HTMLFormElement): boolean {
  const button = (form.getRootNode() as Document).activeElement;

  return !!button?.matches('[type=reset][form]') && formOf(button) === form;
}

/** The browser acts once all listeners have run. After a real click, microtasks come earlier than that. */
function afterDefault(event: Event, callback: () => void): void {
  const finish = (): void => void (event.defaultPrevented || callback());

  queueMicrotask(() => (event.eventPhase ? setTimeout(finish) : finish()));
}

const resetFields = /* @__PURE__ */ action((form: HTMLFormElement, members: Member[]) => {
  const nodes = new Set(members.flatMap(member => member.node ?? []).filter(isAttached));
  const isElsewhere = (node: FieldNode): unknown =>
    elementsOf.find(node)?.value.some(element => (formOf(element) ?? form) !== form);

  for (const root of new Set([...nodes].map(node => node.form.root))) {
    const all = subtreeOf(root);

    // A tree that spans several forms loses only what this one shows.
    (all.some(isElsewhere) ? all.filter(node => nodes.has(node)) : [root]).forEach(resetField);
  }
});

function resetField(node: FieldNode): void {
  const { reset } = node.field as { reset?: () => void };

  if (reset) {
    reset();
  } else {
    write(node, baseline(node).value, false, 'reset');
  }
}
