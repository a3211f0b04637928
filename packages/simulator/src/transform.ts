import { checkList, InputError } from './errors';
import { GATE_TABLE } from './gate-table';
import { adjoint } from './matrix';
import {
  flatten,
  mapAngles,
  scaleAngle,
  type Gate,
  type Nested,
  type Operation,
} from './operation';

function invert(operation: Operation): Operation {
  switch (operation.kind) {
    case 'barrier':
      return operation;
    case 'rotation':
      return { ...operation, angle: scaleAngle(operation.angle, -1) };
    case 'unitary':
      return { ...operation, matrix: adjoint(operation.matrix) };
    case 'gate': {
      const angles = operation.angles.map((angle) => scaleAngle(angle, -1));
      if (operation.name === 'u') angles.push(...angles.splice(1, 1));
      return { ...operation, name: GATE_TABLE[operation.name].inverse, angles };
    }
    default:
      throw new InputError(`only gates have an inverse, got an operation "${operation.kind}"`);
  }
}

/** The gates that undo `operations`. */
export function inverse(operations: Nested<Gate>): Gate[];
export function inverse(operations: Nested<Operation>): Operation[];
export function inverse(operations: Nested<Operation>): Operation[] {
  checkList('inverse', 'gates', operations);
  return flatten(operations).map(invert).reverse();
}

/** The operations with every parameter replaced by its value. */
export function bindParameters(
  operations: Nested<Operation>,
  parameters: ArrayLike<number>,
): Operation[] {
  return flatten(operations).map((operation) =>
    mapAngles(operation, (angle) => {
      if (typeof angle === 'number') return angle;
      const value = parameters[angle.parameter];
      if (Number.isFinite(value)) return angle.scale * value + angle.offset;
      throw new InputError(`parameter ${angle.parameter}: expected a finite number, got ${value}`);
    }),
  );
}

/**
 * The gate as X gates, Pauli rotations and unitaries, each with any controls. The product is exact,
 * phase included: a phase gate becomes a rotation about no qubits that its qubit controls.
 */
export function decompose(gate: Gate): Gate[] {
  if (gate.kind !== 'gate') return [gate];
  const { controls } = gate;
  const place = (positions: number[]): number[] => positions.map((k) => gate.qubits[k]);
  return GATE_TABLE[gate.name].factors(gate.angles).map((factor): Gate => {
    if ('flip' in factor) {
      const own = factor.control === undefined ? [] : place([factor.control]);
      const qubits = place([factor.flip]);
      return { kind: 'gate', name: 'x', qubits, angles: [], controls: [...controls, ...own] };
    }
    const qubits = place(factor.on);
    if ('paulis' in factor) {
      return { kind: 'rotation', paulis: factor.paulis, qubits, angle: factor.angle, controls };
    }
    const angle = scaleAngle(factor.phase, -2);
    return { kind: 'rotation', paulis: '', qubits: [], angle, controls: [...controls, ...qubits] };
  });
}
