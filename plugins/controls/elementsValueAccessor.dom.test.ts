import fc from 'fast-check';
import { createElementsValueAccessor, type ElementsValueAccessorOptions } from 'fieldtree/plugins';
import { expect, test } from 'vitest';

function parse(html: string): HTMLInputElement[] {
  const parent = document.createElement('div');

  parent.innerHTML = html;
  return [...parent.children] as HTMLInputElement[];
}

const egg = '<input type=checkbox value=egg checked>';
const ham = '<input type=checkbox value=ham>';

test.each([
  [undefined, true, false, ['egg']],
  ['auto', true, false, ['egg']],
  ['boolean', true, false, [true, false]],
  ['booleanArray', [true], [false], [true, false]],
  ['value', 'egg', null, ['egg']],
  ['valueArray', ['egg'], [], ['egg']],
] as const)('the checkbox format %s is read and written', (checkboxFormat, checked, unchecked, both) => {
  const { get, set } = createElementsValueAccessor({ checkboxFormat });
  const write = (html: string, value: unknown) => {
    const boxes = parse(html);

    boxes.forEach(box => (box.checked = !box.checked));
    set(boxes, value);
    return boxes.map(box => box.checked);
  };

  expect([get(parse(egg)), get(parse(ham)), get(parse(egg + ham))]).toEqual([checked, unchecked, both]);
  expect([write(egg, checked), write(ham, unchecked), write(egg + ham, both)]).toEqual([
    [true],
    [false],
    [true, false],
  ]);
});

test.each(['auto', 'boolean', 'booleanArray', 'value', 'valueArray'] as const)(
  'flags and values both tick the right checkboxes in the format %s',
  checkboxFormat => {
    const ticksFor = (value: unknown) => {
      const boxes = parse(egg + ham);

      createElementsValueAccessor({ checkboxFormat }).set(boxes, value);
      return boxes.map(box => box.checked);
    };
    expect([[false, true], ['ham'], []].map(ticksFor)).toEqual([
      [false, true],
      [false, true],
      [false, false],
    ]);
  }
);

test('in the default format, flags stay flags unless they are the options', () => {
  const { get } = createElementsValueAccessor();

  expect(get(parse(egg + ham), [false, false])).toEqual([true, false]);
  expect(get(parse('<input type=checkbox value=true><input type=checkbox value=false checked>'), [true])).toEqual([
    'false',
  ]);
});

test('milliseconds are written as text too, and a day in digits is not taken for them', () => {
  const textFor = ([type, value]: string[]) => {
    const inputs = parse(`<input type=${type}>`);

    createElementsValueAccessor().set(inputs, value);
    return inputs[0]!.value;
  };
  const written = [
    ['date', '1748736000000'],
    ['datetime-local', '1748770200000'],
    ['time', '34200000'],
    ['date', '20250601'],
  ];
  expect(written.map(textFor)).toEqual(['2025-06-01', '2025-06-01T09:30', '09:30', '']);
});

test('one checkbox is read as an array while the field holds one', () => {
  expect(createElementsValueAccessor().get(parse(egg), [])).toEqual(['egg']);
  expect(createElementsValueAccessor({ checkboxFormat: 'boolean' }).get(parse(egg), [false])).toEqual([true]);
});

test('a number or a boolean picks the option that spells it', () => {
  const { get, set } = createElementsValueAccessor();
  const radios = parse('<input type=radio value=2><input type=radio value=false><input type=radio value="">');

  expect([2, false, '', null].map(value => (set(radios, value), get(radios)))).toEqual(['2', 'false', '', null]);
});

const DATE_FORMS = [
  ['value', '2024-03-10', '2024-03-10T02:30'],
  ['object', new Date('2024-03-10'), new Date('2024-03-10T02:30Z')],
  ['timestamp', 1_710_028_800_000, 1_710_037_800_000],
  ['iso', '2024-03-10T00:00:00.000Z', '2024-03-10T02:30:00.000Z'],
  ['utc', 'Sun, 10 Mar 2024 00:00:00 GMT', 'Sun, 10 Mar 2024 02:30:00 GMT'],
  ['gmt', 'Sun, 10 Mar 2024 00:00:00 GMT', 'Sun, 10 Mar 2024 02:30:00 GMT'],
] as const;

