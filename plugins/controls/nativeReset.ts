// A native reset returns elements to their attributes, and tells none of them. Here it returns fields to their baseline.

import { action } from '@preact/signals-core';
import { baseline, type FieldNode, isAttached, subtreeOf, write } from '../../core/tree/index.js';
import { builtIn } from '../elements/builtIn.js';
import { areasOf } from '../elements/elements.js';
import { hasBadInput } from './typing.js';

const FORM_EVENTS = ['click', 'submit', 'reset'];

const watches = /* @__PURE__ */ new WeakMap<HTMLFormElement, FormWatch>();

/**
 * Resets the field, if given, when the element's `<form>` is reset. Then calls `show`, as the browser has overwritten the
 * element whether the value changed or not. `prepare` hears of the event before the form's other listeners and the
 * browser do. Returns the function that stops it.
 */
export function watchNativeReset(
  element: Element,
  node: FieldNode | null,
  show?: () => void,
  prepare?: (event: Event) => void
): () => void {
  const member = new Member(element, node, show, prepare);

  // Solid hands over an element before it has a parent, and any element can be moved.
  element.addEventListener('focus', member);
  member.handleEvent();

  if (!member.watch) {
    queueMicrotask(() => member.handleEvent());
  }
  return () => {
    element.removeEventListener('focus', member);
    member.element = undefined;
    member.handleEvent();
  };
}

class Member {
  watch: FormWatch | undefined;

  constructor(
    public element: Element | undefined,
    readonly node: FieldNode | null,
    readonly show: (() => void) | undefined,
    readonly prepare: ((event: Event) => void) | undefined
  ) {}

  /** Joins the form that the element is in now. */
  handleEvent(): void {
    const form = this.element && formOf(this.element);
    const watch = form ? (watches.get(form) ?? new FormWatch(form)) : undefined;

    if (watch !== this.watch) {
      this.watch?.remove(this);
      this.watch = watch;
      watch?.members.add(this);
    }
  }
}

/** It listens to the form. The document would keep alive a form whose framework never releases its elements. */
class FormWatch {
  readonly members: Set<Member> = new Set();
  private isAfterSubmit = false;
  private isInClick = false;

  constructor(private readonly form: HTMLFormElement) {
    watches.set(form, this);
    FORM_EVENTS.forEach(type => builtIn(form, 'addEventListener').call(form, type, this, true));
  }

  remove(member: Member): void {
    const { form, members } = this;

    if (members.delete(member) && !members.size) {
      watches.delete(form);
      FORM_EVENTS.forEach(type => builtIn(form, 'removeEventListener').call(form, type, this, true));
    }
  }

  handleEvent(event: Event): void {
    if (event.type === 'click') {
      this.isInClick = true;
      setTimeout(() => (this.isInClick = false));
    } else if (event.type === 'submit') {
      this.isAfterSubmit = true;
      this.isInClick = false;
    } else {
      this.onReset(event);
    }
  }

  private onReset(event: Event): void {
    const { form, members } = this;

    // React resets a form after its action, also one that was rejected. Nobody asked for that, so the values stay.
    const isWanted = !this.isAfterSubmit || this.isInClick || isResetButtonPressed(form);

    this.isAfterSubmit = false;
    members.forEach(member => member.prepare?.(event));

    // No script can put back half a date, and the submit was refused for it.
    if (!isWanted && [...members].some(member => hasBadInput(member.element!))) {
      event.preventDefault();
    }
    afterDefault(event, () => {
      try {
        if (isWanted) {
          resetFields(form, [...members]);
        }
      } finally {
        members.forEach(member => member.show?.());
      }
    });
  }
}

/** A custom element need not tell its form, and a wrapper has none of its own. */
function formOf(element: Element): HTMLFormElement | null | undefined {
  const { form } = element as Partial<HTMLInputElement>;

  return form === undefined ? (builtIn(element, 'closest')?.call(element, 'form') as HTMLFormElement | null) : form;
}

/** Finds a button that stands outside its form, whose clicks the form does not see. */
function isResetButtonPressed(form: HTMLFormElement): boolean {
  const button = (builtIn(form, 'getRootNode').call(form) as Document).activeElement;

  return !!button?.matches('[type=reset][form]') && formOf(button) === form;
}

/** The browser acts once all listeners have run. After a real click, microtasks come earlier than that. */
function afterDefault(event: Event, callback: () => void): void {
  function finish(): void {
    if (!event.defaultPrevented) {
      callback();
    }
  }
  queueMicrotask(() => (event.eventPhase ? setTimeout(finish) : finish()));
}

const resetFields = /* @__PURE__ */ action((form: HTMLFormElement, members: Member[]) => {
  const nodes = new Set(members.flatMap(member => member.node ?? []).filter(isAttached));
  const isElsewhere = (node: FieldNode): unknown => areasOf(node).some(element => (formOf(element) ?? form) !== form);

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
