import { computed, type ReadonlySignal, untracked } from '@preact/signals-core';
import { expectArgument } from '../../core/calls/index.js';
import { defineHideableProperties, injectorOf } from '../../core/plugin/index.js';
import { baseline, derived, type FieldNode, onWrite, slot, trackValue } from '../../core/tree/index.js';
import type { PluginInjector } from '../../core/types/index.js';
import { deepEqual } from '../../core/values/index.js';
import { isAbsent } from '../absence/isAbsent.js';
import { controlTraits } from '../elements/traits.js';
import { takesEmpty, takesEmptyText, takesNull } from '../jsonSchema/empty.js';
import type { Branch, Shape } from '../jsonSchema/shape.js';
import { type JsonSchema, shapeOf } from '../jsonSchema/shapeOf.js';
import { currentSchema } from '../schema/formSchema.js';
import { schemaVerdict } from '../schema/verdict.js';
import { placeOf, replaced, rootShape } from './fieldShape.js';
import { type Hints, hintsOf } from './hints.js';

/** The members that `hintsPlugin` adds. */
export interface HintsPlugin {
  /** Whether leaving this field empty would fail. */
  readonly isRequired: boolean;

  /** The limits and options that the schema has for this field. */
  readonly hints: Hints;
}

/**
 * Tells each field what the schema asks of it.
 *
 * @param source For a schema that offers no Standard JSON Schema: its JSON Schema, or a function that makes that.
 */
export function hintsPlugin(source?: JsonSchema | ((schema: any) => JsonSchema)): PluginInjector<HintsPlugin> {
  expectArgument(source === undefined || Object(source) === source, 'hintsPlugin', 'a JSON Schema', source);

  // A schema of ArkType's is a function too.
  const isConverter = typeof source === 'function' && !('~standard' in source);

  return injectorOf(form => {
    rootShape(form).current = computed(() => {
      const schema = currentSchema(form);
      const jsonSchema = isConverter ? schema && source(schema) : source;

      return schema || jsonSchema ? shapeOf(schema, jsonSchema, 'hintsPlugin') : [];
    });
    controlTraits(form).isRequired = isRequired;
    defineHideableProperties(form.members, { isRequired, hints: node => hints(node).value });
    onWrite.listen(form, ({ changed }) => changed.forEach(replaced.notify));
  });
}

const requirement = /* @__PURE__ */ derived(node => {
  const { shape, mayBeMissing, isUnderUnset } = placeOf(node);

  if (shape.length === 0 || isUnderUnset || isAbsent(node)) {
    return false;
  }
  return (!mayBeMissing && !takesEmpty(shape)) || startsRefused(node, shape);
});

/** A field that starts as `''` or `null` holds that if it is left empty, whatever else the schema would take. */
function startsRefused(node: FieldNode, shape: Shape): boolean {
  const initial = baseline(node).value;
  const isRefused =
    initial === '' ? !shape.some(takesEmptyText) : initial === null && !takesNull(shape) && !shape.some(isAnything);

  // JSON Schema does not show a step that turns it into something else first.
  return isRefused && (untracked(() => schemaVerdict(node, initial)) ?? 'refused') === 'refused';
}

function isAnything({ kind }: Branch): boolean {
  return kind === 'any';
}

function isRequired(node: FieldNode): boolean {
  return requirement(node).value;
}

const hints = /* @__PURE__ */ slot((node): ReadonlySignal<Hints> => {
  let last: Hints = {};

  return computed(() => {
    const next = hintsOf(placeOf(node).shape, () => typeof trackValue(node));

    return deepEqual(last, next) ? last : (last = next);
  });
});
