import type { Precision } from './compiler/encode';
import { InputError, shown } from './errors';

/**
 * The most qubits of a state vector, which then takes 2 GiB. It may have one more in single
 * precision, and a density matrix may have half as many.
 */
export const MAX_QUBITS = 27;

export const maxQubits = (precision: Precision): number =>
  precision === 'single' ? MAX_QUBITS + 1 : MAX_QUBITS;

/** The most classical bits, and the most parameters, of one program. */
export const MAX_REGISTER = 2 ** 20;

/**
 * How far a norm, a trace or `U†U` may be from exact. It admits single precision and text rounded
 * to three decimals; a state within it is renormalized.
 */
export const NORM_TOLERANCE = 2e-3;

function formatBytes(log2Bytes: number): string {
  const unit = ['GiB', 'TiB', 'PiB', 'EiB'][Math.floor(log2Bytes / 10) - 3];
  return unit ? `${2 ** (log2Bytes % 10)} ${unit}` : `2^${log2Bytes} bytes`;
}

/** Refuses a qubit count past the limit before any memory is taken. */
export function checkQubitCount(
  qubits: number,
  kind: 'state vector' | 'density matrix',
  precision: Precision = 'double',
): void {
  if (!Number.isInteger(qubits) || qubits < 1) {
    throw new InputError(`qubits: expected a positive integer, got ${shown(qubits)}`);
  }
  const bitsPerQubit = kind === 'state vector' ? 1 : 2;
  const limit = Math.floor(maxQubits(precision) / bitsPerQubit);
  if (qubits <= limit) return;
  const bytesOf = (count: number): string =>
    formatBytes(count * bitsPerQubit + (precision === 'single' ? 3 : 4));
  const remedy =
    kind === 'state vector' && precision === 'double'
      ? `, or ${limit + 1} in single precision`
      : '';
  throw new InputError(
    `a ${kind} of ${qubits} qubits needs ${bytesOf(qubits)} of memory; ` +
      `the limit is ${limit} qubits (${bytesOf(limit)})${remedy}`,
  );
}
