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
import type { Step } from '../schema/dialect.js';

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

export function narrow(shape: AnyShape, step: Step): AnyShape | null | undefined {
  const { key, length, isPresent, options } = step;

  // Where a parse stops at the first issue, every field depends on those before it.
  if (options?.isEarlyReturn || !shape.operations.every(operation => holdsForLength(operation, length))) {
    return undefined;
  }
  const isTransparent =
    shape instanceof LazyShape ||
    shape instanceof ReadonlyShape ||
    (shape instanceof DenyShape && isPrimitive(shape.deniedValue)) ||
    (shape instanceof ReplaceShape && isPrimitive(shape.inputValue));

  if (isTransparent) {
    return narrow(innerShapeOf(shape)!, step);
  }
  if (length) {
    return shape instanceof ArrayShape && !shape.headShapes.length ? (shape.restShape ?? undefined) : undefined;
  }
  if (shape instanceof RecordShape) {
    const isAnyKey = shape.keysShape.constructor === Shape && !shape.keysShape.operations.length;
    return isAnyKey && isPresent ? shape.valuesShape : undefined;
  }
  if (shape instanceof ObjectShape) {
    return shape.propShapes[key] ?? (shape.restShape || shape.keysMode === 'exact' ? undefined : null);
  }
  return undefined;
}

// No edit of a row can change the outcome of a check of length that passes.
function holdsForLength({ type, param }: Operation, length: number | undefined): boolean {
  return !!length && (type === 'array.min' ? length >= param : type === 'array.max' && length <= param);
}
