import { parseDate } from '@internationalized/date';
import { useControl } from 'fieldtree/react';
import {
  Button,
  Calendar,
  CalendarCell,
  CalendarGrid,
  DateInput,
  DatePicker,
  DateSegment,
} from 'react-aria-components';
import { Checkbox, Dialog, Group, Heading, Input, Label, ListBox, ListBoxItem } from 'react-aria-components';
import { NumberField, Popover, Radio, RadioGroup, Select, SelectValue, TextField } from 'react-aria-components';
import type { ChoiceProps, FieldProps } from '../shared/props.ts';

/** React Aria has its own names for a control's state, and by default leaves validation to the browser. */
function stateOf(control: { disabled?: boolean; readOnly?: boolean; 'aria-invalid': boolean }) {
  const { disabled: isDisabled, readOnly: isReadOnly, 'aria-invalid': isInvalid } = control;

  return { isDisabled, isReadOnly, isInvalid, validationBehavior: 'aria' } as const;
}

export function TextControl({ field, title }: FieldProps<string>) {
  const { control, message, error } = useControl(field);

  return (
    <TextField {...control} {...stateOf(control)} className="field">
      <Label>{title}</Label>
      <Input className="box" />
      <span {...message} className="error">
        {error?.message}
      </span>
    </TextField>
  );
}

export function NumberControl({ field, title }: FieldProps<number | null>) {
  const { control, message, error } = useControl(field, { format: value => value ?? NaN });

  return (
    <NumberField {...control} {...stateOf(control)} className="field">
      <Label>{title}</Label>
      <Input className="box" />
      <span {...message} className="error">
        {error?.message}
      </span>
    </NumberField>
  );
}

function Options({ options }: { options: string[] }) {
  return (
    <>
      <Button className="box">
        <SelectValue />
      </Button>
      <Popover className="popup">
        <ListBox>
          {options.map(option => (
            <ListBoxItem key={option} id={option}>
              {option}
            </ListBoxItem>
          ))}
        </ListBox>
      </Popover>
    </>
  );
}

export function SelectControl({ field, title, options }: ChoiceProps<string | null>) {
  const { control, message, error } = useControl(field);

  return (
    <Select {...control} {...stateOf(control)} onChange={key => control.onChange(key?.toString())} className="field">
      <Label>{title}</Label>
      <Options options={options} />
      <span {...message} className="error">
        {error?.message}
      </span>
    </Select>
  );
}

export function MultipleControl({ field, title, options }: ChoiceProps<string[]>) {
  const { control, message, error } = useControl(field);

  return (
    <Select
      {...control}
      {...stateOf(control)}
      onChange={keys => control.onChange(keys.map(String))}
      selectionMode="multiple"
      className="field"
    >
      <Label>{title}</Label>
      <Options options={options} />
      <span {...message} className="error">
        {error?.message}
      </span>
    </Select>
  );
}

export function CheckboxControl({ field, title }: FieldProps<boolean>) {
  const { control, message, error } = useControl(field);

  return (
    <div className="field">
      <Checkbox {...control} {...stateOf(control)} value="on" isSelected={control.value} className="choice">
        <span className="mark" />
        {title}
      </Checkbox>
      <span {...message} className="error">
        {error?.message}
      </span>
    </div>
  );
}

export function RadioControl({ field, title, options }: ChoiceProps<string | null>) {
  const { control, message, error } = useControl(field);

  return (
    <RadioGroup {...control} {...stateOf(control)} className="field">
      <Label>{title}</Label>
      {options.map(option => (
        <Radio key={option} value={option} className="choice">
          <span className="mark round" />
          {option}
        </Radio>
      ))}
      <span {...message} className="error">
        {error?.message}
      </span>
    </RadioGroup>
  );
}

export function DateControl({ field, title }: FieldProps<string | null>) {
  const { control, message, error } = useControl(field, {
    format: day => (day ? parseDate(day) : null),
    parse: date => date.toString(),
  });

  return (
    <DatePicker {...control} {...stateOf(control)} className="field">
      <Label>{title}</Label>
      <Group className="box">
        <DateInput>{segment => <DateSegment segment={segment} />}</DateInput>
        <Button>▾</Button>
      </Group>
      <Popover className="popup">
        <Dialog>
          <Calendar>
            <Button slot="previous">‹</Button>
            <Button slot="next">›</Button>
            <Heading />
            <CalendarGrid>{date => <CalendarCell date={date} />}</CalendarGrid>
          </Calendar>
        </Dialog>
      </Popover>
      <span {...message} className="error">
        {error?.message}
      </span>
    </DatePicker>
  );
}
