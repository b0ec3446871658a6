// The components of shadcn/ui pass their props on to these primitives, and its Input is a plain <input>.

import { useControl, type UseControlResult } from 'fieldtree/react';
import type { Issue } from 'fieldtree/plugins';
import { Checkbox, Label, RadioGroup, Select, ToggleGroup } from 'radix-ui';
import type { ReactNode } from 'react';
import type { ChoiceProps, FieldProps } from '../shared/props.ts';

type RowProps = Omit<UseControlResult<unknown, Issue>, 'control'> & { title: string; children: ReactNode };

function Row({ label, message, error, title, children }: RowProps) {
  return (
    <div className="field">
      <Label.Root {...label}>{title}</Label.Root>
      {children}
      <span {...message} className="error">
        {error?.message}
      </span>
    </div>
  );
}

export function TextControl({ field, title }: FieldProps<string>) {
  const { control, ...row } = useControl(field);

  return (
    <Row {...row} title={title}>
      <input {...control} className="box" />
    </Row>
  );
}

export function NumberControl({ field, title }: FieldProps<number | null>) {
  const { control, ...row } = useControl(field, { format: value => value ?? '' });

  return (
    <Row {...row} title={title}>
      <input {...control} type="number" className="box" />
    </Row>
  );
}

export function SelectControl({ field, title, options }: ChoiceProps<string | null>) {
  const { control, ...row } = useControl(field, { format: value => value ?? '' });
  const { name, value, onChange, ...trigger } = control;

  return (
    <Row {...row} title={title}>
      <Select.Root name={name} value={value} onValueChange={onChange}>
        <Select.Trigger {...trigger} className="box">
          <Select.Value />
        </Select.Trigger>
        <Select.Portal>
          <Select.Content position="popper" className="popup">
            {options.map(option => (
              <Select.Item key={option} value={option}>
                <Select.ItemText>{option}</Select.ItemText>
              </Select.Item>
            ))}
          </Select.Content>
        </Select.Portal>
      </Select.Root>
    </Row>
  );
}

/** Radix has no multiple select. A group of toggles is what it offers for several choices. */
export function MultipleControl({ field, title, options }: ChoiceProps<string[]>) {
  const { control, ...row } = useControl(field);
  const { onChange, ...group } = control;

  return (
    <Row {...row} title={title}>
      <ToggleGroup.Root {...group} onValueChange={onChange} type="multiple" aria-label={title}>
        {options.map(option => (
          <ToggleGroup.Item key={option} value={option}>
            {option}
          </ToggleGroup.Item>
        ))}
      </ToggleGroup.Root>
    </Row>
  );
}

export function CheckboxControl({ field, title }: FieldProps<boolean>) {
  const { control, ...row } = useControl(field);
  const { value, onChange, ...box } = control;

  return (
    <Row {...row} title={title}>
      <Checkbox.Root {...box} checked={value} onCheckedChange={state => onChange(state === true)} className="mark" />
    </Row>
  );
}

export function RadioControl({ field, title, options }: ChoiceProps<string | null>) {
  const { control, ...row } = useControl(field);
  const { onChange, ...group } = control;

  return (
    <Row {...row} title={title}>
      <RadioGroup.Root {...group} onValueChange={onChange} aria-label={title}>
        {options.map(option => (
          <Label.Root key={option} className="choice">
            <RadioGroup.Item value={option} className="mark round" />
            {option}
          </Label.Root>
        ))}
      </RadioGroup.Root>
    </Row>
  );
}

/** Radix has no date picker, so this is the browser's. */
export function DateControl({ field, title }: FieldProps<string | null>) {
  const { control, ...row } = useControl(field, { format: day => day ?? '' });

  return (
    <Row {...row} title={title}>
      <input {...control} type="date" className="box" />
    </Row>
  );
}
