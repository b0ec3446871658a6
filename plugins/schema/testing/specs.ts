// Random schemas, described apart from any library, and values that mostly fit them.

/** Returns an integer from 0 up to, and not including, `count`. */
export type Draw = (count: number) => number;

export type Path = (string | number)[];

const WRAPPERS = ['optional', 'nullable', 'required', 'readonly', 'lazy', 'transform', 'preprocess', 'brand'] as const;

export type Spec =
  | { kind: 'text' | 'count' | 'anything' }
  | { kind: 'literal'; value: string | boolean }
  | { kind: 'object'; shape: Record<string, Spec>; otherKeys: 'strip' | 'strict' | 'loose' | 'text' }
  | { kind: 'array'; element: Spec; limit: 'min' | 'max' | 'length' | undefined }
  | { kind: 'record'; element: Spec; hasLongKeys: boolean }
  | { kind: 'tuple' | 'union' | 'tagged' | 'intersection' | 'pipe'; parts: [Spec, Spec] }
  | { kind: (typeof WRAPPERS)[number]; inner: Spec }
  | { kind: 'default' | 'prefault' | 'catch'; inner: Spec; value: unknown }
  | { kind: 'refine'; inner: Spec; path: Path; aborts: boolean; isAsync: boolean; after?: (input: any) => void };

/** An input that a refinement has kept, and what it held at the time. */
export interface Kept {
  input: unknown;
  text: string;
}

export const KEYS = ['name', 'city', 'rooms', '7'];

export function oneOf<const T>(draw: Draw, choices: readonly T[]): T {
  return choices[draw(choices.length)]!;
}

/** The test of every refinement. Nearly any edit under it can change its answer, and the order of keys cannot. */
export function passes(value: unknown): boolean {
  return (JSON.stringify(value) ?? '').length % 2 === 0;
}

export function drawSchema(draw: Draw, mayBeAsync = false): Spec {
  function object(depth: number, tag?: string): Spec {
    const shape = Object.fromEntries(KEYS.filter(() => draw(5) < 3).map(key => [key, any(depth - 1)]));

    return {
      kind: 'object',
      shape: tag ? { type: { kind: 'literal', value: tag }, ...shape } : shape,
      otherKeys: oneOf(draw, ['strip', 'strip', 'strict', 'loose', 'text']),
    };
  }

  function bare(depth: number): Spec {
    const kind = oneOf(draw, [
      ...(['text', 'text', 'count', 'anything', 'literal'] as const),
      ...(depth > 0 ? (['object', 'object', 'object', 'array', 'array', 'array', 'array', 'record'] as const) : []),
      ...(depth > 0 ? (['tuple', 'union', 'tagged', 'intersection'] as const) : []),
    ]);

    switch (kind) {
      case 'literal':
        return { kind, value: oneOf(draw, ['Oslo', true]) };
      case 'object':
        return object(depth);
      case 'array':
        return { kind, element: any(depth - 1), limit: oneOf(draw, [undefined, 'min', 'max', 'length']) };
      case 'record':
        return { kind, element: any(depth - 1), hasLongKeys: !draw(3) };
      case 'tuple':
      case 'union':
        return { kind, parts: [any(depth - 1), any(depth - 1)] };
      case 'tagged':
        return { kind: oneOf(draw, ['tagged', 'union']), parts: [object(depth, 'card'), object(depth, 'cash')] };
      case 'intersection':
        return {
          kind,
          parts: [object(1), { kind: 'object', shape: { floor: { kind: 'count' } }, otherKeys: 'strip' }],
        };
      default:
        return { kind };
    }
  }

  function wrap(inner: Spec): Spec {
    if (draw(5) < 3) {
      return inner;
    }
    const kind = oneOf(draw, [
      ...WRAPPERS,
      'default',
      'prefault',
      'catch',
      'pipe',
      'refine',
      'refine',
      'refine',
      'refine',
    ]);

    switch (kind) {
      case 'default':
      case 'prefault':
      case 'catch':
        return wrap({ kind, inner, value: drawValue(draw, inner) ?? 'Oslo' });
      case 'pipe':
        return wrap({ kind, parts: [inner, refined({ kind: 'anything' })] });
      case 'refine':
        return wrap(refined(inner));
      default:
        return wrap({ kind, inner });
    }
  }

  function refined(inner: Spec): Spec {
    const path = oneOf<Path>(draw, [[], [], ['name'], ['city', 'name'], inner.kind === 'array' ? [0] : []]);
    return { kind: 'refine', inner, path, aborts: !draw(4), isAsync: mayBeAsync && !draw(2) };
  }

  const any = (depth: number): Spec => wrap(bare(depth));

  return wrap(object(3));
}

