import { action } from '@preact/signals-core';
import { expectArgument } from '../../core/calls/index.js';
import { type FieldNode, readValue } from '../../core/tree/index.js';
import { isEqual } from '../../core/values/index.js';
import { watchOptions } from '../../plugins/controls/lateOptions.js';
import { watchNativeReset } from '../../plugins/controls/nativeReset.js';
import { dropBadInput } from '../../plugins/controls/showText.js';
import { bindElement, type ElementMembers } from '../../plugins/elements/elements.js';
import { readControl, showValue } from './control.js';
import { inputsOf, redraw, rename } from './group.js';
import { restoreEarlyInput } from './hydration.js';
import { claimName, hasOurName, heirsOf, releaseName } from './names.js';
import type { Control, InputHandler, InputOptions } from './types.js';

/**
 * One call of `useInput`. It writes to its control before the framework renders, which then finds nothing to change.
 * So the caret, compositions and half-typed numbers fare the same in every framework.
 */
export class Input {
  element: Element | null = null;
  /** The element, unless it is a component's wrapper around the native control. */
  control: Control | undefined;
  isComposing = false;
  holdsRef = false;

  renderedName = '';
  isNamedByPath = false;
  /** Keeps a radio apart from another group that has the same path. */
  nameSuffix = '';
  radioName = '';

  private stops: (() => void)[] = [];

  constructor(
    readonly id: string,
    public node: FieldNode,
    public options: InputOptions
  ) {}

  /** Handles `input`, `change`, `compositionstart` and `compositionend`. */
  readonly handle: InputHandler = event => {
    expectArgument(isControl(event?.target), 'useInput', 'the event of an input, select or textarea', event);

    if (event.type === 'compositionstart') {
      this.isComposing = true;
    } else {
      this.isComposing &&= event.type !== 'compositionend';
      commit(this, event.target);
    }
  };

  /** Takes what the framework has rendered. The element must have its props, its children and its place in the form. */
  update(node: FieldNode, options: InputOptions, element = this.element): void {
    const isSame = node === this.node && element === this.element && options.type === this.options.type;

    if (isSame) {
      this.options = options;
    } else {
      rebind(this, node, options, element);
    }
    this.show();
  }

  release(): void {
    this.update(this.node, this.options, null);
  }

  show(): void {
    if (this.control && !this.isComposing) {
      showValue(this, this.control, readValue(this.node));
    }
  }

  dropUnfinishedText(): void {
    this.isComposing = false;

    if (this.control) {
      dropBadInput(this.control);
    }
  }

  attach(element: Element): void {
    const { node } = this;
    const control = isControl(element) ? element : undefined;

    this.element = element;
    this.control = control;

    // The options of a group, and further inputs of one field, leave `ref` to the first.
    this.holdsRef =
      'ref' in node.field && !('value' in this.options) && ![...inputsOf(node)].some(other => other.holdsRef);
    inputsOf(node).add(this);

    if (control) {
      const show = (): void => redraw(node);

      this.stops = [watchNativeReset(control, node, show), watchOptions(control, show)];
      this.isNamedByPath = hasOurName(this, control);
      claimName(this);
    }
    this.bind(element);

    if (control && restoreEarlyInput(control)) {
      commit(this, control);
    }
  }

  detach(): void {
    this.stops.splice(0).forEach(stop => stop());
    releaseName(this);
    heirsOf(this).forEach(heir => rename(heir.node));
    inputsOf(this.node).delete(this);

    this.element = null;
    this.control = undefined;
    this.isComposing = false;
    this.nameSuffix = '';
    this.bind(null);
  }

  private bind(element: Element | null): void {
    if (this.holdsRef) {
      (this.node.field as unknown as ElementMembers).ref(element);
    } else {
      bindElement(this.node, this, element);
    }
  }
}

function isControl(target: unknown): target is Control {
  return /^(input|select|textarea)$/.test((target as Element | null | undefined)?.localName ?? '');
}

const rebind = /* @__PURE__ */ action(
  (input: Input, node: FieldNode, options: InputOptions, element: Element | null) => {
    if (input.element) {
      input.detach();
    }
    input.node = node;
    input.options = options;

    if (element) {
      input.attach(element);
    }
  }
);

const commit = /* @__PURE__ */ action((input: Input, control: Control) => {
  const { node } = input;
  const current = readValue(node);
  const next = readControl(input, control, current);

  if (!isEqual(next, current)) {
    node.field.setValue(typeof next === 'function' ? () => next : next);
  }
  // Also when the value stays. After each event React puts back the props it last rendered, so these must be current.
  redraw(node);
});
