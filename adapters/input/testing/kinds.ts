// Every kind of native control, and the two scenes that show them all at once.

import { z } from 'zod';
import type { Item, Kit, Scene } from './scene.ts';

export interface Kind extends Omit<Item, 'field' | 'title'> {
  /** Refuses the control's usual empty value wherever a schema can. */
  schema: z.ZodType;
  /** The keys that fill the control, between spaces, and the value that they give. A file input is given a file. */
  fill: string;
  value: unknown;
  /** The keys that empty it again. */
  clear: string;
  /** The empty baseline that is neither `null` nor `undefined`. */
  blank: unknown;
  /** `uncontrolledPlugin` has no such option. */
  needsUseInput?: true;
}

const ERASE = 'Control+a Backspace';
const eraseParts = (count: number) => Array<string>(count).fill('Backspace').join(' ArrowRight ');

const text = { schema: z.string().min(1), fill: 'a', value: 'a', clear: ERASE, blank: '' };
const number = { schema: z.number(), fill: '7', value: 7, clear: ERASE, blank: '' };
const date = { ...text, fill: '3 4 2 0 2 6', clear: eraseParts(3) };
const time = { ...text, fill: '9 3 0 A', clear: eraseParts(3) };
const select = { tag: 'select', fill: 'End', clear: 'Home' } as const;
const list = { schema: z.array(z.string()).min(1), value: ['a'], blank: [] };
const tick = { fill: 'Space', clear: 'Space' };
const file = { fill: '', clear: '', value: new File(['Hello'], 'a.txt') };

export const KINDS: Record<string, Kind> = {
  text,
  email: { ...text, options: { type: 'email' }, schema: z.email(), fill: 'a @ b . c o', value: 'a@b.co' },
  textarea: { ...text, tag: 'textarea' },
  number: { ...number, options: { type: 'number' } },
  parsed: { ...number, options: { parse: Number, format: String }, needsUseInput: true },
  date: { ...date, options: { type: 'date' }, value: '2026-03-04' },
  dateObject: {
    ...date,
    options: { type: 'date', dateFormat: 'object' },
    schema: z.date(),
    value: new Date('2026-03-04'),
  },
  dateTime: {
    ...text,
    options: { type: 'datetime-local' },
    fill: `${date.fill} ArrowRight ${time.fill}`,
    clear: eraseParts(6),
    value: '2026-03-04T09:30',
  },
  month: { ...text, options: { type: 'month' }, fill: '3 ArrowRight 2 0 2 6', clear: eraseParts(2), value: '2026-03' },
  week: { ...text, options: { type: 'week' }, fill: '9 2 0 2 6', clear: eraseParts(2), value: '2026-W09' },
  time: { ...time, options: { type: 'time' }, value: '09:30' },
  checkbox: { ...tick, options: { type: 'checkbox' }, schema: z.boolean(), value: true, blank: false },
  checkboxGroup: { ...tick, ...list, options: { type: 'checkbox', value: 'a', checkboxFormat: 'valueArray' } },
  select: { ...text, ...select, choices: () => ['', 'a'] },
  numberSelect: { ...number, ...select, options: { type: 'number' }, choices: () => ['', '7'], needsUseInput: true },
  multipleSelect: {
    ...select,
    ...list,
    options: { multiple: true },
    choices: () => ['b', 'a'],
    clear: 'Control+Space',
  },
  file: { ...file, options: { type: 'file' }, schema: z.file(), blank: '' },
  files: {
    ...file,
    options: { type: 'file', multiple: true },
    schema: z.array(z.file()).min(1),
    value: [file.value],
    blank: [],
  },
};

export function kindsFor(isByRef: boolean): [string, Kind][] {
  return Object.entries(KINDS).filter(([, kind]) => !(isByRef && kind.needsUseInput));
}

/** The ways to be empty. `inner` is a key of an object that is missing itself. */
export const BASELINES = ['missing', 'unset', 'nil', 'blank', 'defaulted', 'inner'] as const;

