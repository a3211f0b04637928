import { createCircuit, lossObservable, type Model } from '@qnscd/circuits';
import { memoize } from '@qnscd/circuits/internal';
import type { Device } from '@qnscd/estimators';
import { gates, parameter } from '@qnscd/simulator';
import { replicaOf, termSizes } from './replica';
import { record, type Survey } from './survey';

/** Turns each qubit of the light cone by RZ and RY, and measures it. */
const basisChange = memoize((model: Model) =>
  createCircuit({
    qubits: model.circuit.qubits,
    operations: replicaOf(model).qubits.flatMap((qubit, k) => [
      gates.rz(qubit, parameter(2 * k)),
      gates.ry(qubit, parameter(2 * k + 1)),
      gates.measure(qubit, k),
    ]),
  }),
);

/** Each label's weights on the loss's terms, with the largest of each term at size 1. */
export const labelWeights: (model: Model) => number[][] = memoize((model) =>
  lossObservable(model).rows.map(({ weights }) =>
    weights.map((weight, term) => weight / termSizes(model)[term]),
  ),
);

/** Measures one copy, as it arrives, in the basis of a string on all qubits of the survey. */
export function measure(
  survey: Survey,
  basis: number,
  { model, device }: { model: Model; device: Device },
): void {
  const { qubits } = survey;
  const angles = new Float64Array(2 * qubits);
  for (let k = 0; k < qubits; k++) {
    const z = 1 << (qubits - 1 - k);
    if (!(basis & (z << qubits))) continue;
    angles[2 * k] = basis & z ? -Math.PI / 2 : 0;
    angles[2 * k + 1] = -Math.PI / 2;
  }
  const copy = device.take();
  const bits = device.run(copy, basisChange(model), angles).subarray(0, qubits);
  const outcome = bits.reduce((pattern, bit) => 2 * pattern + bit, 0);
  const weights = labelWeights(model);
  record(survey, basis, outcome, weights[copy.label] ?? weights[0]);
}
