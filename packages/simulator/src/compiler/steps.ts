import type { Matrix } from '../matrix';
import type { Angle } from '../operation';

/** `exp(−i·angle·P/2)`. With `x = 0` it is diagonal, and with `z = 0` too a plain phase. */
export interface RotationStep {
  readonly kind: 'rotation';
  readonly controls: number;
  readonly x: number;
  readonly z: number;
  readonly angle: Angle;
  /** In a gradient, whether it need only be probed, since no later step involves its qubits. */
  readonly isLast?: boolean;
}

export interface FlipStep {
  readonly kind: 'flip';
  readonly controls: number;
  readonly x: number;
}

export interface DenseStep {
  readonly kind: 'dense';
  readonly controls: number;
  /** One mask for each qubit of the matrix, the most significant first. */
  readonly targets: readonly number[];
  readonly matrix: Matrix;
}

export interface MeasureStep {
  readonly kind: 'measure';
  readonly x: number;
  readonly z: number;
  readonly bit: number;
  readonly readoutError: readonly [number, number];
}

export interface ChannelStep {
  readonly kind: 'channel';
  readonly targets: readonly number[];
  readonly kraus: readonly Matrix[];
  /** In a stage, how many channels of the same stretch of the circuit come before it. */
  readonly draw?: number;
}

export interface BranchStep {
  readonly kind: 'if';
  readonly bits: readonly number[];
  readonly values: readonly number[];
  readonly steps: readonly Step[];
  readonly otherwise: readonly Step[];
}

export type LinearStep = RotationStep | FlipStep | DenseStep;

/** An operation in the compiler's terms: a few kinds, on masks of basis-index bits. */
export type Step =
  | LinearStep
  | MeasureStep
  | ChannelStep
  | BranchStep
  | { readonly kind: 'reset'; readonly z: number };

export const union = (masks: readonly number[]): number => masks.reduce((a, b) => a | b, 0);

export function bitCount(mask: number): number {
  let count = 0;
  for (; mask; mask &= mask - 1) count++;
  return count;
}

/** The single-bit masks that make up `mask`, the most significant first. */
export function bitsOf(mask: number): number[] {
  const bits: number[] = [];
  for (; mask; mask &= mask - 1) bits.push(mask & -mask);
  return bits.reverse();
}

/** The bits that the step does not commute with Z on. */
export function moved(step: Step): number {
  switch (step.kind) {
    case 'rotation':
    case 'flip':
    case 'measure':
      return step.x;
    case 'reset':
      return step.z;
    case 'if':
      return union([...step.steps, ...step.otherwise].map(support));
    default:
      return union(step.targets);
  }
}

/** All the bits that the step involves. */
export function support(step: Step): number {
  if (step.kind === 'rotation') return step.x | step.z | step.controls;
  if (step.kind === 'flip' || step.kind === 'dense') return moved(step) | step.controls;
  return step.kind === 'measure' ? step.x | step.z : moved(step);
}

/** The cosine and sine of half the angle: exact for multiples of π/2, so H and Z leave no dust. */
export function halfAngle(angle: number): [cos: number, sin: number] {
  const cos = Math.cos(angle / 2);
  const sin = Math.sin(angle / 2);
  const quarters = angle / (Math.PI / 2);
  if (!Number.isInteger(quarters) || Math.abs(quarters) > 16) return [cos, sin];
  if (quarters % 2 === 0) return [Math.round(cos), Math.round(sin)];
  return [Math.sign(cos) * Math.SQRT1_2, Math.sign(sin) * Math.SQRT1_2];
}

/** Multiplies the amplitudes that have all of `controls` by `e^{i·angle}`. */
export function phaseStep(controls: number, angle: number): RotationStep {
  return { kind: 'rotation', controls, x: 0, z: 0, angle: -2 * angle };
}
