import { InputError } from '@qnscd/simulator';
import type { ClassName } from './dataset';
import { quoted } from './text/quote';

/** One copy of a state, measured qubit by qubit. Both strings have qubit 0 first. */
export interface Shot {
  /** The letter X, Y or Z for each qubit. */
  readonly bases: string;
  /** For each qubit, 0 if it gave +1, and 1 if it gave −1. */
  readonly bits: string;
  /** The index of the state's class. */
  readonly label: number;
}

/** Measurements that were made before any circuit was chosen. */
export interface RecordedShots {
  readonly qubits: number;
  readonly classes: readonly ClassName[];
  readonly shots: readonly Shot[];
}

/** Refuses a shot that does not fit the number of qubits or of classes. */
export function checkShots({ qubits, classes, shots }: RecordedShots): void {
  const [letters, digits] = ['XYZ', '01'].map((signs) => new RegExp(`^[${signs}]{${qubits}}$`));
  const wrong = shots.findIndex(
    ({ bases, bits, label }) => !letters.test(bases) || !digits.test(bits) || !(label in classes),
  );
  if (wrong < 0) return;
  throw new InputError(
    `shot ${wrong}: expected ${qubits} of the letters XYZ as bases, ${qubits} bits and a label ` +
      `from 0 to ${classes.length - 1}, got ${quoted(shots[wrong])}`,
  );
}
