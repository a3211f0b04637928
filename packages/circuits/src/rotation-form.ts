import {
  decompose,
  InputError,
  isGate,
  type Gate,
  type Operation,
  type ParameterAngle,
  type PauliString,
  type Rotation,
} from '@qnscd/simulator';
import { checkLinear } from './bind';
import { createCircuit, type Circuit } from './circuit';
import { memoize } from './memoize';

/** One place where a parameter enters: the gate `exp(−i·(scale·θ + offset)·P/2)` for this string P. */
export interface PauliGenerator extends PauliString {
  readonly parameter: number;
  readonly scale: number;
  /** The index of its gate among the operations. */
  readonly position: number;
  readonly layer: number;
}

/** A run of commuting rotations: the operations from `start` up to `end`. */
export interface Layer {
  readonly start: number;
  readonly end: number;
  readonly generators: readonly PauliGenerator[];
}

/** A circuit as layers of Pauli rotations between fixed gates, the form that estimators work on. */
export interface RotationForm {
  /** The same unitary, up to a global phase. */
  readonly circuit: Circuit;
  readonly layers: readonly Layer[];
  /** For each parameter, the places where it enters. */
  readonly generators: readonly (readonly PauliGenerator[])[];
}

export type FreeRotation = Omit<Rotation, 'angle'> & { readonly angle: ParameterAngle };

/** A rotation with k controls becomes 2^k rotations. */
const MAX_CONTROLS = 10;

export const isFree = (gate: Operation): gate is FreeRotation =>
  gate.kind === 'rotation' && typeof gate.angle !== 'number';

/** Whether two Pauli strings commute. */
export function commute(a: PauliString, b: PauliString): boolean {
  const clashes = a.qubits.filter((qubit, k) => {
    const other = b.qubits.indexOf(qubit);
    return other >= 0 && b.paulis[other] !== a.paulis[k];
  });
  return clashes.length % 2 === 0;
}

/** A control is the projector (I − Z)/2, so it splits a rotation into two that commute. */
function withoutControls(gate: FreeRotation): FreeRotation[] {
  const [control, ...controls] = gate.controls;
  if (control === undefined) return [gate];
  if (controls.length >= MAX_CONTROLS) {
    throw new InputError(`a trained gate may have at most ${MAX_CONTROLS} controls`);
  }
  const part = (factor: number, paulis: string, qubits: readonly number[]): FreeRotation[] => {
    const angle = {
      ...gate.angle,
      scale: factor * gate.angle.scale,
      offset: factor * gate.angle.offset,
    };
    return withoutControls({ kind: 'rotation', paulis, qubits, angle, controls });
  };
  return [
    ...part(0.5, gate.paulis, gate.qubits),
    ...part(-0.5, 'Z' + gate.paulis, [control, ...gate.qubits]),
  ];
}

/** The operation as fixed gates and Pauli rotations without controls. */
export function toRotations(operation: Operation): Gate[] {
  if (operation.kind === 'barrier') return [];
  if (!isGate(operation)) {
    throw new InputError(
      `a circuit that is trained holds gates only, but this one has an operation "${operation.kind}"; ` +
        'the readout does the measuring',
    );
  }
  const factors = decompose(operation);
  if (!factors.some(isFree)) return [operation];
  return factors.flatMap((gate): Gate[] => {
    if (!isFree(gate)) return [gate];
    if (gate.angle.scale === 0) return [{ ...gate, angle: gate.angle.offset }];
    return withoutControls(gate).filter((rotation) => rotation.paulis);
  });
}

/** Even slots hold fixed gates, and odd slots layers. Each gate takes the earliest that it can. */
function toSlots(gates: readonly Gate[], qubits: number): Gate[][] {
  const slots: Gate[][] = [[]];
  const reached = new Array<number>(qubits).fill(0);
  for (const gate of gates) {
    const used = [...gate.controls, ...gate.qubits];
    let slot = Math.max(0, ...used.map((qubit) => reached[qubit]));
    if (slot % 2 !== Number(isFree(gate))) slot++;
    else if (isFree(gate)) {
      const repeats = (other: Rotation): boolean =>
        other.paulis === gate.paulis && String(other.qubits) === String(gate.qubits);
      const members = slots[slot] as Rotation[];
      if (members.some((other) => !commute(gate, other) || repeats(other))) slot += 2;
    }
    while (slots.length <= slot) slots.push([]);
    slots[slot].push(gate);
    for (const qubit of used) reached[qubit] = slot;
  }
  return slots;
}

/**
 * Rewrites every gate that follows a parameter as plain Pauli rotations, and gathers those into
 * layers. The paper's circuits are in this form already.
 */
export const rotationForm: (circuit: Circuit) => RotationForm = /* @__PURE__ */ memoize(
  (circuit) => {
    checkLinear(circuit);
    const slots = toSlots(circuit.operations.flatMap(toRotations), circuit.qubits);
    const generators = Array.from({ length: circuit.parameters }, (): PauliGenerator[] => []);
    const layers: Layer[] = [];
    let start = 0;
    for (const slot of slots) {
      const members = slot
        .filter(isFree)
        .map(({ paulis, qubits, angle: { parameter, scale } }, k) => {
          const generator = {
            paulis,
            qubits,
            parameter,
            scale,
            position: start + k,
            layer: layers.length,
          };
          generators[parameter].push(generator);
          return generator;
        });
      if (members.length > 0) layers.push({ start, end: start + slot.length, generators: members });
      start += slot.length;
    }
    return {
      circuit: createCircuit({ ...circuit, bits: 0, operations: slots.flat() }),
      layers,
      generators,
    };
  },
);
