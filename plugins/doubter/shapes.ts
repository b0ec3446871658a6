// Walking doubter's shapes. Its own `at` stops at optional, nullable, catch, readonly and convert.

import {
  type AnyShape,
  ArrayShape,
  CatchShape,
  DenyShape,
  ExcludeShape,
  LazyShape,
  ObjectShape,
  PipeShape,
  ReadonlyShape,
  ReplaceShape,
  UnionShape,
} from 'doubter/core';
import type { Container } from '../../core/containers.js';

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

/** The key for which every branch of a union of objects allows only constants. */
export function discriminatorOf(shape: AnyShape | null): string | undefined {
  const union = shape && unwrap(shape);
  const branches: AnyShape[] = union instanceof UnionShape ? union.shapes : [];

  if (branches.every(branch => branch instanceof ObjectShape)) {
    // `inputs` lists a constant as itself, and any other input as an object that stands for its type.
    const isConstant = (input: unknown): boolean => Object(input) !== input;
    return branches[0]?.keys.find((key: string) => branches.every(branch => branch.at(key)?.inputs.every(isConstant)));
  }
  return undefined;
}

export function narrow(shape: AnyShape, container: Container, key: any): AnyShape | null | undefined {
  // No edit of a row can change the outcome of a check of length.
  if (shape.operations.some(({ type }) => type !== 'array.min' && type !== 'array.max')) {
    return undefined;
  }
  if (Array.isArray(container) && shape instanceof ArrayShape) {
    const fits = shape.operations.every(({ type, param }) =>
      type === 'array.min' ? container.length >= param : container.length <= param
    );
    return fits && !shape.headShapes.length ? (shape.restShape ?? undefined) : undefined;
  }
  if (shape.operations.length) {
    return undefined;
  }
  if (!Array.isArray(container) && shape instanceof ObjectShape && typeof key === 'string') {
    return Object.hasOwn(shape.propShapes, key) ? shape.propShapes[key] : undefined;
  }
  const isTransparent =
    shape instanceof LazyShape ||
    shape instanceof ReadonlyShape ||
    (shape instanceof ReplaceShape && Object(shape.inputValue) !== shape.inputValue);

  return isTransparent ? narrow(innerShapeOf(shape)!, container, key) : undefined;
}
