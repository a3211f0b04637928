/* Giving values to a circuit's parameters, and through them to its formulas. */
import { bindParameters, InputError } from '@qnscd/simulator';
import { checkParameters, type Circuit } from './circuit';
import { readableNotation } from './drawing/angle-text';
import { evaluateFormulas } from './formula';
import { renumberParameters } from './renumber';

/** A circuit without formulas, and the values of its parameters for those of the original. */
export interface LinearForm {
  readonly circuit: Circuit;
  values(parameters: ArrayLike<number>): Float64Array;
}

/** What a circuit keeps when its parameters change. */
function registersOf({
  qubits,
  bits,
  scratchBits,
  faults,
}: Circuit): Omit<Circuit, 'parameters' | 'operations'> {
  return { qubits, bits, ...(scratchBits && { scratchBits }), ...(faults && { faults }) };
}

/**
 * Makes a parameter of each formula that a gate follows, and drops the parameters that only formulas
 * use. The result is compiled or transpiled once, and then takes many rows of values. A circuit
 * without formulas stays as it is.
 */
export function linearForm(circuit: Circuit): LinearForm {
  const { formulas = [] } = circuit;
  const evaluate = (parameters: ArrayLike<number>): Float64Array => {
    checkParameters(circuit, parameters);
    return evaluateFormulas(formulas, parameters);
  };
  if (formulas.length === 0) return { circuit, values: evaluate };
  const places = new Map<number, number>();
  const operations = renumberParameters(circuit.operations, (parameter) => {
    if (!places.has(parameter)) places.set(parameter, places.size);
    return places.get(parameter) as number;
  });
  const sources = [...places.keys()];
  return {
    circuit: { ...registersOf(circuit), parameters: sources.length, operations },
    values(parameters) {
      const all = evaluate(parameters);
      const values = new Float64Array(sources.length);
      for (let k = 0; k < sources.length; k++) {
        values[k] = all[sources[k]];
        if (!Number.isNaN(values[k])) continue;
        const text = readableNotation(circuit).name(sources[k]);
        throw new InputError(`the angle ${text} is not a finite number for these values`);
      }
      return values;
    },
  };
}

/** The circuit with a value in place of each parameter, and so of each formula. */
export function bindCircuit(circuit: Circuit, parameters: ArrayLike<number>): Circuit {
  const form = linearForm(circuit);
  const operations = bindParameters(form.circuit.operations, form.values(parameters));
  return { ...registersOf(circuit), parameters: 0, operations };
}

/** Refuses to train a circuit whose gates follow formulas, and names the first. */
export function checkLinear(circuit: Circuit): void {
  if (!circuit.formulas) return;
  renumberParameters(circuit.operations, (parameter) => {
    if (parameter < circuit.parameters) return parameter;
    throw new InputError(
      `the angle ${readableNotation(circuit).name(parameter)} is nonlinear in its inputs, so they cannot be trained; ` +
        'a trained angle may only add inputs and multiply them by numbers, as in 2*theta + pi',
    );
  });
}
