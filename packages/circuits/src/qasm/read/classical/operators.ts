/* The unary and binary operators. */
import { quoted, type Token } from '../syntax/tokens';
import { added, isConstant, scaled, type Affine } from './affine';
import { areWords, compareWords, invert, logical, shift } from './bitwise';
import { COMPLEX_OPERATORS } from './complex';
import {
  cast,
  complexOf,
  finite,
  fixed,
  needsValue,
  notFinite,
  pointwise,
  realOf,
  toAffine,
  truthOf,
} from './convert';
import type { ComplexNumber, Diagram, Leaf } from './diagram';
import {
  BOOL,
  dataOf,
  FLOAT,
  followsInput,
  INT,
  isAffine,
  isInteger,
  typeText,
  widthOf,
  wrapped,
  type Arithmetic,
  type Single,
  type Type,
} from './value';

/** What an expression is for: an angle or another real number, or else an integer or a condition. */
export type Purpose = 'real' | 'integer';

/** Integers stay within the range of a double, which bounds the time of each operation. */
const LARGEST = 2n ** 1024n;

const ON_REALS: Readonly<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
};

/** Each gives nothing where there is no result. */
const ON_INTEGERS: Readonly<Record<string, (a: bigint, b: bigint) => bigint | undefined>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b ? a / b : undefined),
  '%': (a, b) => (b ? a % b : undefined),
  '**': (a, b) => (Number.isFinite(Number(a) ** Number(b)) && b < 2n ** 30n ? a ** b : undefined),
};

function onInputs({ formulas }: Arithmetic, text: string, a: Affine, b: Affine): Affine {
  if (text === '+' || text === '-') return added(a, b, text === '+' ? 1 : -1);
  if (text === '*' && isConstant(a)) return scaled(b, (value) => a.offset * value);
  if (isConstant(b) && (text === '*' || text === '/'))
    return scaled(a, (value) => ON_REALS[text](value, b.offset));
  if (isConstant(b) && text === '**' && b.offset === 1) return a;
  return formulas.apply(text as '*' | '/' | '%' | '**', a, b);
}

function onReals(context: Arithmetic, token: Token, a: Single, b: Single): Single {
  const reals = [realOf(context, a, token), realOf(context, b, token)];
  const data = pointwise(context, reals, (x, y) => {
    if (typeof x === 'number' && typeof y === 'number')
      return finite(context, token, ON_REALS[token.text](x, y));
    return finite(context, token, onInputs(context, token.text, toAffine(x), toAffine(y)));
  });
  return { type: FLOAT, data };
}

/** With `isCut`, the result wraps to the width of its type. */
function onIntegers(
  context: Arithmetic,
  token: Token,
  operands: Single[],
  type: Type,
  isCut: boolean,
): Single {
  const diagrams = operands.map((operand) => dataOf(context, operand));
  const data = pointwise(context, diagrams, (x, y) => {
    const [a, b] = [fixed(context, x, token), fixed(context, y, token)];
    const isSmall = (value: bigint): boolean => -LARGEST < value && value < LARGEST;
    const result = isSmall(a) && isSmall(b) ? ON_INTEGERS[token.text](a, b) : undefined;
    if (result === undefined) throw notFinite(context, token);
    context.budget.spend(4);
    return isCut ? wrapped(result, type) : result;
  });
  return { type, data };
}

/** Two unsigned integers with widths give the wider one. Any others give an `int` that does not wrap. */
function integerResult(a: Type, b: Type): Type {
  if (a.width && b.width && a.kind !== 'int' && b.kind !== 'int')
    return { kind: 'uint', width: Math.max(a.width, b.width) };
  if (!a.origin || !b.origin) return INT;
  return { kind: 'int', origin: a.origin === 'literal' ? b.origin : a.origin };
}

/**
 * Whether a quotient of integers is read as a real number. The specification always drops the
 * remainder, and Qiskit never does in an angle.
 */
function dividesAsReal(context: Arithmetic, token: Token, a: Single, b: Single): boolean {
  const { origin } = integerResult(a.type, b.type);
  const [x, y] = [dataOf(context, a), dataOf(context, b)];
  if (!origin || typeof x !== 'bigint' || typeof y !== 'bigint' || !y || x % y === 0n) return false;
  if (context.version === 2) return true;
  const [real, whole] = [Number((Number(x) / Number(y)).toPrecision(4)), x / y];
  const text =
    origin === 'loop'
      ? `is read as ${whole}, since a declared integer divides as one; Qiskit reads it as ${real}`
      : `is read as ${real}, as in Qiskit; the OpenQASM 3 specification makes it ${whole}`;
  const advice = `Write ${y}.0 to divide as real numbers everywhere`;
  context.notes.add(`${origin} division`, token, `${x}/${y} ${text}. ${advice}`);
  return origin !== 'loop';
}

function integerArithmetic(
  context: Arithmetic,
  token: Token,
  a: Single,
  b: Single,
  purpose: Purpose,
): Single {
  const { text } = token;
  if ((followsInput(a) || followsInput(b)) && text !== '/')
    return { ...onReals(context, token, a, b), type: INT };
  const isNegative = (leaf: Leaf): boolean => typeof leaf === 'bigint' && leaf < 0n;
  const isReal =
    text === '**'
      ? context.diagrams.partsOf(dataOf(context, b)).leaves.some(isNegative)
      : text === '/' && purpose === 'real' && dividesAsReal(context, token, a, b);
  if (isReal) return onReals(context, token, a, b);
  const type = integerResult(a.type, b.type);
  return onIntegers(context, token, [a, b], type, type.width !== undefined);
}

