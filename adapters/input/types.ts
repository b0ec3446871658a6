import type { BareField } from '../../core/types/index.js';
import type { ElementsValueAccessorOptions } from '../../plugins/controls/formats.js';

/** Any field. If it can hold errors, `useInput` returns the first. */
export type InputField<Value, Error> = BareField<Value> & { readonly error?: Error | null };

type ItemOf<Value> = Value extends readonly (infer Item)[] ? Item : never;

/** The options of `useInput`. */
export interface InputOptions<Value = any> extends ElementsValueAccessorOptions {
  /** The `type` of an `<input>`. Text, a `<textarea>` and a `<select>` need none. */
  type?: string | undefined;

  /** The option that a radio or a checkbox stands for. It reaches the field as it is, and not as text. */
  value?: Value | ItemOf<Value> | undefined;

  /** Lets a select or a file input hold an array. */
  multiple?: boolean | undefined;
}

/** Is given the framework's own event, or the browser's. */
export type InputHandler = (event: { readonly type: string; readonly target: EventTarget | null }) => void;

/** The props of a control that all frameworks spell alike. */
export interface ControlProps {
  readonly id: string;
  readonly name: string;
  readonly type?: string;
  readonly multiple?: boolean;
  readonly value?: string | string[];
  readonly checked?: boolean;
  readonly 'aria-invalid': boolean;
  readonly 'aria-describedby'?: string;
  readonly onInput: InputHandler;
  readonly onChange: InputHandler;
}

/** The props of the element that holds the error's text. */
export interface MessageProps {
  readonly id: string;
  readonly 'aria-live': 'polite';
}

/** A native control. A `<select>` or `<textarea>` has the members that are used for its `type`. */
export type Control = HTMLInputElement;
