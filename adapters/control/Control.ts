import { action } from '@preact/signals-core';
import { expectArgument, expectFunction } from '../../core/calls/index.js';
import { trackPath } from '../../core/field/index.js';
import { type FieldNode, trackValue } from '../../core/tree/index.js';
import { deepEqual } from '../../core/values/index.js';
import { discardEntry, type Editor, finishEntry, shownBy } from '../../plugins/controls/edits.js';
import { nameOf } from '../../plugins/controls/fieldName.js';
import { watchNativeReset } from '../../plugins/controls/nativeReset.js';
import { bindElement, listen } from '../../plugins/elements/elements.js';
import { onBlur } from '../../plugins/elements/focus.js';
import { areaOf, type ControlTarget } from '../../plugins/elements/refTarget.js';
import { controlTraits } from '../../plugins/elements/traits.js';
import { firstError, type StateProps, stateProps } from '../input/fieldProps.js';
import { asRendered } from '../shared/asRendered.js';
import { forwardAria } from './forwardAria.js';
import { keepThroughReset } from './keepThroughReset.js';
import { enterReported } from './reported.js';
import type { ControlOptions } from './types.js';

/** All that a component shows of its field. */
export interface ControlState {
  readonly value: any;
  readonly props: StateProps & { readonly id: string; readonly name: string };
  readonly error: any;
}

/** One call of `useControl`, in any framework. Its handlers keep their identity. */
export class Control implements Editor {
  private target: ControlTarget = null;
  private area: Element | null = null;
  private stops: (() => void)[] = [];
  private lastReset: Event | undefined;
  private lastBlurTime = -1;

  constructor(
    readonly id: string,
    public node: FieldNode,
    public options: ControlOptions<any, any>
  ) {}

  readonly onChange: (reported: unknown) => void = action((reported: unknown) => {
    // Kits answer a reset by reporting the value of their first render, even if it is prevented. And many of their
    // controls cannot be made read-only.
    if (!this.lastReset?.eventPhase && !this.isReadonly()) {
      enterReported(this, reported);
    }
  });

  readonly onBlur: (reported?: any) => void = action((reported?: any) => {
    // PrimeVue wraps the event.
    const event = reported?.originalEvent ?? reported;

    if (event?.isTrusted) {
      // Its select also repeats a blur from a timer, by when the form may have been reset.
      if (!event.eventPhase && event.timeStamp <= this.lastBlurTime) {
        return;
      }
      this.lastBlurTime = event.timeStamp;
    }
    finishEntry(this);
    onBlur.emit(this.node.form, { node: this.node, event });
  });

  readonly ref = (target: ControlTarget | undefined): void => {
    const area = target ? areaOf(target) : null;

    this.target = target ?? null;
    bindElement(this.node, this, this.target, true);

    if (area !== this.area) {
      this.stops.forEach(stop => stop());
      this.area = area;
      this.stops = area ? [this.watchReset(area), this.guardBoxes(area), forwardAria(area, this.node, this.id)] : [];
    }
  };

  /** Takes the arguments that the framework has rendered with. */
  update(node: FieldNode, options: ControlOptions<any, any>): void {
    const { target } = this;

    this.options = options;

    if (node !== this.node) {
      this.release();
      this.node = node;
      this.ref(target);
    }
  }

  release(): void {
    discardEntry(this);
    this.ref(null);
  }

  /** Subscribes to all that it reads. */
  read(node: FieldNode, options: ControlOptions<any, any>): ControlState {
    const { id } = this;
    const value = asRendered(node, 'value', trackValue(node));
    const shown = shownBy(this, node, options, value);

    // Kits differ in what they take for no value, so `format` is asked about that too.
    const isEmpty = (value ?? '') === '' && shown === value;

    trackPath(node);
    return {
      value: isEmpty && options.format ? options.format(value) : shown,
      props: { id, name: nameOf(node), ...stateProps(node, id) },
      error: firstError(node),
    };
  }

  private isReadonly(): boolean {
    return !!controlTraits.find(this.node.form)?.isReadonly?.(this.node);
  }

  /** The browser ticks a checkbox or a radio whether it is `readonly` or not, and not every kit takes that back. */
  private guardBoxes(area: Element): () => void {
    return listen(area, 'click', (event: Event) => {
      if (this.isReadonly() && (event.target as Element).matches('input:is([type=checkbox],[type=radio])')) {
        event.preventDefault();
      }
    });
  }

  private watchReset(area: Element): () => void {
    return watchNativeReset(area, this.node, undefined, event => {
      this.lastReset = event;
      keepThroughReset(area, nameOf(this.node), event.target);
    });
  }
}

export function checkOptions(options: ControlOptions<any, any> = {}): ControlOptions<any, any> {
  expectArgument(typeof options === 'object' && options, 'useControl', 'an object of options', options);
  [options.parse, options.format].forEach(option => {
    if (option !== undefined) {
      expectFunction(option, 'useControl');
    }
  });
  return options;
}

/** The value is compared by identity, as pickers do with their options. */
export function isSameState(a: ControlState, b: ControlState): boolean {
  return Object.is(a.value, b.value) && a.error === b.error && deepEqual(a.props, b.props);
}
