/*
 * The destructive swap test under noise, on one qubit more than a state has instead of twice as many.
 *
 * The test is a CNOT from each qubit of ψ to its partner in φ, a Hadamard gate on the first, and a
 * measurement of both. After the CNOTs, the partners read b = x ⊕ y, with x drawn from ψ and y from φ,
 * and leave Σ ψ(x)·φ(x ⊕ b)·|x⟩ behind. Each bit of b then stands in for its partner while the noise
 * acts. That is exact for channels that take basis states to basis states, as all named ones do.
 */
import {
  compile,
  gates,
  StateVector,
  withNoise,
  type NoiseModel,
  type Operation,
  type Program,
  type Random,
} from '@qnscd/simulator';

/** What follows the CNOT on one pair. The partner has the noise of the qubit that it pairs with. */
function restOfPair(qubit: number, partner: number, noise: NoiseModel): Operation[] {
  const local = (noise.local ?? [])
    .filter(({ qubits }) => qubits?.includes(qubit) ?? true)
    .map((rule) => ({ ...rule, qubits: [qubit, partner] }));
  const [, ...rest] = withNoise(
    [
      gates.cx(qubit, partner),
      gates.h(qubit),
      gates.measure(qubit, 2 * qubit),
      gates.measure(partner, 2 * qubit + 1),
    ],
    { ...noise, local },
  );
  const setBit = gates.rx(partner, { parameter: qubit, scale: Math.PI, offset: 0 });
  return [setBit, ...rest, gates.reset(partner)];
}

export class NoisySwapTest {
  readonly #state: StateVector;
  readonly #program: Program;

  constructor(
    readonly qubits: number,
    noise: NoiseModel,
  ) {
    const pairs = Array.from({ length: qubits }, (_, qubit) => restOfPair(qubit, qubits, noise));
    this.#state = new StateVector(qubits + 1);
    this.#program = compile(pairs.flat(), { qubits: qubits + 1 });
  }

  /** −1 if an odd number of pairs read 1 on both qubits, and otherwise +1. */
  run(first: StateVector, second: StateVector, random: Random): number {
    const { qubits } = this;
    const b = first.sample({ shots: 1, random })[0] ^ second.sample({ shots: 1, random })[0];
    const [psi, phi] = [first.toInterleaved(), second.toInterleaved()];
    const left = new Float64Array(2 * psi.length);
    let squares = 0;
    for (let x = 0; 2 * x < psi.length; x++) {
      const [i, j] = [2 * x, 2 * (x ^ b)];
      left[2 * i] = psi[i] * phi[j] - psi[i + 1] * phi[j + 1];
      left[2 * i + 1] = psi[i] * phi[j + 1] + psi[i + 1] * phi[j];
      squares += left[2 * i] ** 2 + left[2 * i + 1] ** 2;
    }
    const parameters = Array.from({ length: qubits }, (_, k) => (b >> (qubits - 1 - k)) & 1);
    const bits = new Uint8Array(2 * qubits);
    this.#state.loadInterleaved(left.map((value) => value / Math.sqrt(squares)));
    this.#state.run(this.#program, { parameters, random, bits });
    return swapTestSign(bits);
  }
}

/** The outcome of a swap test whose pair k was measured into the bits 2k and 2k + 1. */
export function swapTestSign(bits: Uint8Array): number {
  return bits.reduce((sign, bit, k) => (k % 2 && bit && bits[k - 1] ? -sign : sign), 1);
}
