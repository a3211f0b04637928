import { isGate, type Operation } from '@qnscd/simulator';
import { renumbered } from './formula';

/** The operations, following parameter `renumber(k)` where they followed parameter k. */
export function renumberParameters(
  operations: readonly Operation[],
  renumber: (parameter: number) => number,
): Operation[] {
  return operations.map((step): Operation => {
    if (step.kind === 'rotation') return { ...step, angle: renumbered(step.angle, renumber) };
    if (step.kind === 'gate')
      return { ...step, angles: step.angles.map((angle) => renumbered(angle, renumber)) };
    if (step.kind !== 'if') return step;
    return {
      ...step,
      operations: renumberParameters(step.operations, renumber),
      otherwise: renumberParameters(step.otherwise, renumber),
    };
  });
}

/** The operations, on qubit `renumber(k)` where they were on qubit k. */
export function renumberQubits(
  operations: readonly Operation[],
  renumber: (qubit: number) => number,
): Operation[] {
  return operations.map((step): Operation => {
    if (step.kind === 'if') {
      return {
        ...step,
        operations: renumberQubits(step.operations, renumber),
        otherwise: renumberQubits(step.otherwise, renumber),
      };
    }
    const qubits = step.qubits.map(renumber);
    return isGate(step)
      ? { ...step, qubits, controls: step.controls.map(renumber) }
      : { ...step, qubits };
  });
}
