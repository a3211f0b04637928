import type { Angle } from '@qnscd/simulator';

/** `offset + Σ scale · θ[parameter]`, with a nonzero scale for each parameter in `scales`. */
export interface Affine {
  readonly offset: number;
  readonly scales: ReadonlyMap<number, number>;
}

const NONE: ReadonlyMap<number, number> = /* @__PURE__ */ new Map();

export const constant = (offset: number): Affine => ({ offset, scales: NONE });

export const input = (parameter: number): Affine => ({
  offset: 0,
  scales: new Map([[parameter, 1]]),
});

export const isConstant = (value: Affine): boolean => value.scales.size === 0;

/** Applies a linear function to the offset and to each scale. */
export function scaled(value: Affine, by: (coefficient: number) => number): Affine {
  const offset = by(value.offset) + 0;
  if (isConstant(value)) return constant(offset);
  const scales = [...value.scales].map(([parameter, scale]) => [parameter, by(scale)] as const);
  return { offset, scales: new Map(scales.filter(([, scale]) => scale !== 0)) };
}

/** `a + sign · b`. */
export function added(a: Affine, b: Affine, sign: number): Affine {
  const offset = a.offset + sign * b.offset;
  if (isConstant(b)) return { offset, scales: a.scales };
  const scales = new Map(a.scales);
  for (const [parameter, scale] of b.scales) {
    const sum = (scales.get(parameter) ?? 0) + sign * scale;
    if (sum === 0) scales.delete(parameter);
    else scales.set(parameter, sum);
  }
  return { offset, scales };
}

/** Angles of one parameter each, whose sum is the value. */
export function toAngles({ offset, scales }: Affine): Angle[] {
  if (scales.size === 0) return [offset];
  return [...scales].map(([parameter, scale], k) => ({ parameter, scale, offset: k ? 0 : offset }));
}
