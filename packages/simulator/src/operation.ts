import type { Matrix } from './matrix';
import type { PauliString } from './pauli';

/** An angle that follows a parameter: `scale · θ[parameter] + offset`. */
export interface ParameterAngle {
  readonly parameter: number;
  readonly scale: number;
  readonly offset: number;
}

/** An angle in radians, fixed or following a parameter. */
export type Angle = number | ParameterAngle;

/** The gates that go by a name. Any of them may have controls: CNOT is `x` with one. */
export type GateName =
  | 'id'
  | 'x'
  | 'y'
  | 'z'
  | 'h'
  | 's'
  | 'sdg'
  | 't'
  | 'tdg'
  | 'sx'
  | 'sxdg'
  | 'p'
  | 'u'
  | 'swap'
  | 'iswap'
  | 'iswapdg'
  | 'ecr'
  | 'gphase';

export interface NamedGate {
  readonly kind: 'gate';
  readonly name: GateName;
  readonly qubits: readonly number[];
  readonly angles: readonly Angle[];
  readonly controls: readonly number[];
}

/** `exp(−i · angle · P / 2)` for the Pauli string P. */
export interface Rotation extends PauliString {
  readonly kind: 'rotation';
  readonly angle: Angle;
  readonly controls: readonly number[];
}

/** A unitary matrix, with `qubits[0]` the most significant bit of its rows and columns. */
export interface Unitary {
  readonly kind: 'unitary';
  readonly matrix: Matrix;
  readonly qubits: readonly number[];
  readonly controls: readonly number[];
}

/** A unitary operation. It acts where all of its `controls` are 1. */
export type Gate = NamedGate | Rotation | Unitary;

/** Measures a Pauli string into a classical bit: 0 for the eigenvalue +1, and 1 for −1. */
export interface Measurement extends PauliString {
  readonly kind: 'measure';
  readonly bit: number;
  /** The probabilities that a 0 is read as 1, and that a 1 is read as 0. */
  readonly readoutError?: readonly [number, number];
}

/** Measures each qubit, forgets the outcome and leaves the qubit in |0⟩. */
export interface Reset {
  readonly kind: 'reset';
  readonly qubits: readonly number[];
}

/** Marks a place in a drawing or an exported file. It changes no state. */
export interface Barrier {
  readonly kind: 'barrier';
  readonly qubits: readonly number[];
}

/** The map `ρ → Σ K ρ K†` for the Kraus operators K. */
export interface Channel {
  readonly name: string;
  readonly kraus: readonly Matrix[];
}

/** A channel on some qubits. A state vector follows one random trajectory through it. */
export interface Noise extends Channel {
  readonly kind: 'noise';
  readonly qubits: readonly number[];
}

/** Runs `operations` if each of `bits` holds its entry of `values`, and `otherwise` if not. */
export interface Conditional {
  readonly kind: 'if';
  readonly bits: readonly number[];
  readonly values: readonly number[];
  readonly operations: readonly Operation[];
  readonly otherwise: readonly Operation[];
}

/** One step of a circuit, as plain data. Build them with `gates`. */
export type Operation = Gate | Measurement | Reset | Barrier | Noise | Conditional;

/** A list whose entries may be lists themselves, to any depth. It stands for its items in order. */
export type Nested<Item> = readonly (Item | Nested<Item>)[];

/** The items of a nested list. A flat list, or what is no list, comes back as it is. */
export function flatten<Item>(list: Nested<Item>): readonly Item[] {
  const isNested = Array.isArray(list) && list.some(Array.isArray);
  return (isNested ? (list as unknown[]).flat(Infinity) : list) as readonly Item[];
}

export function isGate(operation: Operation): operation is Gate {
  return operation.kind === 'gate' || operation.kind === 'rotation' || operation.kind === 'unitary';
}

/** `factor · angle`. */
export function scaleAngle(angle: Angle, factor: number): Angle {
  if (typeof angle === 'number') return factor * angle + 0;
  return { ...angle, scale: factor * angle.scale, offset: factor * angle.offset + 0 };
}

export function anglesOf(gate: Gate): readonly Angle[] {
  return gate.kind === 'gate' ? gate.angles : gate.kind === 'rotation' ? [gate.angle] : [];
}

/** The operation with each angle replaced. */
export function mapAngles(operation: Operation, replace: (angle: Angle) => Angle): Operation {
  if (operation.kind === 'rotation') return { ...operation, angle: replace(operation.angle) };
  if (operation.kind === 'gate') return { ...operation, angles: operation.angles.map(replace) };
  if (operation.kind !== 'if') return operation;
  return {
    ...operation,
    operations: operation.operations.map((inner) => mapAngles(inner, replace)),
    otherwise: operation.otherwise.map((inner) => mapAngles(inner, replace)),
  };
}
