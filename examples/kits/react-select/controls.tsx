import { useControl } from 'fieldtree/react';
import Select from 'react-select';
import type { ChoiceProps } from '../shared/props.ts';

const toOption = (value: string) => ({ value, label: value });

export function SelectControl({ field, title, options }: ChoiceProps<string | null>) {
  const { control, label, message, error } = useControl(field, {
    format: value => (value === null ? null : toOption(value)),
    parse: option => option.value,
  });
  const { id, disabled, ...props } = control;

  return (
    <div className="field">
      <label {...label}>{title}</label>
      <Select {...props} inputId={id} isDisabled={disabled} options={options.map(toOption)} isClearable />
      <span {...message} className="error">
        {error?.message}
      </span>
    </div>
  );
}

export function MultipleControl({ field, title, options }: ChoiceProps<string[]>) {
  const { control, label, message, error } = useControl(field, {
    format: (values): readonly { value: string }[] => values.map(toOption),
    parse: chosen => chosen.map(option => option.value),
  });
  const { id, disabled, ...props } = control;

  return (
    <div className="field">
      <label {...label}>{title}</label>
      <Select {...props} inputId={id} isDisabled={disabled} options={options.map(toOption)} isMulti />
      <span {...message} className="error">
        {error?.message}
      </span>
    </div>
  );
}
