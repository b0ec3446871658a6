import type { ControlTarget } from '../../plugins/elements/refTarget.js';

/** The options of `useControl`. `Shown` is what the component takes and reports, if that is not the field's value. */
export interface ControlOptions<Value = any, Shown = Value> {
  /** What an emptied control writes. By default it follows from the field's baseline and the form's schema. */
  empty?: Value | undefined;

  /** Turns what the component reports into a value. It is not called for an empty one. Throw to say what is wrong. */
  parse?: ((reported: NonNullable<Shown>) => Value) | undefined;

  /** Turns a value, an empty one too, into what the component takes. */
  format?: ((value: Value) => Shown) | undefined;
}

/** A DOM event, or a framework's wrapper of one. */
interface ChangeEvent {
  readonly target: unknown;
  preventDefault?(): void;
}

/** Takes a value, an empty one of any kind, or an event whose target holds the value. */
export type ChangeHandler<Shown> = (reported: Shown | ChangeEvent | '' | null | undefined) => void;

/** The props of a component that all frameworks spell alike. */
export interface SharedControlProps {
  readonly id: string;
  readonly name: string;
  readonly 'aria-invalid': boolean;
  readonly 'aria-describedby'?: string;
  readonly 'aria-required'?: true;
  readonly disabled?: true;

  /** Touches the field, once the person has really left it. */
  readonly onBlur: (event?: unknown) => void;

  /** For focus, scrolling and native reset. It never touches the field. */
  readonly ref: (target: ControlTarget | undefined) => void;
}
