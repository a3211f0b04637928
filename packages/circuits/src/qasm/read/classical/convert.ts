/* Casts between classical types, and the checks that every computed number passes. */
import { InputError } from '@qnscd/simulator';
import { LimitError } from '../budget';
import { counted, quoted, type Token } from '../syntax/tokens';
import { added, constant, isConstant, scaled, type Affine } from './affine';
import { isFork, type ComplexNumber, type Diagram, type Leaf } from './diagram';
import {
  bitsOf,
  dataOf,
  isAffine,
  isInteger,
  typeText,
  widthOf,
  wrapped,
  type Arithmetic,
  type Single,
  type Type,
  type Value,
} from './value';

const TURN = 2 * Math.PI;
const MAX_INPUTS_PER_ANGLE = 64;

/** What making an error costs, in tokens. */
export const ERROR_WORK = 20_000;

export const needsValue = ({ tokens }: Arithmetic, what: string, token: Token): InputError =>
  tokens.error(
    `${what} must be a fixed number; it may follow an input only where values are given, with option \`parameters\``,
    token,
  );

export const notFinite = ({ tokens }: Arithmetic, token: Token): InputError =>
  tokens.error(`${quoted(token)} does not give a finite number here`, token);

export const toAffine = (real: Leaf): Affine => (isAffine(real) ? real : constant(real as number));

/** The real number as a leaf, if it is finite. */
export function finite(context: Arithmetic, token: Token, real: number | Affine): number | Affine {
  const value = typeof real !== 'number' && isConstant(real) ? real.offset : real;
  if (typeof value === 'number') {
    if (Number.isFinite(value)) return value + 0;
    throw notFinite(context, token);
  }
  context.budget.spend(value.scales.size - 1);
  if (value.scales.size > MAX_INPUTS_PER_ANGLE)
    throw context.tokens.error(`an angle may add at most ${MAX_INPUTS_PER_ANGLE} inputs`, token);
  if ([value.offset, ...value.scales.values()].every(Number.isFinite)) return value;
  throw notFinite(context, token);
}

/**
 * Applies a function to the values that the operands have together. If it fails for only some
 * outcomes, as a division by a measured number does, then only a run with those outcomes fails.
 */
export function pointwise(
  context: Arithmetic,
  operands: Diagram[],
  apply: (...leaves: Leaf[]) => Leaf,
): Diagram {
  if (!operands.some(isFork)) return apply(...(operands as Leaf[]));
  const { diagrams } = context;
  const failed: Leaf = { re: NaN, im: NaN };
  let failure: InputError | undefined;
  let sample: Leaf | undefined;
  const result = diagrams.map(operands, (...leaves) => {
    try {
      return (sample = apply(...leaves));
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof LimitError) throw error;
      context.budget.spend(ERROR_WORK);
      failure ??= error;
      return failed;
    }
  });
  if (!failure) return result;
  if (sample === undefined) throw failure;
  const where = diagrams.map([result], (leaf) => BigInt(leaf === failed));
  context.failWhere(where, failure.message);
  return diagrams.when(where, sample, result);
}

export function single({ tokens }: Arithmetic, value: Value, token: Token): Single {
  if ('type' in value) return value;
  throw tokens.error(`expected one value at ${quoted(token)}, got an array`, token);
}

/** The leaf of an integer or an angle, which may not follow an input here. */
export function fixed(context: Arithmetic, leaf: Leaf, token: Token): bigint {
  if (typeof leaf === 'bigint') return leaf;
  throw needsValue(context, `the value at ${quoted(token)}`, token);
}

/** The value with each leaf as a real number. An angle is in radians. */
export function realOf(context: Arithmetic, value: Single, token: Token): Diagram {
  const { type } = value;
  if (type.kind === 'float') return dataOf(context, value);
  if (type.kind === 'complex' || type.kind === 'duration')
    throw context.tokens.error(`expected a real number, got a ${type.kind} value`, token);
  return pointwise(context, [dataOf(context, value)], (leaf) => {
    if (typeof leaf !== 'bigint') return leaf;
    const real = type.kind === 'angle' ? (Number(leaf) / 2 ** widthOf(type)) * TURN : Number(leaf);
    return finite(context, token, real);
  });
}

export function complexOf(context: Arithmetic, value: Single, token: Token): Diagram {
  if (value.type.kind === 'complex') return dataOf(context, value);
  return pointwise(context, [realOf(context, value, token)], (re): ComplexNumber => {
    if (typeof re === 'number') return { re, im: 0 };
    throw needsValue(context, 'a complex number', token);
  });
}

