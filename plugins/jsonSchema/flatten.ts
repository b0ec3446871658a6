// Rewrites a schema as a list of alternatives, each of one type and with no reference or combinator at its top.

import type { Keywords, Subschema } from './keywords.js';

const LOWER_BOUNDS = ['minLength', 'minimum', 'exclusiveMinimum', 'minItems'] as const;
const UPPER_BOUNDS = ['maxLength', 'maximum', 'exclusiveMaximum', 'maxItems'] as const;

/** `entered` holds the references on the way here. One that leads back to itself adds no alternative. */
export function flatten(schema: Subschema, document: Keywords, entered: readonly string[] = []): Keywords[] {
  if (typeof schema === 'boolean') {
    return schema ? [{}] : [];
  }
  const { $ref, allOf = [], anyOf, oneOf, not, nullable, ...own } = schema;

  if ((not && !Object.keys(not).length) || ($ref && entered.includes($ref))) {
    return [];
  }
  const expand = (part: Subschema): Keywords[] => flatten(part, document, entered);
  const parts = [
    $ref ? flatten(resolve($ref, document), document, [...entered, $ref]) : undefined,
    ...allOf.map(expand),
    anyOf?.flatMap(expand),
    oneOf?.flatMap(expand),
  ];
  const alternatives = parts.reduce<Keywords[]>(
    (all, part) => (part ? all.flatMap(a => part.flatMap(b => intersect(a, b))) : all),
    splitByType(own)
  );
  return nullable ? [...alternatives, { type: 'null' }] : alternatives;
}

function resolve(reference: string, document: Keywords): Subschema {
  const [base, ...keys] = reference.split('/');
  const unescape = (key: string): string => key.replaceAll('~1', '/').replaceAll('~0', '~');
  const target = keys.map(unescape).reduce((at: any, key) => at?.[key] ?? at?.[decodeURIComponent(key)], document);

  if (base !== '#' || target === undefined) {
    throw new TypeError(`The JSON Schema refers to "${reference}", which is not a part of it`);
  }
  return target;
}

function splitByType({ const: only, ...keywords }: Keywords): Keywords[] {
  const options = only === undefined ? keywords.enum : [only];

  if (options) {
    return [...new Set(options.map(typeOf))].map(type => ({
      ...keywords,
      type,
      enum: options.filter(option => typeOf(option) === type),
    }));
  }
  const type = keywords.type ?? (keywords.properties ? 'object' : keywords.items ? 'array' : undefined);

  return type ? [type].flat().map(type => ({ ...keywords, type })) : [keywords];
}

function typeOf(value: unknown): string {
  return value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
}

/** The alternative that holds both, or none. */
function intersect(a: Keywords, b: Keywords): Keywords[] {
  const both = { ...a, ...b };

  if (a.type && b.type && a.type !== b.type) {
    if (![a, b].every(({ type }) => type === 'number' || type === 'integer')) {
      return [];
    }
    both.type = 'integer';
  }
  for (const name of [...LOWER_BOUNDS, ...UPPER_BOUNDS]) {
    if (a[name] !== undefined && b[name] !== undefined) {
      both[name] = (LOWER_BOUNDS.some(bound => bound === name) ? Math.max : Math.min)(a[name], b[name]);
    }
  }
  if (a.enum && b.enum) {
    both.enum = a.enum.filter(option => b.enum!.includes(option));
  }
  if (a.required && b.required) {
    both.required = [...a.required, ...b.required];
  }
  if (a.properties && b.properties) {
    const shared = Object.keys(a.properties).filter(key => Object.hasOwn(b.properties!, key));
    const merged = shared.map(key => [key, { allOf: [a.properties![key], b.properties![key]] }]);

    both.properties = { ...a.properties, ...b.properties, ...Object.fromEntries(merged) };
  }
  return both.enum?.length === 0 ? [] : [both];
}
