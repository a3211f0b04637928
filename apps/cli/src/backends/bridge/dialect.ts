import type { JobCircuit } from '@qnscd/devices';

/** A circuit of a job, as one provider reads it. */
export interface Translation {
  readonly source: string;
  readonly inputs: readonly string[];
  /** The values of these inputs, from those of the job's row. */
  valuesOf(values: readonly number[]): readonly number[];
  /** The job's bit string, from the provider's. */
  bitsOf(measured: string): string;
}

/** Rewrites a circuit for a device that has the named gates. */
export type Dialect = (circuit: JobCircuit, gates: readonly string[]) => Translation;

/** For a provider that reads standard OpenQASM 3. */
export const standardDialect: Dialect = ({ qasm, inputs }) => ({
  source: qasm,
  inputs,
  valuesOf: (values) => values,
  bitsOf: (measured) => measured,
});
