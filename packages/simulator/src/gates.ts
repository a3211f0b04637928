import { checkChannel } from './channels';
import { MAX_DENSE_QUBITS } from './compiler/bytecode';
import { qubitsOfDimension, readMatrix, type MatrixLike } from './complex';
import { checkInteger, checkList, InputError, shown } from './errors';
import { NORM_TOLERANCE } from './limits';
import { polish, POLISHED, unitarityError } from './matrix';
import { flatten } from './operation';
import type {
  Angle,
  Barrier,
  Channel,
  Conditional,
  Gate,
  GateName,
  Measurement,
  NamedGate,
  Nested,
  Noise,
  Operation,
  ParameterAngle,
  Reset,
  Rotation,
  Unitary,
} from './operation';
import { pauli, type PauliLike } from './pauli';

/** The angle `scale · θ[index] + offset`, whose value is given when a program runs. */
export function parameter(
  index: number,
  { scale = 1, offset = 0 }: { scale?: number; offset?: number } = {},
): ParameterAngle {
  return { parameter: index, scale, offset };
}

function named(
  name: GateName,
  qubits: number[],
  controls: number[] = [],
  angles: Angle[] = [],
): NamedGate {
  return { kind: 'gate', name, qubits, angles, controls };
}

function turn(paulis: string, qubits: number[], angle: Angle, controls: number[] = []): Rotation {
  return { kind: 'rotation', paulis, qubits, angle, controls };
}

function unitary(qubits: readonly number[], matrix: MatrixLike): Unitary {
  checkList('unitary', 'qubits', qubits);
  const values = readMatrix('unitary', matrix);
  const count = qubitsOfDimension('unitary', Math.sqrt(values.length / 2));
  checkInteger('unitary, number of qubits', count, 1, MAX_DENSE_QUBITS);
  const error = unitarityError(values);
  if (error > NORM_TOLERANCE) {
    throw new InputError(`unitary: U†U differs from the identity by ${error.toPrecision(2)}`);
  }
  const exact = error < POLISHED ? values : polish([values])[0];
  return { kind: 'unitary', matrix: exact, qubits: [...qubits], controls: [] };
}

/** One gate, acting only where all of `controls` are 1. */
function controlled(controls: readonly number[], gate: Gate): Gate;
/** A list of gates, acting only where all of `controls` are 1. */
function controlled(controls: readonly number[], list: Nested<Operation>): Gate[];
function controlled(controls: readonly number[], given: Gate | Nested<Operation>): Gate | Gate[] {
  checkList('controlled', 'control qubits', controls);
  const control = (gate: Gate): Gate => {
    if (gate?.controls) return { ...gate, controls: [...controls, ...gate.controls] };
    const got = gate?.kind ? `an operation "${gate.kind}"` : shown(gate);
    throw new InputError(`controlled: expected a gate such as gates.x(1), got ${got}`);
  };
  if (!Array.isArray(given)) return control(given as Gate);
  const list = flatten<Operation>(given).filter((operation) => operation?.kind !== 'barrier');
  return (list as Gate[]).map(control);
}

/**
 * The type `Own`, unless it is being added to a list of `Entry` that would not take it. TypeScript
 * infers `Gate[]` for `[h(0)]`, and would otherwise refuse to push a measurement onto that list.
 */
type Joining<Own, Entry> = [Own] extends [Entry] ? Own : Entry;

const joining = <Own, Entry>(operation: Own): Joining<Own, Entry> =>
  operation as Joining<Own, Entry>;

function noise<Entry extends Operation = Operation>(
  qubits: readonly number[],
  channel: Channel,
): Joining<Noise, Entry> {
  checkList('noise', 'qubits', qubits);
  checkChannel('noise', channel);
  return joining<Noise, Entry>({ kind: 'noise', qubits, ...channel });
}

/**
 * Builders of operations. Qubits come first, controls before targets, and angles last.
 * Every rotation is `exp(−iθP/2)`.
 */
