import { action } from '@preact/signals-core';
import { expectArgument } from '../../core/calls/index.js';
import type { FieldNode } from '../../core/tree/index.js';
import type { Control } from '../../plugins/controls/content.js';
import { discardEntry, entryOf, finishEntry } from '../../plugins/controls/edits.js';
import { hasUnreportedEdit, UNREPORTED_EDIT_EVENTS } from '../../plugins/controls/enterText.js';
import { watchOptions } from '../../plugins/controls/lateOptions.js';
import { watchNativeReset } from '../../plugins/controls/nativeReset.js';
import { endComposition, isComposing, noteEvent } from '../../plugins/controls/typing.js';
import { bindElement, type ElementMembers } from '../../plugins/elements/elements.js';
import { hasFocus } from '../../plugins/elements/focus.js';
import { controlTraits } from '../../plugins/elements/traits.js';
import { isControl, readControl, showValue } from './control.js';
import { inputsOf, redraw, redrawn, rename } from './group.js';
import { restoreEarlyInput } from './hydration.js';
import { claimName, hasOurName, radiosWaitingForName, releaseName } from './names.js';
import type { AnyOptions, BoundInput, InputHandler } from './types.js';

/**
 * One call of `useInput`. It writes to its control before the framework renders, which then finds nothing to change.
 * So the caret, compositions and half-typed numbers fare the same in every framework.
 */
export class Input implements BoundInput {
  element: Element | null = null;
  control: Control | undefined;
  holdsRef = false;

  /** The control's text after an `input` event, until the next event. */
  private typedText: string | null = null;

  renderedName = '';
  isNamedByPath = false;
  nameSuffix = '';
  radioName = '';

  /** The control that it has let go of with text in it, until it is clear that the same does not come back. */
  private released: { node: FieldNode; control: Control; type: string } | undefined;

  private stopWatchingReset: (() => void) | undefined;
  private stopWatchingOptions: (() => void) | undefined;

  constructor(
    readonly id: string,
    public node: FieldNode,
    public options: AnyOptions
  ) {}

  /** Handles `input`, `change`, `compositionstart` and `compositionend`. */
  readonly handle: InputHandler = event => {
    const control = event?.target;

    expectArgument(isControl(control), 'useInput', 'the event of an input, select or textarea', event);

    const native = ((event as { nativeEvent?: Event }).nativeEvent ?? event) as Event;

    // React reports an `input` event to `onChange` too.
    const isRepeated = event.type === 'change' && native.type === 'input' && control.value === this.typedText;

    this.typedText = null;

    if (isRepeated) {
      return;
    }
    noteEvent(control, native);

    if (event.type !== 'compositionstart') {
      commit(this, control);
    }
    if (event.type === 'input') {
      this.typedText = control.value;
    }
  };

  /** Hears the events that only some controls need: the keys of a date or number input, and the blur that formats text. */
  handleEvent(event: Event): void {
    const control = event.target as Control;

    if (hasUnreportedEdit(this, control)) {
      this.handle(event);
    }
    // A control keeps the focus when its window loses it.
    if (event.type === 'blur' && entryOf(this) && !(event.isTrusted && hasFocus(control))) {
      finishEntry(this);
      redraw(this.node);
    }
  }

  /** Takes what the framework has rendered. The element must have its props, its children and its place in the form. */
  update(node: FieldNode, options: AnyOptions, element: Element | null = this.element): void {
    if (node === this.node && element === this.element && options.type === this.options.type) {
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
    if (this.control) {
      showValue(this, this.control);
    }
  }

  attach(element: Element): void {
    const { node, options } = this;
    const control = isControl(element) ? element : undefined;
    const inputs = inputsOf(node);

    const { released } = this;

    if (released?.node === node && released.control === control && released.type === control.type) {
      this.released = undefined;
    }
    this.dropReleasedText();
    this.element = element;
    this.control = control;

    // The options of a group, and further inputs of one field, leave `ref` to the first.
    this.holdsRef = 'ref' in node.field && !('value' in options) && ![...inputs].some(other => other.holdsRef);
    inputs.add(this);

    if (control) {
      this.watch(control);
      this.isNamedByPath = hasOurName(this, control);
      claimName(this);
    }
    this.bind(element);

    if (control && restoreEarlyInput(control)) {
      commit(this, control);
    }
  }

  detach(): void {
    const { node, control } = this;

    if (control) {
      this.stopWatchingReset?.();
      this.stopWatchingOptions?.();
      UNREPORTED_EDIT_EVENTS.forEach(type => control.removeEventListener(type, this));

      // React releases an element and binds it again under StrictMode, and at each render if its `ref` is written in place.
      if (entryOf(this) || isComposing(control)) {
        this.released = { node, control, type: control.type };
        queueMicrotask(() => this.dropReleasedText());
      }
    } else {
      discardEntry(this);
    }
    releaseName(this);
    radiosWaitingForName(this).forEach(radio => rename(radio.node));
    inputsOf(node).delete(this);

    this.element = null;
    this.control = undefined;
    this.nameSuffix = '';
    this.bind(null);
  }

  private dropReleasedText(): void {
    const { released } = this;

    if (released) {
      this.released = undefined;
      endComposition(released.control);
      discardEntry(this, released.node);
    }
  }

  private watch(control: Control): void {
    const { node, options } = this;
    const show = (): void => redraw(node);

    this.stopWatchingReset = watchNativeReset(control, node, show);
    this.stopWatchingOptions = watchOptions(control, show);

    if (/^(date|time|month|week|number)/.test(control.type)) {
      UNREPORTED_EDIT_EVENTS.forEach(type => control.addEventListener(type, this));
    }
    if (entryOf(this)) {
      control.addEventListener('blur', this);
    }
    // The props were worked out for another kind of control.
    if (control.type !== (options.type ?? 'text')) {
      redrawn.notify(node);
    }
  }

  private bind(element: Element | null): void {
    if (this.holdsRef) {
      (this.node.field as unknown as ElementMembers).ref(element);
    } else {
      bindElement(this.node, this, element);
    }
  }
}

const rebind = /* @__PURE__ */ action((input: Input, node: FieldNode, options: AnyOptions, element: Element | null) => {
  if (input.element) {
    input.detach();
  }
  input.node = node;
  input.options = options;

  if (element) {
    input.attach(element);
  }
});

const commit = /* @__PURE__ */ action((input: Input, control: Control) => {
  const { node } = input;

  // Also when the value stays. After each event React puts back the props it last rendered, so these must be current.
  redraw(node);

  // A checkbox, a select and several more have no `readonly` of their own, so their edit is taken back.
  if (!controlTraits.find(node.form)?.isReadonly?.(node)) {
    readControl(input, control);
  }
  if (entryOf(input)) {
    control.addEventListener('blur', input);
  }
  // An uncontrolled input does not render, so React puts back the name that it had before its row moved.
  if (input.options.uncontrolled && control.name !== input.renderedName) {
    queueMicrotask(() => rename(node));
  }
});
