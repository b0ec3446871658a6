/** @jsxImportSource solid-js */
import { NumberParser } from '@internationalized/number';
import { Checkbox } from '@kobalte/core/checkbox';
import { NumberField } from '@kobalte/core/number-field';
import { RadioGroup } from '@kobalte/core/radio-group';
import { Select, type SelectRootItemComponentProps } from '@kobalte/core/select';
import { TextField } from '@kobalte/core/text-field';
import { useControl } from 'fieldtree/solid';
import { For } from 'solid-js';
import type { ChoiceProps, FieldProps } from '../shared/props.ts';

export function TextControl(props: FieldProps<string>) {
  const { control, message, error } = useControl(() => props.field);

  return (
    <TextField {...control} validationState={error() ? 'invalid' : 'valid'} class="field">
      <TextField.Label>{props.title}</TextField.Label>
      <TextField.Input class="box" />
      <TextField.ErrorMessage {...message} forceMount class="error">
        {error()?.message}
      </TextField.ErrorMessage>
    </TextField>
  );
}

export function NumberControl(props: FieldProps<number | null>) {
  const { control, message, error } = useControl(() => props.field, {
    format: value => value?.toLocaleString(navigator.language) ?? '',
    parse: text => new NumberParser(navigator.language).parse(text),
  });

  return (
    <NumberField {...control} validationState={error() ? 'invalid' : 'valid'} class="field">
      <NumberField.Label>{props.title}</NumberField.Label>
      <NumberField.Input class="box" />
      <NumberField.ErrorMessage {...message} forceMount class="error">
        {error()?.message}
      </NumberField.ErrorMessage>
    </NumberField>
  );
}

function Option(props: SelectRootItemComponentProps<string>) {
  return (
    <Select.Item item={props.item}>
      <Select.ItemLabel>{props.item.rawValue}</Select.ItemLabel>
    </Select.Item>
  );
}

function SelectParts(props: { title: string }) {
  return (
    <>
      <Select.Label>{props.title}</Select.Label>
      <Select.Trigger class="box">
        <Select.Value<string>>{state => state.selectedOptions().join(', ')}</Select.Value>
      </Select.Trigger>
      <Select.Portal>
        <Select.Content class="popup">
          <Select.Listbox />
        </Select.Content>
      </Select.Portal>
    </>
  );
}

export function SelectControl(props: ChoiceProps<string | null>) {
  const { control, message, error } = useControl(() => props.field);

  return (
    <Select<string>
      {...control}
      validationState={error() ? 'invalid' : 'valid'}
      options={props.options}
      itemComponent={Option}
      class="field"
    >
      <SelectParts title={props.title} />
      <Select.ErrorMessage {...message} forceMount class="error">
        {error()?.message}
      </Select.ErrorMessage>
    </Select>
  );
}

export function MultipleControl(props: ChoiceProps<string[]>) {
  const { control, message, error } = useControl(() => props.field);

  return (
    <Select<string>
      {...control}
      multiple
      validationState={error() ? 'invalid' : 'valid'}
      options={props.options}
      itemComponent={Option}
      class="field"
    >
      <SelectParts title={props.title} />
      <Select.ErrorMessage {...message} forceMount class="error">
        {error()?.message}
      </Select.ErrorMessage>
    </Select>
  );
}

export function CheckboxControl(props: FieldProps<boolean>) {
  const { control, message, error } = useControl(() => props.field);

  return (
    <Checkbox {...control} value="on" checked={control.value} validationState={error() ? 'invalid' : 'valid'}>
      <div class="choice">
        <Checkbox.Input />
        <Checkbox.Control class="mark" />
        <Checkbox.Label>{props.title}</Checkbox.Label>
      </div>
      <Checkbox.ErrorMessage {...message} forceMount class="error">
        {error()?.message}
      </Checkbox.ErrorMessage>
    </Checkbox>
  );
}

export function RadioControl(props: ChoiceProps<string | null>) {
  const { control, message, error } = useControl(() => props.field, { format: value => value ?? '' });

  return (
    <RadioGroup {...control} validationState={error() ? 'invalid' : 'valid'} class="field">
      <RadioGroup.Label>{props.title}</RadioGroup.Label>
      <For each={props.options}>
        {option => (
          <RadioGroup.Item value={option} class="choice">
            <RadioGroup.ItemInput />
            <RadioGroup.ItemControl class="mark round" />
            <RadioGroup.ItemLabel>{option}</RadioGroup.ItemLabel>
          </RadioGroup.Item>
        )}
      </For>
      <RadioGroup.ErrorMessage {...message} forceMount class="error">
        {error()?.message}
      </RadioGroup.ErrorMessage>
    </RadioGroup>
  );
}

/** Kobalte has no date picker, so this is the browser's. */
export function DateControl(props: FieldProps<string | null>) {
  const { control, message, error } = useControl(() => props.field, { format: day => day ?? '' });

  return (
    <TextField {...control} validationState={error() ? 'invalid' : 'valid'} class="field">
      <TextField.Label>{props.title}</TextField.Label>
      <TextField.Input type="date" class="box" />
      <TextField.ErrorMessage {...message} forceMount class="error">
        {error()?.message}
      </TextField.ErrorMessage>
    </TextField>
  );
}
