import type { Circuit } from '@qnscd/circuits';
import { InputError, type Counts } from '@qnscd/simulator';

/** One physical copy of a state. Its label can be read; its amplitudes cannot. */
export interface Copy {
  /** An index into the data set's classes. */
  readonly label: number;
}

/** What stands between an optimizer and the data. Each copy that it hands out is counted. */
export interface Device {
  /** The next copy. */
  take(): Copy;

  /** One more copy of the same state as `copy`. This needs the access `identical-copies`. */
  takeIdentical(copy: Copy): Copy;

  /**
   * Runs a circuit, or several in a row, on the copy, and so uses it up: a second use throws.
   * Qubits beyond the data's start as |0⟩. Returns the classical bits, valid until the next run.
   * A circuit is compiled when it is first seen, so build it once and keep it.
   */
  run(
    copy: Copy,
    circuits: Circuit | readonly Circuit[],
    parameters?: ArrayLike<number>,
  ): Uint8Array;

  /**
   * Runs a circuit on two copies, each at its own parameters, and then a swap test between them.
   * Returns +1 or −1, with the fidelity of the two outputs as its mean, if there is no noise.
   */
  swapTest(
    copies: readonly [Copy, Copy],
    circuit: Circuit,
    parameters: readonly [ArrayLike<number>, ArrayLike<number>],
  ): number;
}

/** A device that can also run one circuit many times. All of qnscd's own devices can. */
export interface SamplingDevice extends Device {
  /**
   * Runs the circuits on each of the next `shots` copies, whatever their labels, and counts those
   * copies. Returns how often each string of classical bits came up, bit 0 first. Where the data is
   * a single state, as for an energy, this is one circuit with many shots, and far quicker than `run`.
   */
  sample(
    circuits: Circuit | readonly Circuit[],
    parameters: ArrayLike<number> | undefined,
    shots: number,
  ): Counts;
}

/** Refuses anything but a circuit, such as a bare gate. */
export function checkCircuit(circuit: Circuit): void {
  if (circuit?.operations) return;
  const got = 'kind' in Object(circuit) ? 'gates' : circuit === undefined ? 'nothing' : 'neither';
  throw new InputError(
    `the device takes a circuit or a list of circuits, but got ${got}; make one with ` +
      'createCircuit({ operations: [...] }) from @qnscd/circuits, once, and keep it',
  );
}

/** What a device was given to run, as a checked list. */
export function partsOf(circuits: Circuit | readonly Circuit[]): readonly Circuit[] {
  const parts: readonly Circuit[] = Array.isArray(circuits) ? circuits : [circuits as Circuit];
  checkCircuit(parts[0]);
  parts.forEach(checkCircuit);
  return parts;
}
