import { encode, type Image, type Precision } from './compiler/encode';
import { lower } from './compiler/lower';
import { InputError, shown } from './errors';
import { maxQubits } from './limits';
import { compileObservable } from './observable';
import { anglesOf, flatten, isGate, type Nested, type Operation } from './operation';
import { pauliSum, type Observable } from './pauli';
import { imageOf, isProgram, programFor, type Program } from './program';
import { StateVector } from './state-vector';
import { checkStateOptions, Storage, type StateOptions } from './storage';
import { inverse } from './transform';
import { requirementsOf } from './validate';

export interface GradientOptions extends StateOptions {
  /** The value of each parameter. */
  parameters: ArrayLike<number>;
  /** The state that the circuit starts from, which is left as it is. By default |0…0⟩. */
  start?: StateVector;
}

export interface ValueAndGradient {
  /** The expectation value. */
  value: number;
  /** Its derivative by each of the parameters. */
  gradient: Float64Array;
}

const NO_BITS = new Uint8Array(0);

const backwardImages = new WeakMap<Program, Partial<Record<Precision, Image>>>();

/** Undoes the circuit on ψ and λ at once, back to its first parameter, and probes each angle. */
function backwardImage(program: Program, precision: Precision): Image {
  const known = backwardImages.get(program) ?? {};
  if (known[precision]) return known[precision];
  const { operations, qubits, parameters } = program;
  const other = operations.find((it) => !isGate(it) && it.kind !== 'barrier');
  if (other) {
    throw new InputError(
      `the adjoint gradient undoes the circuit, so it takes only gates, got "${other.kind}"`,
    );
  }
  const first = operations.findIndex(
    (it) => isGate(it) && anglesOf(it).some((angle) => typeof angle !== 'number'),
  );
  const steps = lower(inverse(first < 0 ? [] : operations.slice(first)), qubits);
  backwardImages.set(program, known);
  const options = { qubits: qubits + 1, bits: 0, parameters, precision, probes: true };
  return (known[precision] = encode(steps, options));
}

/** A program's own count, or else as many qubits as the gates and the observable use. */
function qubitsOf(circuit: Program | Nested<Operation>, observable: Observable): number {
  if (isProgram(circuit)) return circuit.qubits;
  return pauliSum(observable).reduce(
    (count, term) => Math.max(count, ...term.qubits.map((qubit) => qubit + 1)),
    Math.max(requirementsOf(flatten(circuit)).qubits, 1),
  );
}

let last: { key: string; storage: WeakRef<Storage> } | undefined;

/** A loop keeps its two states from one call to the next, and leaves them to the collector. */
function workspace(qubits: number, precision: Precision, threads: number): Storage {
  const key = `${qubits} ${precision} ${threads}`;
  let storage = last?.key === key ? last.storage.deref() : undefined;
  if (!storage) {
    storage = new Storage(qubits + 1, precision, threads);
    last = { key, storage: new WeakRef(storage) };
  }
  return storage;
}

/**
 * The expectation value of an observable after a circuit, and its exact gradient, by the adjoint
 * method. It takes the time of a few runs, however many parameters there are, and the memory of two
 * states. In a loop, give it a program from `compile` and an observable from `pauliSum`.
 *
 * @example
 * const { value, gradient } = adjointGradient([gates.ry(0, parameter(0))], 'Z', { parameters: [1] });
 */
export function adjointGradient(
  circuit: Program | Nested<Operation>,
  observable: Observable,
  options: GradientOptions,
): ValueAndGradient {
  const checked = checkStateOptions(1, options);
  const { parameters, start } = options;
  if (typeof parameters?.length !== 'number') {
    throw new InputError(`parameters: expected a list of numbers, got ${shown(parameters)}`);
  }
  if (start !== undefined && !(start instanceof StateVector)) {
    throw new InputError(`start: expected a StateVector, got ${shown(start)}`);
  }
  const program = programFor(circuit, start?.qubits ?? qubitsOf(circuit, observable));
  const { qubits } = program;
  if (qubits >= maxQubits(checked.precision)) {
    throw new InputError(
      `the exact gradient holds two states, so it takes at most ${maxQubits(checked.precision) - 1} ` +
        `qubits, and the circuit has ${qubits}`,
    );
  }
  // The smallest states have idle qubits in single precision, which would come between ψ and λ.
  const precision = qubits < 4 ? 'double' : checked.precision;
  const backward = backwardImage(program, precision);
  const matrix = compileObservable(observable, qubits);
  const engine = workspace(qubits, precision, checked.threads).engine();

  if (!start) engine.clear(qubits);
  else if (precision === 'single') engine.write(start.toInterleaved());
  else start.toInterleaved(engine.view(2 << qubits) as Float64Array);
  engine.run(imageOf(program, precision, false, !start), parameters, undefined, NO_BITS);
  const value = engine.observe(matrix, true);
  engine.run(backward, parameters, undefined, NO_BITS);

  // With λ = Oψ, a rotation about P by θ has the derivative Im⟨λ|P|ψ⟩. Undoing it has negated θ.
  const gradient = new Float64Array(parameters.length);
  const sums = engine.takeSums(backward);
  backward.probes.forEach(({ parameter, scale }, k) => (gradient[parameter] -= scale * sums[k]));
  return { value, gradient };
}
