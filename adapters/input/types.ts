import type { FieldNode } from '../../core/tree/index.js';
import type { BareField } from '../../core/types/index.js';
import type { Control } from '../../plugins/controls/content.js';
import type { TextFormats } from '../../plugins/controls/formats.js';
import type { StateProps } from './fieldProps.js';

export type { MessageProps } from './fieldProps.js';

/** Any field. If it can hold errors, `useInput` returns the first. */
export type InputField<Value, Error> = BareField<Value> & { readonly error?: Error | null };

type ItemOf<Value> = Value extends readonly (infer Item)[] ? Item : never;

/** What one text stands for: an item in a multiple select, else the whole value. */
type ValueOfText<Value, Multiple> = [Multiple] extends [true] ? ItemOf<Value> : Value;

/** The options of `useInput`. */
export interface InputOptions<Value = any, Multiple extends boolean = boolean> extends TextFormats {
  /** The `type` of an `<input>`. Text, a `<textarea>` and a `<select>` need none. `'number'` suits a select too. */
  type?: string | undefined;

  /** The option that a radio or a checkbox stands for. It reaches the field as it is, and not as text. */
  value?: Value | ItemOf<Value> | undefined;

  /** Lets a select or a file input hold an array. */
  multiple?: Multiple | undefined;

  /** What an emptied control writes. By default it follows from the field's baseline and the form's schema. */
  empty?: Value | undefined;

  /** Turns text that is not blank, or a select's option, into a value. Throw to say why it cannot be read. */
  parse?(text: string): ValueOfText<Value, NoInfer<Multiple>>;

  /** Turns a value that is not empty into text, or into a select's option. What is typed is formatted on blur. */
  format?(value: NonNullable<ValueOfText<Value, NoInfer<Multiple>>>): string;

  /** Gives React `defaultValue` or `defaultChecked`, so that a keystroke renders nothing unless the error changes. */
  uncontrolled?: boolean | undefined;
}

/** The options of an input of any field. */
export type AnyOptions = InputOptions<any, any>;

/** Is given the framework's own event, or the browser's. */
export type InputHandler = (event: { readonly type: string; readonly target: EventTarget | null }) => void;

/** The props of a control that all frameworks spell alike. */
export interface ControlProps extends Omit<StateProps, 'readOnly'> {
  readonly id: string;
  readonly name: string;
  readonly type?: string;
  readonly multiple?: boolean;
  readonly value?: string | string[];
  readonly checked?: boolean;
  readonly 'aria-readonly'?: true;
  readonly onInput: InputHandler;
  readonly onChange: InputHandler;
}

/** The props of an `<option>`. */
export interface OptionProps {
  readonly value: string;
  readonly selected: boolean;
}

/** One call of `useInput`, as the other inputs of its field and the rest of this folder see it. */
export interface BoundInput {
  readonly id: string;
  readonly node: FieldNode;
  readonly options: AnyOptions;
  /** The bound element, unless that is a component's wrapper around the control. */
  readonly control: Control | undefined;
  readonly holdsRef: boolean;
  readonly handle: InputHandler;

  /** The name that the framework was last given. */
  renderedName: string;
  isNamedByPath: boolean;
  /** Keeps a radio apart from another group that has the same path. */
  nameSuffix: string;
  radioName: string;

  show(): void;
}