export const gates = {
  /** The identity, `[[1, 0], [0, 1]]`. */
  id: (qubit: number): Gate => named('id', [qubit]),
  /** Pauli X, the NOT gate: `[[0, 1], [1, 0]]`. */
  x: (qubit: number): Gate => named('x', [qubit]),
  /** Pauli Y: `[[0, −i], [i, 0]]`. */
  y: (qubit: number): Gate => named('y', [qubit]),
  /** Pauli Z: `diag(1, −1)`. */
  z: (qubit: number): Gate => named('z', [qubit]),
  /** Hadamard: `[[1, 1], [1, −1]] / √2`. */
  h: (qubit: number): Gate => named('h', [qubit]),
  /** √Z: `diag(1, i)`. */
  s: (qubit: number): Gate => named('s', [qubit]),
  /** S†: `diag(1, −i)`. */
  sdg: (qubit: number): Gate => named('sdg', [qubit]),
  /** √S: `diag(1, e^{iπ/4})`. */
  t: (qubit: number): Gate => named('t', [qubit]),
  /** T†: `diag(1, e^{−iπ/4})`. */
  tdg: (qubit: number): Gate => named('tdg', [qubit]),
  /** √X: `[[1+i, 1−i], [1−i, 1+i]] / 2`. */
  sx: (qubit: number): Gate => named('sx', [qubit]),
  /** The inverse of √X: `[[1−i, 1+i], [1+i, 1−i]] / 2`. */
  sxdg: (qubit: number): Gate => named('sxdg', [qubit]),
  /** `diag(1, e^{iλ})`. */
  p: (qubit: number, lambda: Angle): Gate => named('p', [qubit], [], [lambda]),
  /** `P(φ) · RY(θ) · P(λ)`, the U of OpenQASM 3 and Qiskit. */
  u: (qubit: number, theta: Angle, phi: Angle, lambda: Angle): Gate =>
    named('u', [qubit], [], [theta, phi, lambda]),
  /** Multiplies the whole state by `e^{i·angle}`. */
  gphase: (angle: Angle): Gate => named('gphase', [], [], [angle]),
  /** `exp(−iθX/2) = [[cos θ/2, −i sin θ/2], [−i sin θ/2, cos θ/2]]`. */
  rx: (qubit: number, angle: Angle): Gate => turn('X', [qubit], angle),
  /** `exp(−iθY/2) = [[cos θ/2, −sin θ/2], [sin θ/2, cos θ/2]]`. */
  ry: (qubit: number, angle: Angle): Gate => turn('Y', [qubit], angle),
  /** `exp(−iθZ/2) = diag(e^{−iθ/2}, e^{iθ/2})`. */
  rz: (qubit: number, angle: Angle): Gate => turn('Z', [qubit], angle),

  /** CNOT: `|0⟩⟨0| ⊗ I + |1⟩⟨1| ⊗ X`. */
  cx: (control: number, target: number): Gate => named('x', [target], [control]),
  /** Controlled Y: `|0⟩⟨0| ⊗ I + |1⟩⟨1| ⊗ Y`. */
  cy: (control: number, target: number): Gate => named('y', [target], [control]),
  /** Controlled Z: `diag(1, 1, 1, −1)`. */
  cz: (control: number, target: number): Gate => named('z', [target], [control]),
  /** Controlled Hadamard: `|0⟩⟨0| ⊗ I + |1⟩⟨1| ⊗ H`. */
  ch: (control: number, target: number): Gate => named('h', [target], [control]),
  /** Controlled phase: `diag(1, 1, 1, e^{iλ})`. */
  cp: (control: number, target: number, lambda: Angle): Gate =>
    named('p', [target], [control], [lambda]),
  /** Controlled RX: `|0⟩⟨0| ⊗ I + |1⟩⟨1| ⊗ exp(−iθX/2)`. */
  crx: (control: number, target: number, angle: Angle): Gate =>
    turn('X', [target], angle, [control]),
  /** Controlled RY: `|0⟩⟨0| ⊗ I + |1⟩⟨1| ⊗ exp(−iθY/2)`. */
  cry: (control: number, target: number, angle: Angle): Gate =>
    turn('Y', [target], angle, [control]),
  /** Controlled RZ: `|0⟩⟨0| ⊗ I + |1⟩⟨1| ⊗ exp(−iθZ/2)`. */
  crz: (control: number, target: number, angle: Angle): Gate =>
    turn('Z', [target], angle, [control]),
  /** Exchanges two qubits: `|ab⟩ → |ba⟩`. */
  swap: (a: number, b: number): Gate => named('swap', [a, b]),
  /** `|01⟩ → i|10⟩` and `|10⟩ → i|01⟩`; `|00⟩` and `|11⟩` stay. */
  iswap: (a: number, b: number): Gate => named('iswap', [a, b]),
  /** The echoed cross-resonance gate, `(X⊗I − Y⊗X) / √2`. */
  ecr: (a: number, b: number): Gate => named('ecr', [a, b]),
  /** `exp(−iθ·X⊗X/2)`. */
  rxx: (a: number, b: number, angle: Angle): Gate => turn('XX', [a, b], angle),
  /** `exp(−iθ·Y⊗Y/2)`. */
  ryy: (a: number, b: number, angle: Angle): Gate => turn('YY', [a, b], angle),
  /** `exp(−iθ·Z⊗Z/2)`. */
  rzz: (a: number, b: number, angle: Angle): Gate => turn('ZZ', [a, b], angle),
  /** `exp(−iθ·Z⊗X/2)`, with Z on `a` and X on `b`. */
  rzx: (a: number, b: number, angle: Angle): Gate => turn('ZX', [a, b], angle),

  /** Toffoli: `|a, b, t⟩ → |a, b, t ⊕ ab⟩`. */
  ccx: (a: number, b: number, target: number): Gate => named('x', [target], [a, b]),
  /** Doubly controlled Z: `diag(1, 1, 1, 1, 1, 1, 1, −1)`. */
  ccz: (a: number, b: number, target: number): Gate => named('z', [target], [a, b]),
  /** Fredkin: `|0⟩⟨0| ⊗ I + |1⟩⟨1| ⊗ SWAP`. */
  cswap: (control: number, a: number, b: number): Gate => named('swap', [a, b], [control]),

  /** `exp(−iθP/2)` for any Pauli string P, such as `'X0 Z2'`. */
  rotation: (string: PauliLike, angle: Angle): Gate => ({
    kind: 'rotation',
    ...pauli(string),
    angle,
    controls: [],
  }),
  /** Any unitary on up to 8 qubits. The first qubit is the most significant bit of the matrix. */
  unitary,
  /** A gate or a list of gates U, acting only where all of `controls` are 1: `diag(I, U)`. */
  controlled,

  /** Measures a qubit into a classical bit, by default the one with its own number. */
  measure: <Entry extends Operation = Operation>(
    qubit: number,
    bit: number = qubit,
  ): Joining<Measurement, Entry> =>
    joining<Measurement, Entry>({ kind: 'measure', paulis: 'Z', qubits: [qubit], bit }),
  /** Measures a Pauli string as a whole: the bit is 0 for the eigenvalue +1, and 1 for −1. */
  measurePauli: <Entry extends Operation = Operation>(
    string: PauliLike,
    bit: number,
  ): Joining<Measurement, Entry> =>
    joining<Measurement, Entry>({ kind: 'measure', ...pauli(string), bit }),
  /** Measures each qubit, forgets the outcome and leaves the qubit in |0⟩. */
  reset: <Entry extends Operation = Operation>(...qubits: number[]): Joining<Reset, Entry> =>
    joining<Reset, Entry>({ kind: 'reset', qubits }),
  /** Marks a place in a drawing or an exported file. It changes no state. */
  barrier: <Entry extends Operation = Operation>(...qubits: number[]): Joining<Barrier, Entry> =>
    joining<Barrier, Entry>({ kind: 'barrier', qubits }),
  /** Applies one of the `channels` to the qubits: `ρ → Σ K ρ K†`. */
  noise,
  /** Runs `operations` if the classical bits hold the values, as in `when({ 0: 1 }, [x(2)])`. */
  when: <Entry extends Operation = Operation>(
    condition: Readonly<Record<number, number>>,
    operations: Nested<Operation>,
    otherwise: Nested<Operation> = [],
  ): Joining<Conditional, Entry> =>
    joining<Conditional, Entry>({
      kind: 'if',
      bits: Object.keys(condition).map(Number),
      values: Object.values(condition),
      operations: flatten(operations),
      otherwise: flatten(otherwise),
    }),
};
