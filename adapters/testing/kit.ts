// The suite in this folder is written once. Each framework supplies the same components, and a way to mount them.

import type { Field, PluginInjector, ValueAccessor } from 'fieldtree';
import type { FormField } from 'fieldtree/plugins';

type Read = (field: any) => unknown;

interface Counted {
  /** Called for each render. In Solid, for each run of the expression that reads the field. */
  onRender?: () => void;
}

export interface OwnerProps extends Counted {
  initialValue: unknown;
  plugins?: PluginInjector<any, any>[];
  onForm?: (form: any) => void;
}

/** The props of each component. */
export interface Components {
  /** Shows `read(view)`, from `useFieldState`. */
  State: Counted & { field: Field; read: Read };

  /** Shows `select(field)`, from `useFieldSelector`. */
  Selection: Counted & { field: Field; select: Read; isEqual?: (a: any, b: any) => boolean };

  /** Shows `read(field)` in a `FieldRenderer`. */
  Rendered: Counted & { field: Field; read: Read; eagerlyUpdated?: boolean; onChange?: (value: any) => void };

  /** Makes a form with `useField`, and leaves it to a child to show its value as JSON. */
  Owner: OwnerProps;

  /** An `Owner` under a provided accessor. */
  Provided: OwnerProps & { accessor: ValueAccessor };

  /** Joins two separate selections, and reports each text that it works out. */
  Trip: { field: Field<{ from: string; to: string }>; onText: (text: string) => void };

  /** An input and an error for each row. */
  Guests: { field: FormField<string[]>; onRowRender?: (row: Field) => void };

  /** The manual's recipe: two seats are asked for, and the button is disabled while fewer are left. */
  Booking: { seatsLeft: number; save: (booking: { seats: number }) => unknown };

  /** A form of its own that greets `visitor`, and `shared` by a view, a selector and a renderer. */
  Page: {
    visitor: string;
    shared: Field;
    read: Read;
    onChange?: (value: any) => void;

    /** Called from the earliest effect that follows the first render. */
    onMounting?: () => void;
  };
}

export interface Mounted<Props> {
  element: HTMLElement;
  update(props: Partial<Props>): Promise<void>;
  unmount(): void;
}

export interface Kit {
  /** Given the server's HTML in `element`, it hydrates. */
  mount<Name extends keyof Components>(
    name: Name,
    props: Components[Name],
    element?: HTMLElement
  ): Mounted<Components[Name]>;

  /** Makes a change, and waits until the page shows it. */
  act(change: () => unknown): Promise<void>;

  /** How often the framework calls a component for one update. */
  rendersPerUpdate: number;
}
