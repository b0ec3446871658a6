import { type Branch, optionsOf, type Shape } from '../jsonSchema/shape.js';

/** What the schema says of a field's value. A member that does not apply is left out. */
export interface Hints {
  /** The fewest characters of a text, or items of a list. */
  readonly minLength?: number;
  /** The most characters of a text, or items of a list. */
  readonly maxLength?: number;
  readonly min?: number;
  readonly max?: number;
  readonly step?: number;
  /** A regular expression, as the schema has it. */
  readonly pattern?: string;
  /** All the values that the field, or each item of a list, may have. */
  readonly options?: readonly any[];
}

/** The hints that hold in each branch that the value may have. */
export function hintsOf(shape: Shape, typeOfValue: () => string): Hints {
  const options = optionsOf(shape);

  if (options) {
    return options.every(option => typeof option === 'boolean') ? {} : { options };
  }
  // A literal beside an open type, as in "an email or empty text", limits nothing.
  const open = shape.filter(branch => branch.kind !== 'null' && !branch.keywords.enum);
  const typed = open.length > 1 ? open.filter(branch => branch.kind === typeOfValue()) : open;
  const [first = {}, ...others] = (typed.length ? typed : open).map(hintsOfBranch);

  return Object.fromEntries(
    Object.entries(first).filter(
      ([name, hint]) => hint !== undefined && others.every(other => `${other[name as keyof Hints]}` === `${hint}`)
    )
  );
}

function hintsOfBranch(branch: Branch): Partial<Record<keyof Hints, unknown>> {
  const { type, minimum = -Infinity, maximum = Infinity, multipleOf, ...keywords } = branch.keywords;
  const { exclusiveMinimum: above = -Infinity, exclusiveMaximum: below = Infinity } = keywords;

  if (branch.isList) {
    const options = branch.tupleLength ? undefined : optionsOf(branch.at(0));

    return { minLength: keywords.minItems, maxLength: keywords.maxItems, options };
  }
  if (branch.kind === 'string') {
    return { minLength: keywords.minLength, maxLength: keywords.maxLength, pattern: keywords.pattern };
  }
  if (type === 'integer') {
    const min = Math.max(Math.ceil(minimum), Math.floor(above) + 1);
    const max = Math.min(Math.floor(maximum), Math.ceil(below) - 1);

    return { min: ownBound(min), max: ownBound(max), step: multipleOf ?? 1 };
  }
  return { min: ownBound(Math.max(minimum, above)), max: ownBound(Math.min(maximum, below)), step: multipleOf };
}

/** zod bounds every integer by the safe range, which is nothing to tell a person. */
function ownBound(bound: number): number | undefined {
  return Math.abs(bound) < Number.MAX_SAFE_INTEGER ? bound : undefined;
}
