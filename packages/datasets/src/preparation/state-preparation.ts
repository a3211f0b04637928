/*
 * A circuit that makes a state from its amplitudes (Möttönen, Vartiainen, Bergholm and Salomaa, 2005).
 * Qubit k is turned by an angle that depends on the bits j of the qubits before it. That takes 2^k
 * plain rotations with CNOTs between them, whose controls follow a Gray code g: the angles then add up
 * to `Σ (−1)^(j·g(i)) · φ_i`. Only the angles depend on the state, so one circuit serves all states.
 */
import { createCircuit, type Circuit } from '@qnscd/circuits';
import { gates, InputError, parameter, type Operation } from '@qnscd/simulator';

/** A state of 10 qubits takes up to 2,026 CNOTs, which is already far more than devices bear. */
export const MAX_PREPARED_QUBITS = 10;

/** Imaginary parts of this total probability are rounding errors, as of single precision. */
const REAL_TOLERANCE = 1e-12;

const gray = (index: number): number => index ^ (index >> 1);

function buildCircuit(qubits: number, isReal: boolean): Circuit {
  const operations: Operation[] = [];
  let parameters = 0;
  for (let target = 0; target < qubits; target++) {
    const count = 2 ** target;
    const flipBefore = (index: number): Operation =>
      gates.cx(target - 1 - Math.log2(index & -index), target);
    for (let index = 0; index < count; index++) {
      if (index > 0) operations.push(flipBefore(index));
      operations.push(gates.ry(target, parameter(parameters++)));
    }
    // The phases walk the code backwards, so the CNOT that would close each walk cancels.
    for (let index = count - 1; !isReal && index >= 0; index--) {
      operations.push(gates.rz(target, parameter(parameters++)));
      if (index > 0) operations.push(flipBefore(index));
    }
  }
  return createCircuit({ qubits, operations });
}

const circuits = new Map<string, Circuit>();

function circuitFor(qubits: number, isReal: boolean): Circuit {
  const key = `${qubits} ${isReal}`;
  const circuit = circuits.get(key) ?? buildCircuit(qubits, isReal);
  circuits.set(key, circuit);
  return circuit;
}

/** The φ_i that give each pattern j of the controls its angle. */
function plainAngles(angles: readonly number[]): number[] {
  let spectrum = angles;
  for (let half = 1; half < angles.length; half *= 2) {
    spectrum = spectrum.map(
      (value, k, all) => (k & half ? all[k ^ half] - value : value + all[k ^ half]) / 2,
    );
  }
  return angles.map((_, index) => spectrum[gray(index)]);
}

function byPairs(values: readonly number[], join: (zero: number, one: number) => number): number[] {
  return Array.from({ length: values.length / 2 }, (_, j) =>
    join(values[2 * j], values[2 * j + 1]),
  );
}

/** Each amplitude's size, and its phase against that of the largest. */
function polarForm(amplitudes: Float64Array): { sizes: number[]; phases: number[] } {
  const sizes = byPairs(Array.from(amplitudes), Math.hypot);
  const angles = byPairs(Array.from(amplitudes), (re, im) => Math.atan2(im, re));
  const reference = angles[sizes.indexOf(Math.max(...sizes))];
  return { sizes, phases: angles.map((angle) => angle - reference) };
}

export function checkPreparable(qubits: number): void {
  if (qubits <= MAX_PREPARED_QUBITS) return;
  throw new InputError(
    `a device can be given amplitudes on at most ${MAX_PREPARED_QUBITS} qubits, and these states have ${qubits}; ` +
      'give the circuit that makes them, with option `prepare`',
  );
}

/**
 * The circuit and its angles for a state, up to a global phase. A real state of n qubits takes
 * `2^n − n − 1` CNOTs, and any other twice as many.
 */
export function statePreparation(amplitudes: Float64Array): { circuit: Circuit; values: number[] } {
  const qubits = Math.log2(amplitudes.length / 2);
  checkPreparable(qubits);
  let { sizes, phases } = polarForm(amplitudes);
  const imaginary = sizes.reduce((sum, size, k) => sum + (size * Math.sin(phases[k])) ** 2, 0);
  const isReal = imaginary < REAL_TOLERANCE;
  if (isReal) sizes = sizes.map((size, k) => size * Math.cos(phases[k]));
  let values: number[] = [];
  for (let target = qubits - 1; target >= 0; target--) {
    const turns = byPairs(sizes, (zero, one) => 2 * Math.atan2(one, zero));
    const twists = byPairs(phases, (zero, one) => one - zero);
    // A walk that is not closed leaves the qubit flipped where qubit 0 is 1, and π − θ makes up for that.
    const own = isReal
      ? plainAngles(turns.map((turn, j) => (2 * j >= turns.length ? Math.PI - turn : turn)))
      : [...plainAngles(turns), ...plainAngles(twists).reverse()];
    values = [...own, ...values];
    sizes = byPairs(sizes, Math.hypot);
    phases = byPairs(phases, (zero, one) => (zero + one) / 2);
  }
  return { circuit: circuitFor(qubits, isReal), values };
}
