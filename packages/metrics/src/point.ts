import { rotationForm, type Circuit, type Model } from '@qnscd/circuits';
import {
  checkModel,
  checkParameters,
  hasGateNoise as isNoisy,
  memoize,
} from '@qnscd/circuits/internal';
import type { Ensemble } from '@qnscd/datasets';
import { compile, InputError, withNoise, type Program } from '@qnscd/simulator';

/** A model at some parameters, on some states. */
export interface Point {
  readonly model: Model;
  readonly ensemble: Ensemble;
  readonly parameters: ArrayLike<number>;
}

/** A circuit at some parameters, on some states. Geometry knows no labels, readout or noise. */
export interface CircuitPoint extends Omit<Point, 'model'> {
  readonly circuit: Circuit;
}

export function checkPoint({ model, ensemble, parameters }: Point): void {
  checkModel(model, ensemble);
  checkParameters(model.circuit, parameters);
}

export function checkCircuitPoint({ circuit, ensemble, parameters }: CircuitPoint): void {
  checkParameters(circuit, parameters);
  if (circuit.qubits === ensemble.qubits) return;
  throw new InputError(
    `the circuit has ${circuit.qubits} qubits, but the data has ${ensemble.qubits}`,
  );
}

export function hasGateNoise(model: Model): boolean {
  return isNoisy(model.noise);
}

/** The model's circuit as the device runs it: in rotation form, with its noise. */
export const programOf: (model: Model) => Program = memoize((model) => {
  const { operations, qubits } = rotationForm(model.circuit).circuit;
  return compile(withNoise(operations, model.noise ?? {}), { qubits });
});