/** The same schema, whose refinements keep their input, or change it, once they have judged it. */
export function withHabit(spec: Spec, habit: 'none' | 'keeps' | 'mutates', kept: Kept[]): Spec {
  const copy: Spec = structuredClone(spec);

  JSON.stringify(copy, (_, part) => {
    if (part?.kind === 'refine' && habit === 'keeps') {
      part.after = (input: unknown) => kept.push({ input, text: JSON.stringify(input) });
    } else if (part?.kind === 'refine' && habit === 'mutates') {
      part.after = (input: unknown) => mutate(part.inner, input);
    }
    return part;
  });
  return copy;
}

/** Changes only the containers that the parse has made, so that the form's own value stays. */
function mutate(spec: Spec, input: any): void {
  if (spec.kind === 'array' && Array.isArray(input)) {
    input.forEach(row => mutate(spec.element, row));
    input.push(77);
  } else if (spec.kind === 'object' && input?.constructor === Object) {
    Object.entries(spec.shape).forEach(([key, child]) => mutate(child, input[key]));
    input.seen = `${input.seen ?? ''}x`;
  }
}

export function drawValue(draw: Draw, spec: Spec): unknown {
  if (draw(14) === 13) {
    return oneOf(draw, [undefined, null, 'Ada', 3, {}, []]);
  }
  switch (spec.kind) {
    case 'text':
    case 'anything':
      return oneOf(draw, ['', 'A', 'Ada', 'Oslo']);
    case 'count':
      return oneOf(draw, [0, 2, 12]);
    case 'literal':
      return draw(4) ? spec.value : 'Bergen';
    case 'object': {
      const entries = Object.entries(spec.shape).filter(() => draw(7) < 6);
      const value = Object.fromEntries(entries.map(([key, child]) => [key, drawValue(draw, child)]));
      return draw(5) < 4 ? value : { ...value, note: oneOf(draw, ['', 'Late arrival']) };
    }
    case 'array':
      return Array.from({ length: draw(4) }, () => drawValue(draw, spec.element));
    case 'record':
      return Object.fromEntries(KEYS.filter(() => draw(2)).map(key => [key, drawValue(draw, spec.element)]));
    case 'tuple':
      return spec.parts.map(part => drawValue(draw, part));
    case 'union':
    case 'tagged':
      return drawValue(draw, oneOf(draw, spec.parts));
    case 'intersection':
    case 'pipe':
      return drawValue(draw, spec.parts[0]);
    default:
      return drawValue(draw, spec.inner);
  }
}

/** The paths of all that a value holds, and of some keys that it lacks. */
export function pathsOf(value: unknown, path: Path = []): Path[] {
  if (Array.isArray(value)) {
    return [path, ...value.flatMap((row, index) => pathsOf(row, [...path, index]))];
  }
  if (typeof value !== 'object' || value === null) {
    return value === undefined ? [path, [...path, 'name']] : [path];
  }
  const keys = new Set([...Object.keys(value), 'name', 'city', 'note']);
  return [path, ...[...keys].flatMap(key => pathsOf((value as Record<string, unknown>)[key], [...path, key]))];
}
