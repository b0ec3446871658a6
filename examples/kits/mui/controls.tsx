import { Checkbox, FormControl, FormControlLabel, FormHelperText, FormLabel } from '@mui/material';
import { MenuItem, Radio, RadioGroup, TextField } from '@mui/material';
import { DatePicker } from '@mui/x-date-pickers/DatePicker';
import { formatISO, parseISO } from 'date-fns';
import type { Issue } from 'fieldtree/plugins';
import { useControl, type UseControlResult } from 'fieldtree/react';
import type { ChoiceProps, FieldProps } from '../shared/props.ts';

function errorProps({ message, error }: Omit<UseControlResult<unknown, Issue>, 'control'>) {
  return { error: !!error, helperText: <span {...message}>{error?.message ?? '\u00a0'}</span> };
}

export function TextControl({ field, title }: FieldProps<string>) {
  const { control, ...state } = useControl(field);

  return <TextField {...control} label={title} {...errorProps(state)} />;
}

export function NumberControl({ field, title }: FieldProps<number | null>) {
  const { control, ...state } = useControl(field, { format: value => value ?? '' });

  return <TextField {...control} type="number" label={title} {...errorProps(state)} />;
}

export function SelectControl({ field, title, options }: ChoiceProps<string | null>) {
  const { control, ...state } = useControl(field, { format: value => value ?? '' });

  return (
    <TextField {...control} select label={title} {...errorProps(state)}>
      {options.map(option => (
        <MenuItem key={option} value={option}>
          {option}
        </MenuItem>
      ))}
    </TextField>
  );
}

export function MultipleControl({ field, title, options }: ChoiceProps<string[]>) {
  const { control, ...state } = useControl(field);
  const slotProps = { select: { multiple: true } };

  return (
    <TextField {...control} select slotProps={slotProps} label={title} {...errorProps(state)}>
      {options.map(option => (
        <MenuItem key={option} value={option}>
          {option}
        </MenuItem>
      ))}
    </TextField>
  );
}

export function CheckboxControl({ field, title }: FieldProps<boolean>) {
  const { control, message, error } = useControl(field);

  return (
    <FormControl error={!!error} disabled={control.disabled}>
      <FormControlLabel label={title} control={<Checkbox {...control} checked={control.value} />} />
      <FormHelperText {...message}>{error?.message ?? ' '}</FormHelperText>
    </FormControl>
  );
}

export function RadioControl({ field, title, options }: ChoiceProps<string | null>) {
  const { control, message, error } = useControl(field);

  return (
    <FormControl error={!!error} disabled={control.disabled}>
      <FormLabel component="span">{title}</FormLabel>
      <RadioGroup {...control} row aria-label={title}>
        {options.map(option => (
          <FormControlLabel key={option} value={option} label={option} control={<Radio />} />
        ))}
      </RadioGroup>
      <FormHelperText {...message}>{error?.message ?? ' '}</FormHelperText>
    </FormControl>
  );
}

export function DateControl({ field, title }: FieldProps<string | null>) {
  const { control, ...state } = useControl(field, {
    format: day => (day ? parseISO(day) : null),
    parse: date => formatISO(date, { representation: 'date' }),
  });
  const { onBlur } = control;

  return (
    <DatePicker
      {...control}
      label={title}
      slotProps={{ textField: { onBlur, ...errorProps(state) }, openPickerButton: { onBlur } }}
    />
  );
}
