import type { Circuit } from '@qnscd/circuits';
import { linearForm, memoize } from '@qnscd/circuits/internal';
import { compile, InputError, isGate, MAX_QUBITS, StateVector } from '@qnscd/simulator';
import type { ClassName, Ensemble, Recipe } from '../dataset';
import { createEnsemble } from '../ensemble';
import { indexLabels, stateName, type PlaceOf } from '../labels';

/** Past this many numbers, a state is simulated again whenever it is read. */
const MAX_KEPT = 2 ** 24;

type Preparation = Required<Omit<Recipe, 'label'>>;

/** The function that writes a state's amplitudes. */
function simulation(
  states: readonly Preparation[],
  qubits: number,
): (index: number, amplitudes: Float64Array) => void {
  const programOf = memoize((circuit: Circuit) => compile(circuit.operations, circuit));
  const kept: (Float64Array | undefined)[] = [];
  let room = MAX_KEPT;
  let state: StateVector | undefined;
  return (index, amplitudes) => {
    if (kept[index]) return amplitudes.set(kept[index]);
    if (qubits > MAX_QUBITS) {
      throw new InputError(
        `the states have ${qubits} qubits, and at most ${MAX_QUBITS} can be simulated; set option \`device\``,
      );
    }
    const { circuit, values } = states[index];
    state = state?.reset() ?? new StateVector(qubits);
    state.run(programOf(circuit), { parameters: values });
    state.toInterleaved(amplitudes);
    if ((room -= amplitudes.length) >= 0) kept[index] = amplitudes.slice();
  };
}

/**
 * The states that circuits make from |0…0⟩, each with the `values` of its parameters. A device runs
 * the circuits themselves, so give states that differ only in their angles the same circuit object.
 * Its angles may be any formula of the values.
 */
export function ensembleFromCircuits(
  states: readonly { readonly circuit: Circuit; readonly values?: ArrayLike<number> }[],
  options: {
    labels?: ArrayLike<ClassName>;
    classes?: readonly ClassName[];
    /** Where a state stands in its file, for error messages. */
    placeOf?: PlaceOf;
  } = {},
): Ensemble {
  const size = states.length;
  if (size === 0) throw new InputError('there are no states');
  if (options.labels && options.labels.length !== size)
    throw new InputError(`there are ${size} states, but ${options.labels.length} labels`);
  const { classes, indices } = indexLabels(size, options);
  const { qubits } = states[0].circuit;
  const formOf = memoize((circuit: Circuit) => {
    if (circuit.qubits !== qubits)
      throw new InputError(`it has ${circuit.qubits} qubits, but state 0 has ${qubits}`);
    if (!circuit.operations.every(isGate)) throw new InputError('its circuit may hold only gates');
    return linearForm(circuit);
  });
  const recipes = states.map(({ circuit, values = [] }, index) => {
    try {
      const form = formOf(circuit);
      return { label: indices[index], circuit: form.circuit, values: form.values(values) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`${stateName(index, options.placeOf)}: ${error.message}`);
    }
  });
  const write = simulation(recipes, qubits);
  return createEnsemble({
    qubits,
    classes,
    size,
    read: (index, amplitudes) => (write(index, amplitudes), indices[index]),
    recipe: (index) => recipes[index],
  });
}
