/* Measurements of Pauli strings, rewritten for a device that measures single qubits. */
import { createCircuit, type Circuit } from '@qnscd/circuits';
import {
  gates,
  InputError,
  inverse,
  isGate,
  type Gate,
  type Measurement,
  type Operation,
} from '@qnscd/simulator';

export interface Rewritten {
  readonly circuit: Circuit;
  /** For each classical bit of the original circuit: the new bits whose parity it is. */
  readonly parities: readonly (readonly number[])[];
}

const toZBasis = (pauli: string, qubit: number): Gate[] => [
  ...(pauli === 'Y' ? [gates.sdg(qubit)] : []),
  ...(pauli === 'Z' ? [] : [gates.h(qubit)]),
];

/**
 * The measurements that can wait to the end, since no later operation acts on their qubits but for
 * measurements in the same bases. `bases` has the basis of each of their qubits.
 */
export function finalMeasurements(operations: readonly Operation[]): {
  places: Set<number>;
  bases: Map<number, string>;
} {
  const places = new Set<number>();
  const bases = new Map<number, string>();
  const busy = new Set<number>();
  for (let place = operations.length - 1; place >= 0; place--) {
    const operation = operations[place];
    if (operation.kind === 'if') continue;
    const { qubits } = operation;
    const fits = ({ paulis }: Measurement): boolean =>
      qubits.every((qubit, k) => !busy.has(qubit) && (bases.get(qubit) ?? paulis[k]) === paulis[k]);
    if (operation.kind === 'measure' && fits(operation)) {
      places.add(place);
      qubits.forEach((qubit, k) => bases.set(qubit, operation.paulis[k]));
    } else {
      for (const qubit of [...qubits, ...(isGate(operation) ? operation.controls : [])])
        busy.add(qubit);
    }
  }
  return { places, bases };
}

/** Copies the string's eigenvalue to a fresh qubit, which collapses the state as measuring it would. */
function toAncilla({ paulis, qubits }: Measurement, ancilla: number): Operation[] {
  const turns = qubits.flatMap((qubit, k) => toZBasis(paulis[k], qubit));
  return [...turns, ...qubits.map((qubit) => gates.cx(qubit, ancilla)), ...inverse(turns)];
}

/**
 * Final measurements are made qubit by qubit, which takes no two-qubit gate. An earlier one stays
 * where it is if the device allows that, and is otherwise deferred to an ancilla of its own.
 */
export function withDeviceMeasurements(circuit: Circuit, midCircuit: boolean): Rewritten {
  const { operations } = circuit;
  const classical = operations.find(({ kind }) => kind === 'if' || kind === 'reset');
  if (classical && !midCircuit) {
    throw new InputError(
      `a circuit has an operation "${classical.kind}", but the device measures only at the end`,
    );
  }
  if (operations.some(({ kind }) => kind === 'if'))
    return { circuit, parities: Array.from({ length: circuit.bits }, (_, bit) => [bit]) };

  const { places, bases } = finalMeasurements(operations);
  const measured = [...bases.keys()].sort((a, b) => a - b);
  const parities = Array.from({ length: circuit.bits }, (): number[] => []);
  const last = measured.map((qubit, bit) => gates.measure(qubit, bit));
  let [qubits, bits] = [circuit.qubits, measured.length];
  const body = operations.flatMap((operation, place) => {
    if (operation.kind !== 'measure') return [operation];
    if (places.has(place)) {
      parities[operation.bit] = operation.qubits.map((qubit) => measured.indexOf(qubit));
      return [];
    }
    const bit = bits++;
    parities[operation.bit] = [bit];
    if (midCircuit) return [{ ...operation, bit }];
    last.push(gates.measure(qubits, bit));
    return toAncilla(operation, qubits++);
  });
  // Providers refuse a circuit that measures nothing.
  if (bits === 0) last.push(gates.measure(0, bits++));
  const turns = measured.flatMap((qubit) => toZBasis(bases.get(qubit) ?? 'Z', qubit));
  return {
    circuit: createCircuit({ ...circuit, qubits, bits, operations: [...body, ...turns, ...last] }),
    parities,
  };
}