/** Whether the value is other than zero. */
export function truthOf(context: Arithmetic, value: Single, token: Token): Diagram {
  const { diagrams } = context;
  if ('bits' in value) return diagrams.not(diagrams.all(value.bits.map((b) => diagrams.not(b))));
  const data = isInteger(value.type) ? value.data : realOf(context, value, token);
  return pointwise(context, [data], (leaf) => {
    if (isAffine(leaf)) throw needsValue(context, 'a condition', token);
    return leaf ? 1n : 0n;
  });
}

/** The nearest angle of this width, within one turn. A tie goes to the even one. */
function nearestAngle({ formulas }: Arithmetic, real: Leaf, width: number): Leaf {
  const steps = 2 ** width;
  if (isAffine(real)) {
    const floor = (value: Affine, step: number, shift: number): Affine => {
      const inSteps = scaled(value, (x) => x / step);
      return scaled(formulas.apply('floor', added(inSteps, constant(shift), 1)), (x) => x * step);
    };
    const rounded = width < 52 ? floor(real, TURN / steps, 0.5) : real;
    return added(rounded, floor(rounded, TURN, 0), -1);
  }
  const exact = (((real as number) / TURN) % 1) * steps;
  const nearest = Math.round(exact);
  return BigInt.asUintN(width, BigInt(nearest - exact === 0.5 ? nearest - (nearest & 1) : nearest));
}

function toAngle(context: Arithmetic, value: Single, type: Type, token: Token): Single {
  const [from, to] = [widthOf(value.type), widthOf(type)];
  if (value.type.kind === 'bit' && from === to) return { type, bits: bitsOf(context, value, to) };
  if (value.type.kind !== 'angle') {
    const reals = [realOf(context, value, token)];
    return { type, data: pointwise(context, reals, (real) => nearestAngle(context, real, to)) };
  }
  if (from === to) return { ...value, type };
  const data = pointwise(context, [dataOf(context, value)], (leaf) => {
    if (typeof leaf !== 'bigint') return nearestAngle(context, leaf, to);
    if (to > from) return leaf << BigInt(to - from);
    const dropped = BigInt(from - to);
    const tie = (leaf >> dropped) & 1n;
    return wrapped((leaf + (1n << (dropped - 1n)) - 1n + tie) >> dropped, type);
  });
  return { type, data };
}

function toInteger(context: Arithmetic, value: Single, type: Type, token: Token): Single {
  const { kind } = value.type;
  if ('bits' in value && (kind !== 'angle' || type.kind === 'bit'))
    return { type, bits: bitsOf(context, value, widthOf(type)) };
  const keepsBits = isInteger(value.type) || (kind === 'angle' && type.kind === 'bit');
  const source = keepsBits ? dataOf(context, value) : realOf(context, value, token);
  const data = pointwise(context, [source], (leaf) => {
    if (isAffine(leaf) && keepsBits && type.kind === kind && widthOf(type) >= 32) return leaf;
    const whole = typeof leaf === 'number' ? BigInt(Math.trunc(leaf)) : fixed(context, leaf, token);
    return wrapped(whole, type);
  });
  return { type, data };
}

/** The value as one of this type. An integer or an angle wraps, and a real is cut towards zero. */
export function cast(context: Arithmetic, value: Single, type: Type, token: Token): Single {
  switch (type.kind) {
    case 'bool':
      return { type, data: truthOf(context, value, token) };
    case 'float':
      return { type, data: realOf(context, value, token) };
    case 'complex':
      return { type, data: complexOf(context, value, token) };
    case 'duration':
      if (value.type.kind === 'duration') return value;
      throw context.tokens.error(`expected a duration, got ${typeText(value.type)}`, token);
    case 'angle':
      return toAngle(context, value, type, token);
    default:
      return toInteger(context, value, type, token);
  }
}

/** The value in the type and the shape of another, which it replaces. */
export function castLike(context: Arithmetic, value: Value, old: Value, token: Token): Value {
  const { tokens, version } = context;
  context.budget.spend(1);
  if ('type' in old) {
    const given = single(context, value, token);
    const [from, to] = [widthOf(given.type), widthOf(old.type)];
    if (version === 3 && given.type.kind === 'bit' && old.type.kind === 'bit' && from !== to)
      throw tokens.error(`expected ${counted(to, 'bit')}, got ${from}`, token);
    return cast(context, given, old.type, token);
  }
  const { length } = old.items;
  if (!('items' in value) || value.items.length !== length) {
    const got = 'items' in value ? value.items.length : 'one value';
    throw tokens.error(`expected an array of ${length}, got ${got}`, token);
  }
  return { items: value.items.map((item, k) => castLike(context, item, old.items[k], token)) };
}
