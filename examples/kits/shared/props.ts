import type { FormField } from 'fieldtree/plugins';

export interface FieldProps<Value> {
  field: FormField<Value>;
  title: string;
}

export interface ChoiceProps<Value> extends FieldProps<Value> {
  options: string[];
}