const widerAngle = (a: Single, b: Single): Type =>
  [a.type, b.type]
    .filter(({ kind }) => kind === 'angle')
    .reduce((most, type) => (widthOf(type) > widthOf(most) ? type : most));

/** Angles add up, and scale by integers, within one turn. With a real number they are real numbers. */
function angleArithmetic(context: Arithmetic, token: Token, a: Single, b: Single): Single {
  const { text } = token;
  const type = widerAngle(a, b);
  if (followsInput(a) || followsInput(b)) return onReals(context, token, a, b);
  if (a.type.kind === b.type.kind && ['+', '-', '/'].includes(text)) {
    const operands = [a, b].map((value) => cast(context, value, type, token));
    const result: Type = text === '/' ? { kind: 'uint', width: type.width } : type;
    return onIntegers(context, token, operands, result, true);
  }
  const isScaling = isInteger(b.type)
    ? '*' === text || '/' === text
    : isInteger(a.type) && text === '*';
  return isScaling ? onIntegers(context, token, [a, b], type, true) : onReals(context, token, a, b);
}

function complexArithmetic(context: Arithmetic, token: Token, a: Single, b: Single): Single {
  const operands = [complexOf(context, a, token), complexOf(context, b, token)];
  const data = pointwise(context, operands, (x, y) => {
    const result = COMPLEX_OPERATORS[token.text]?.(x as ComplexNumber, y as ComplexNumber);
    if (!Number.isFinite(result?.re + result?.im)) throw notFinite(context, token);
    return result;
  });
  return { type: { kind: 'complex' }, data };
}

/** A duration that only a device knows is NaN, which matters only in a ratio. */
function durationArithmetic(context: Arithmetic, token: Token, a: Single, b: Single): Single {
  const isRatio = token.text === '/' && a.type.kind === b.type.kind;
  const operands = [a, b].map((value) =>
    value.type.kind === 'duration' ? dataOf(context, value) : realOf(context, value, token),
  );
  const data = pointwise(context, operands, (x, y) => {
    const result = ON_REALS[token.text](Number(x), Number(y));
    if (!isRatio || Number.isFinite(result)) return result;
    throw context.tokens.error('this ratio of durations is known only on a device', token);
  });
  return { type: isRatio ? FLOAT : { kind: 'duration' }, data };
}

/** Says so where a signed integer is compared with a number that only its bits can be. */
function noteRange({ notes }: Arithmetic, token: Token, { type }: Single, other: Single): void {
  if (type.kind !== 'int' || !type.width || !('data' in other)) return;
  const half = 2n ** BigInt(type.width - 1);
  if (typeof other.data !== 'bigint' || other.data < half || other.data >= 2n * half) return;
  notes.add(
    'sign',
    token,
    `${typeText(type)} holds ${-half} to ${half - 1n}, so it is never ${other.data}; uint[${type.width}] has no sign`,
  );
}

/** Whether `a == b`, or else whether `a < b`. */
function compare(
  context: Arithmetic,
  token: Token,
  a: Single,
  b: Single,
  test: '==' | '<',
): Diagram {
  let operands: Diagram[];
  if (isInteger(a.type) && isInteger(b.type)) {
    noteRange(context, token, a, b);
    if (areWords(a, b)) return compareWords(context, a, b, test);
    operands = [dataOf(context, a), dataOf(context, b)];
  } else if (a.type.kind === 'angle' || b.type.kind === 'angle') {
    operands = [a, b].map((value) =>
      dataOf(context, cast(context, value, widerAngle(a, b), token)),
    );
  } else operands = [realOf(context, a, token), realOf(context, b, token)];
  return pointwise(context, operands, (x, y) => {
    if (isAffine(x) || isAffine(y)) throw needsValue(context, 'what is compared', token);
    return BigInt(test === '==' ? x === y : x < y);
  });
}

export function binary(
  context: Arithmetic,
  token: Token,
  a: Single,
  b: Single,
  purpose: Purpose,
): Single {
  const { text } = token;
  if (Object.hasOwn(ON_REALS, text)) {
    const has = (kind: Type['kind']): boolean => a.type.kind === kind || b.type.kind === kind;
    if (has('duration')) return durationArithmetic(context, token, a, b);
    if (has('complex')) return complexArithmetic(context, token, a, b);
    if (has('float')) return onReals(context, token, a, b);
    if (has('angle')) return angleArithmetic(context, token, a, b);
    return integerArithmetic(context, token, a, b, purpose);
  }
  if (text === '<<' || text === '>>') return shift(context, token, a, b);
  if (text === '^' && purpose === 'real' && a.type.origin && b.type.origin) {
    throw context.tokens.error(
      `${quoted(token)} is exclusive or in OpenQASM 3, and gives no real number; a power is "**"`,
      token,
    );
  }
  if (text === '&' || text === '|' || text === '^') return logical(context, token, a, b);
  const [left, right] = text === '>' || text === '<=' ? [b, a] : [a, b];
  const holds = compare(context, token, left, right, text === '==' || text === '!=' ? '==' : '<');
  const isNegated = text === '!=' || text === '<=' || text === '>=';
  return { type: BOOL, data: isNegated ? context.diagrams.not(holds) : holds };
}

export function unary(context: Arithmetic, token: Token, value: Single): Single {
  if (token.text === '~') return invert(context, value, token);
  if (token.text === '!')
    return { type: BOOL, data: context.diagrams.not(truthOf(context, value, token)) };
  if ('data' in value && typeof value.data === 'number')
    return { type: value.type, data: 0 - value.data };
  const minusOne: Single = { type: { kind: 'int', origin: 'literal' }, data: -1n };
  return binary(context, { ...token, text: '*' }, minusOne, value, 'integer');
}
