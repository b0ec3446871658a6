// Walking doubter's shapes. Its own `at` stops at optional, nullable, catch, readonly and convert.

import {
  type AnyShape,
  ArrayShape,
  CatchShape,
  DenyShape,
  ExcludeShape,
  LazyShape,
  ObjectShape,
  type Operation,
  PipeShape,
  ReadonlyShape,
  RecordShape,
  ReplaceShape,
  Shape,
  UnionShape,
} from 'doubter/core';
import type { Parsed, Split } from '../schema/dialect.js';
import { memoized } from '../schema/memoized.js';

/** The shape that is given the same input, if this one only wraps another. */
function innerShapeOf(shape: AnyShape): AnyShape | undefined {
  if (shape instanceof LazyShape) {
    return shape.providedShape;
  }
  if (shape instanceof PipeShape) {
    return shape.inputShape;
  }
  const wrappers = [ReplaceShape, DenyShape, CatchShape, ExcludeShape, ReadonlyShape];
  return wrappers.some(wrapper => shape instanceof wrapper) ? (shape as ReadonlyShape<AnyShape>).baseShape : undefined;
}

function unwrap(shape: AnyShape): AnyShape {
  const inner = innerShapeOf(shape);
  return inner ? unwrap(inner) : shape;
}

/** The shape that describes the value at a path, or null. */
export function shapeAt(root: AnyShape, path: readonly unknown[]): AnyShape | null {
  return path.reduce<AnyShape | null>((shape, key) => shape && unwrap(shape).at(key), root);
}

/** The key whose constants tell all branches of a union of objects apart. */
export function discriminatorOf(shape: AnyShape | null): string | undefined {
  const union = shape && unwrap(shape);
  const branches: AnyShape[] = union instanceof UnionShape ? union.shapes : [];

  if (!branches.every(branch => branch instanceof ObjectShape)) {
    return undefined;
  }
  return branches[0]?.keys.find((key: string) => {
    // `inputs` lists a constant as itself, and any other input as an object that stands for its type.
    const inputs = branches.flatMap(branch => branch.propShapes[key]?.inputs ?? [{}]);
    return inputs.every(isPrimitive) && new Set(inputs).size === inputs.length;
  });
}

function isPrimitive(value: unknown): boolean {
  return Object(value) !== value;
}

let shapeOfAnything: AnyShape | undefined;

/** Takes any value as it is. It is made on first use, since Jest must be able to load this module without doubter. */
const anything = (): AnyShape => (shapeOfAnything ??= new Shape());

export function split(shape: AnyShape, length: number | undefined): Split<AnyShape> | undefined {
  const isTransparent =
    shape instanceof LazyShape ||
    shape instanceof PipeShape ||
    shape instanceof ReadonlyShape ||
    (shape instanceof DenyShape && isPrimitive(shape.deniedValue)) ||
    (shape instanceof ReplaceShape && isPrimitive(shape.inputValue));

  const children = isTransparent ? split(innerShapeOf(shape)!, length) : splitContainer(shape, length);

  if (!children) {
    return undefined;
  }
  if (children.refinement || shape instanceof PipeShape || !shape.operations.every(op => holdsForLength(op, length))) {
    return { ...children, refinement: refinementOf(shape) };
  }
  return shape instanceof ReadonlyShape ? { ...children, isReadonly: true } : children;
}

function splitContainer(shape: AnyShape, length: number | undefined): Split<AnyShape> | undefined {
  if (length !== undefined) {
    const rest = shape instanceof ArrayShape && !shape.headShapes.length && shape.restShape;
    return rest ? { schemaAt: () => rest } : undefined;
  }
  if (shape instanceof RecordShape) {
    const isAnyKey = shape.keysShape.constructor === Shape && !shape.keysShape.operations.length;
    return isAnyKey ? { schemaAt: () => shape.valuesShape } : undefined;
  }
  if (shape instanceof ObjectShape) {
    const other = shape.restShape ?? { preserved: anything(), stripped: null, exact: undefined }[shape.keysMode];
    return { shape: shape.propShapes, schemaAt: key => shape.propShapes[key] ?? other };
  }
  return undefined;
}

// No edit of a row can change the outcome of a check of length that passes.
function holdsForLength({ type, param }: Operation, length: number | undefined): boolean {
  return length !== undefined && (type === 'array.min' ? length >= param : type === 'array.max' && length <= param);
}

/** The same shape, whose container takes what its children gave in place of parsing them. */
const refinementOf: (shape: AnyShape) => AnyShape = memoized((shape: AnyShape) => {
  const inner = innerShapeOf(shape);
  const { operations } = shape;

  if (!inner) {
    return Object.assign(new Shape(), { operations, _apply: applyOperations });
  }
  const rest = refinementOf(inner);

  if (shape instanceof LazyShape) {
    return Object.assign(new PipeShape(rest, anything()), { operations });
  }
  return Object.assign(shape.annotate({}), { baseShape: rest, inputShape: rest });
});

function applyOperations(this: any, children: Parsed, options: unknown): unknown {
  return this._applyOperations(children, children.output, options, children.issues.length ? children.issues : null);
}
