import { checkInteger, InputError, requirementsOf, type Operation } from '@qnscd/simulator';
import { checkFormulas, renumbered, type Formula } from './formula';
import { renumberParameters } from './renumber';

/** A list of operations whose angles may follow parameters. It is plain data. */
export interface Circuit {
  readonly qubits: number;
  /** The number of classical bits. */
  readonly bits: number;
  /** The number of parameters. */
  readonly parameters: number;
  readonly operations: readonly Operation[];
  /** What drawings and exported files call the parameters. */
  readonly parameterNames?: readonly string[];
  /**
   * What the angles follow that are not linear in the parameters. Such a circuit cannot be trained,
   * and `bindCircuit` makes it one that the simulator runs.
   */
  readonly formulas?: readonly Formula[];
  /** How many of the last classical bits hold a file's intermediate values, and are no results. */
  readonly scratchBits?: number;
  /** The scratch bits that mark a run as failed, such as one whose loop did not end, and why. */
  readonly faults?: readonly { readonly bit: number; readonly message: string }[];
}

/** The most qubits of a circuit. Only those of at most 27 can be simulated. */
export const MAX_CIRCUIT_QUBITS = 4096;

/** The most operations of a circuit that is read from a file or built from a template. */
export const MAX_OPERATIONS = 1_000_000;

/** Checks the operations. Counts that are left out are as large as the operations need. */
export function createCircuit(options: Partial<Circuit> & Pick<Circuit, 'operations'>): Circuit {
  const needs = requirementsOf(options.operations, options);
  const { operations, parameterNames, qubits = needs.qubits, bits = needs.bits } = options;
  const { formulas = [], scratchBits = 0, faults = [] } = options;
  const fewest = Math.max(0, needs.parameters - formulas.length);
  const { parameters = parameterNames?.length ?? fewest } = options;
  checkInteger('circuit, number of qubits', qubits, 1, MAX_CIRCUIT_QUBITS);
  checkInteger('circuit, number of classical bits', bits, needs.bits, 2 ** 20);
  checkInteger('circuit, number of parameters', parameters, fewest, 2 ** 20);
  if (parameterNames && parameterNames.length !== parameters) {
    throw new InputError(`expected ${parameters} parameter names, got ${parameterNames.length}`);
  }
  checkFormulas(formulas, parameters);
  checkInteger('circuit, number of scratch bits', scratchBits, 0, bits);
  return {
    qubits,
    bits,
    parameters,
    operations,
    ...(parameterNames && { parameterNames }),
    ...(formulas.length > 0 && { formulas }),
    ...(scratchBits > 0 && { scratchBits }),
    ...(faults.length > 0 && { faults }),
  };
}

/** One circuit after another. They share their qubits, classical bits and parameters by number. */
export function concatenate(circuits: readonly Circuit[]): Circuit {
  const most = (key: 'qubits' | 'bits' | 'parameters'): number =>
    Math.max(...circuits.map((circuit) => circuit[key]));
  const parameters = most('parameters');
  const formulas: Formula[] = [];
  const operations = circuits.flatMap((circuit) => {
    if (!circuit.formulas) return circuit.operations;
    const shift = parameters + formulas.length - circuit.parameters;
    const renumber = (k: number): number => (k < circuit.parameters ? k : k + shift);
    for (const { operator, operands } of circuit.formulas)
      formulas.push({ operator, operands: operands.map((angle) => renumbered(angle, renumber)) });
    return renumberParameters(circuit.operations, renumber);
  });
  return createCircuit({
    qubits: most('qubits'),
    bits: most('bits'),
    parameters,
    operations,
    formulas,
    parameterNames: circuits.find((circuit) => circuit.parameters === parameters)?.parameterNames,
  });
}

/** Refuses a list that does not hold one finite number for each parameter of the circuit. */
export function checkParameters(circuit: Circuit, parameters: ArrayLike<number>): void {
  if (parameters?.length !== circuit.parameters) {
    throw new InputError(
      `the circuit has ${circuit.parameters} parameters, but ${parameters?.length ?? 'no'} values are given`,
    );
  }
  for (let k = 0; k < parameters.length; k++) {
    if (Number.isFinite(parameters[k])) continue;
    throw new InputError(`parameter ${k} is ${parameters[k]}, and must be a finite number`);
  }
}