/** A control of each kind for each empty baseline, titled like `email missing`. */
export function emptyKinds({ createField, formPlugin, zodPlugin }: Kit): Scene {
  const kinds = kindsFor('refFor' in createField(null));
  const byKind = <T>(make: (kind: Kind) => T) => Object.fromEntries(kinds.map(([name, kind]) => [name, make(kind)]));

  const shapes = byKind(({ schema, blank, value }) =>
    z.object({
      missing: schema.optional(),
      unset: schema.nullish(),
      nil: schema.nullish(),
      blank: schema.or(Array.isArray(blank) ? z.tuple([]) : z.literal(blank as string)).optional(),
      defaulted: schema.default(value),
      inner: z.object({ key: schema }).optional(),
    })
  );
  const initial: any = byKind(({ blank }) => ({ unset: undefined, nil: null, blank }));
  const form: Scene['form'] = createField(initial, [zodPlugin(z.object(shapes)), formPlugin()]);

  const items = kinds.flatMap(([name, kind]) =>
    BASELINES.map(key => {
      const field = form.at(name).at(key);

      return { ...kind, field: key === 'inner' ? field.at('key') : field, title: `${name} ${key}` };
    })
  );
  return { form, items: () => items };
}

const range = { options: { type: 'range' }, attributes: { min: '1', max: '10' } };
const color = { options: { type: 'color' } };
const options = { tag: 'select', choices: () => ['a', 'b'] } as const;

/** Controls that cannot be empty, and values that a control cannot show as they are. */
const AWKWARD: [Omit<Item, 'field' | 'title'>, unknown[]][] = [
  [range, [3, null, undefined, 2.5, 50, '3']],
  [{ ...range, attributes: { min: '200', max: '500', step: '0.5' } }, [300.5, null]],
  [color, ['#ff0000', '#FF0000']],
  [{ options: { type: 'radio', value: 'a' } }, ['a', 'b', null, undefined]],
  [options, ['b', 'gone', '', null, undefined]],
  [{ ...options, options: { multiple: true } }, [['b', 'a'], ['gone'], [], null]],
  [KINDS.checkboxGroup!, [['gone']]],
  [KINDS.checkbox!, ['yes', 0]],
  [{}, ['a\nb', ' a ', 12]],
  [KINDS.email!, [' a@b.co ', 'no address']],
  [KINDS.textarea!, ['a\r\nb', '\na']],
  [KINDS.number!, ['1.50', 'many', NaN, 1e21]],
  [{ options: { parse: Number, format: (amount: number) => amount.toFixed(2) } }, [1 / 3]],
  [KINDS.date!, ['2025-02-30', '06/01/2025', '2026-03-04T10:00:00Z']],
  [KINDS.dateObject!, [new Date('2026-03-04T10:00:00Z')]],
  [KINDS.dateTime!, ['2026-03-04T09:30:15.123456Z']],
  [KINDS.time!, ['10:00:30.123456', '25:00']],
  [KINDS.month!, [new Date('2026-03-04')]],
  [KINDS.file!, ['https://example.com/a.txt']],
  [{ options: { type: 'password' } }, ['secret']],
];

/** A control of each kind that starts filled and is optional, titled by its kind, and then the awkward ones. */
export function filledKinds({ createField, formPlugin, zodPlugin }: Kit): Scene {
  const kinds = kindsFor('refFor' in createField(null));
  const awkward = AWKWARD.flatMap(([item, values]) => values.map(value => ({ ...item, value })));
  const all = [...kinds, ...awkward.map((item, index) => [`awkward${index}`, item] as const)];

  const schema = z.looseObject(Object.fromEntries(kinds.map(([name, kind]) => [name, kind.schema.optional()])));
  const initial: any = Object.fromEntries(all.map(([name, { value }]) => [name, value]));
  const form: Scene['form'] = createField(initial, [zodPlugin(schema), formPlugin()]);
  const items = all.map(([title, item]) => ({ ...item, field: form.at(title), title }));

  return { form, items: () => items };
}