test.each(DATE_FORMS)('the date format %s is read, and any accessor writes it', (dateFormat, day, moment) => {
  const { get } = createElementsValueAccessor({ dateFormat });
  const inputs = parse('<input type=date><input type=datetime-local>');

  expect(inputs.map(input => get([input]))).toEqual([null, null]);
  createElementsValueAccessor().set(inputs, moment);
  expect(inputs.map(input => input.value)).toEqual(['2024-03-10', '2024-03-10T02:30']);
  expect(inputs.map(input => get([input]))).toEqual([day, moment]);
});

test('every moment that an input can show survives every format', () => {
  const moments = fc.date({ min: new Date('0001-01-01'), max: new Date('+099999-01-01'), noInvalidDate: true });
  const early = fc.date({ min: new Date('0001-01-01'), max: new Date('0200-01-01'), noInvalidDate: true });

  fc.assert(
    fc.property(fc.oneof(moments, early), fc.constantFrom(...DATE_FORMS), (moment, [dateFormat]) => {
      const second = Math.floor(+moment / 1000) * 1000;
      const { get, set } = createElementsValueAccessor({ dateFormat });
      const [first, copy] = parse('<input type=datetime-local>'.repeat(2));

      set([first!], second);
      set([copy!], get([first!]));
      expect(createElementsValueAccessor({ dateFormat: 'timestamp' }).get([copy!])).toBe(second);
    }),
    { seed: 7, numRuns: 300 }
  );
});

test.each([
  [0, '00:00', 0],
  [34_215_500, '09:30:15.500', 34_215_500],
  ['09:30:15', '09:30:15', 34_215_000],
  [new Date('1969-07-20T20:17Z'), '20:17', 73_020_000],
  ['noon', '', null],
])('the time %j is shown as %j', (value, text, milliseconds) => {
  const inputs = parse('<input type=time value=12:00>');
  const { get, set } = createElementsValueAccessor({ timeFormat: 'number' });

  set(inputs, value);
  expect([createElementsValueAccessor().get(inputs), get(inputs)]).toEqual([text || null, milliseconds]);
});

test.each([null, undefined, NaN, Infinity, -Infinity])('%s is written as an empty input', value => {
  const inputs = parse(`<input value=Ada><input type=number value=3><input type=date value=2024-03-10>
    <input type=time value=09:30><textarea>Hello</textarea><select><option>Oslo<option value="">None</select>`);

  createElementsValueAccessor().set(inputs, value);
  expect(inputs.map(input => input.value)).toEqual(['', '', '', '', '', '']);
});

test('an invalid date is written as an empty input', () => {
  const inputs = parse('<input type=date value=2024-03-10>');

  createElementsValueAccessor().set(inputs, new Date('never'));
  expect(inputs[0]!.value).toBe('');
});

test('the value of an image input is its source', () => {
  const { get, set } = createElementsValueAccessor();
  const inputs = parse('<input type=image>');

  set(inputs, 'data:image/png;base64,');
  expect(get(inputs)).toBe('data:image/png;base64,');
  set(inputs, null);
  expect(inputs[0]!.hasAttribute('src')).toBe(false);
});

test('an element with no value reads as null, and is left alone', () => {
  const { get, set } = createElementsValueAccessor();
  const elements = parse('<div>Hello</div>');

  set(elements, 'Bye');
  expect([get(elements), get([]), 'value' in elements[0]!]).toEqual([null, null, false]);
});

test('an unknown format, or one element in place of an array, is refused', () => {
  expect(() => createElementsValueAccessor({ dateFormat: 'unix' } as unknown as ElementsValueAccessorOptions)).toThrow(
    'createElementsValueAccessor() expects a dateFormat of value, object, timestamp, iso, utc, gmt, but got "unix"'
  );
  expect(() => createElementsValueAccessor().get(parse('<input>')[0] as never)).toThrow('an array of elements');
});
