/** Input that cannot be used. The message names the cause and, where there is one, the remedy. */
export class InputError extends Error {
  override name = 'InputError';
}

/** A short rendering of any value, for the "got …" part of a message. */
export function shown(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/**
 * Throws an {@link InputError} unless `value` is an integer from `min` to `max`.
 * @deprecated Only qnscd itself needs this. In your code, throw an `InputError` directly.
 */
export function checkInteger(what: string, value: unknown, min: number, max: number): void {
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return;
  throw new InputError(`${what}: expected an integer from ${min} to ${max}, got ${shown(value)}`);
}

export function checkProbability(what: string, value: unknown): void {
  if (typeof value === 'number' && value >= 0 && value <= 1) return;
  throw new InputError(`${what}: expected a probability from 0 to 1, got ${shown(value)}`);
}

export function checkList(what: string, noun: string, value: unknown): void {
  if (Array.isArray(value)) return;
  throw new InputError(`${what}: expected a list of ${noun}, got ${shown(value)}`);
}

/** Refuses a qubit that is repeated, or that is not one of `0 … count − 1`. */
export function checkQubits(what: string, qubits: readonly number[], count: number): void {
  if (typeof qubits?.length !== 'number') checkList(what, 'qubits', qubits);
  for (let k = 0; k < qubits.length; k++) {
    const qubit = qubits[k];
    if (!Number.isInteger(qubit) || qubit < 0 || qubit >= count) {
      throw new InputError(`${what}: expected a qubit from 0 to ${count - 1}, got ${shown(qubit)}`);
    }
    if (k > 0 && qubits.indexOf(qubit) !== k) {
      throw new InputError(`${what}: expected distinct qubits, got qubit ${qubit} twice`);
    }
  }
}
