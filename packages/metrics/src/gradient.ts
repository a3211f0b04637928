import { rotationForm } from '@qnscd/circuits';
import { forEachState } from '@qnscd/datasets';
import { addScaled } from '@qnscd/linalg';
import {
  adjointGradient,
  compile,
  gates,
  StateVector,
  withNoise,
  type Program,
} from '@qnscd/simulator';
import { classDensities } from './class-densities';
import { observableFor } from './observable';
import { checkPoint, hasGateNoise, programOf, type Point } from './point';

/** The weighted sum of each state's gradient. */
function noiselessGradient({ model, ensemble, parameters }: Point): Float64Array {
  const total = new Float64Array(parameters.length);
  const options = {
    parameters: Float64Array.from(parameters),
    start: new StateVector(ensemble.qubits),
  };
  forEachState(ensemble, (psi, label, weight) => {
    options.start.loadInterleaved(psi);
    const { gradient } = adjointGradient(programOf(model), observableFor(model, label), options);
    addScaled(total, gradient, weight);
  });
  return total;
}

/** Noise cannot be undone, so each rotation is shifted by ±π/2 on the density matrices instead. */
function shiftGradient({ model, ensemble, parameters }: Point): Float64Array {
  const { circuit, layers } = rotationForm(model.circuit);
  const noisy = (from: number, to?: number): Program =>
    compile(withNoise(circuit.operations.slice(from, to), model.noise ?? {}), circuit);
  const gradient = new Float64Array(parameters.length);
  const densities = classDensities(ensemble);
  let reached = 0;
  for (const generator of layers.flatMap((layer) => layer.generators)) {
    const advance = noisy(reached, generator.position);
    const rest = noisy((reached = generator.position));
    densities.forEach((density, label) => {
      density.run(advance, { parameters });
      for (const sign of [1, -1]) {
        const shifted = density.clone().apply(gates.rotation(generator, (sign * Math.PI) / 2));
        shifted.run(rest, { parameters });
        const loss = shifted.expectation(observableFor(model, label));
        gradient[generator.parameter] += (sign * generator.scale * loss) / 2;
      }
    });
  }
  return gradient;
}

/** The exact gradient of the expected loss. */
export function lossGradient(point: Point): Float64Array {
  checkPoint(point);
  return hasGateNoise(point.model) ? shiftGradient(point) : noiselessGradient(point);
}
