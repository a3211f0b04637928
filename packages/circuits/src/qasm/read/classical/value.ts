/* The values of classical expressions. */
import type { Budget } from '../budget';
import type { Notes } from '../notes';
import type { Tokens } from '../syntax/tokens';
import type { Affine } from './affine';
import { isFork, type Diagram, type Diagrams, type Leaf } from './diagram';
import type { Formulas } from './formulas';

export interface Type {
  readonly kind: 'bool' | 'bit' | 'int' | 'uint' | 'angle' | 'float' | 'complex' | 'duration';
  readonly width?: number;
  /** For an integer that no declaration has fixed: where it comes from, which decides how it divides. */
  readonly origin?: 'literal' | 'loop' | 'qiskit loop';
}

/** An angle of n bits is held as the integer k, for 2π·k/2ⁿ. A duration is in seconds, or NaN. */
export interface Scalar {
  readonly type: Type;
  readonly data: Diagram;
}

/** A value held bit by bit, the least significant first, so that a wide register stays small. */
export interface Word {
  readonly type: Type;
  readonly bits: readonly Diagram[];
}

export interface List {
  readonly items: readonly Value[];
}

export type Single = Scalar | Word;
export type Value = Single | List;

/** What arithmetic needs of the file that is being read. */
export interface Arithmetic {
  readonly tokens: Tokens;
  readonly version: 2 | 3;
  readonly budget: Budget;
  readonly notes: Notes;
  readonly diagrams: Diagrams;
  readonly formulas: Formulas;
  /** Makes a run fail with this message, if its outcomes meet the condition. */
  failWhere(condition: Diagram, message: string): void;
}

export const BOOL: Type = { kind: 'bool' };
export const BIT: Type = { kind: 'bit' };
export const INT: Type = { kind: 'int' };
export const FLOAT: Type = { kind: 'float' };

export const widthOf = ({ kind, width }: Type): number =>
  width ?? (kind === 'bit' || kind === 'bool' ? 1 : 64);

export const isInteger = ({ kind }: Type): boolean =>
  kind === 'int' || kind === 'uint' || kind === 'bit' || kind === 'bool';

export const typeText = ({ kind, width }: Type): string => (width ? `${kind}[${width}]` : kind);

export const isAffine = (diagram: Diagram): diagram is Affine =>
  typeof diagram === 'object' && 'scales' in diagram;

/** Whether the value follows an input that has no value yet. */
export const followsInput = (value: Single): boolean => 'data' in value && isAffine(value.data);

/** The integer, cut to the type's width. */
export const wrapped = (value: bigint, type: Type): bigint =>
  (type.kind === 'int' ? BigInt.asIntN : BigInt.asUintN)(widthOf(type), value);

/** The lowest `width` bits of an integer or an angle, in two's complement. */
export function bitsOf({ diagrams, budget }: Arithmetic, value: Single, width: number): Diagram[] {
  budget.spend(width);
  if ('bits' in value) {
    const fill = (value.type.kind === 'int' && value.bits.at(-1)) || 0n;
    return Array.from({ length: width }, (_, k) => value.bits[k] ?? fill);
  }
  const { data } = value;
  if (isFork(data)) {
    return Array.from({ length: width }, (_, k) =>
      diagrams.map([data], (leaf) => ((leaf as bigint) >> BigInt(k)) & 1n),
    );
  }
  const digits = BigInt.asUintN(width, data as bigint).toString(2);
  return Array.from({ length: width }, (_, k) => (digits.at(-1 - k) === '1' ? 1n : 0n));
}

/** The value as one diagram, which has a leaf for each number that it can be. */
export function dataOf({ diagrams, budget }: Arithmetic, value: Single): Diagram {
  if ('data' in value) return value.data;
  const { bits, type } = value;
  budget.spend(bits.length);
  const known = bits.map((bit) => (bit === 1n ? '1' : '0')).reverse();
  const unsigned = bits.reduceRight(
    (sum: Diagram, bit, k) => {
      if (!isFork(bit)) return sum;
      return diagrams.map([bit, sum], (one, rest): Leaf => {
        budget.spend(bits.length >> 4);
        return ((one as bigint) << BigInt(k)) + (rest as bigint);
      });
    },
    BigInt(`0b0${known.join('')}`),
  );
  if (type.kind !== 'int') return unsigned;
  return diagrams.map([unsigned], (leaf) => wrapped(leaf as bigint, type));
}

function hasOnlyIntegers({ diagrams }: Arithmetic, value: Single): boolean {
  if ('bits' in value) return true;
  return diagrams.partsOf(value.data).leaves.every((leaf) => typeof leaf === 'bigint');
}

/** The one of several values of a type whose index the selector gives. */
export function chosen(context: Arithmetic, selector: Diagram, options: readonly Value[]): Value {
  const [first] = options;
  context.budget.spend(options.length);
  if (options.every((option) => option === first)) return first;
  if ('items' in first) {
    const column = (k: number): Value[] => options.map((option) => (option as List).items[k]);
    return { items: first.items.map((_, k) => chosen(context, selector, column(k))) };
  }
  const singles = options as readonly Single[];
  const { type } = first;
  const pick = (diagrams: readonly Diagram[]): Diagram =>
    diagrams.every((diagram) => diagram === diagrams[0])
      ? diagrams[0]
      : context.diagrams.substitute(selector, (index) => diagrams[index as number]);
  const isWide = singles.some((option) => 'bits' in option);
  if (!isWide || !singles.every((option) => hasOnlyIntegers(context, option)))
    return { type, data: pick(singles.map((option) => dataOf(context, option))) };
  const words = singles.map((option) => bitsOf(context, option, widthOf(type)));
  return { type, bits: words[0].map((_, k) => pick(words.map((word) => word[k]))) };
}
