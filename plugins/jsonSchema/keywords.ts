/** What JSON cannot hold, and a form can. The converters of schema libraries are asked to mark these. */
export type NativeType = 'date' | 'bigint' | 'file' | 'set' | 'map';

export const NATIVE_TYPE = 'x-native-type';

export type Subschema = Keywords | boolean;

/** The keywords of JSON Schema that are read here, from draft 7 and draft 2020-12. */
export interface Keywords {
  $ref?: string;
  allOf?: Subschema[];
  anyOf?: Subschema[];
  oneOf?: Subschema[];
  not?: Subschema;
  type?: string | string[];
  nullable?: boolean;
  const?: unknown;
  enum?: unknown[];
  default?: unknown;
  [NATIVE_TYPE]?: NativeType;

  format?: string;
  pattern?: string;
  minLength?: number;
  maxLength?: number;

  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;

  properties?: Record<string, Subschema>;
  required?: string[];
  additionalProperties?: Subschema;
  patternProperties?: Record<string, Subschema>;
  propertyNames?: Subschema;

  items?: Subschema | Subschema[];
  prefixItems?: Subschema[];
  additionalItems?: Subschema;
  minItems?: number;
  maxItems?: number;
}
