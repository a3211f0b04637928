import type { Circuit } from '@qnscd/circuits';
import type { Counts } from '@qnscd/simulator';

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
   * Returns +1 or −1, with the fidelity of the two outputs as its mean.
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
   * Runs the circuits `shots` times: on `copy`, and on `shots − 1` more copies of the same state,
   * each of which is counted. Returns how often each string of classical bits came up, bit 0 first.
   * More than one shot needs the access `identical-copies`, or data that is a single state.
   */
  sample(
    copy: Copy,
    circuits: Circuit | readonly Circuit[],
    parameters: ArrayLike<number> | undefined,
    shots: number,
  ): Counts;
}
