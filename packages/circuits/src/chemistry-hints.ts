import { pauliSum, type PauliTerm } from '@qnscd/simulator';
import { basisEnergy, generatorOf, keepsCount, occupiedQubits } from './chemistry';
import type { EnergyModel } from './model';
import { gateSequence, isTrained } from './shift-rules';
import { range } from './templates';
import { qubitOfMode, type SpinOrder } from './uccsd';

const ORDERS: readonly SpinOrder[] = ['interleaved', 'blocks'];

/** The qubits of the first `count` spin orbitals. */
const filling = (count: number, qubits: number, spins: SpinOrder): number[] =>
  range(count).map((mode) => qubitOfMode(mode, qubits, spins));

/** The orders in which a Pauli sum keeps the number of up spins. */
function ordersOf(terms: readonly PauliTerm[], qubits: number): SpinOrder[] {
  if (qubits % 2) return [];
  const ups = range(qubits / 2).map((orbital) => 2 * orbital);
  return ORDERS.filter((spins) =>
    keepsCount(
      terms,
      ups.map((mode) => qubitOfMode(mode, qubits, spins)),
    ),
  );
}

const shown = (energy: number): number => Number(energy.toPrecision(7));

/**
 * What looks wrong between a chemistry circuit and a Hamiltonian, each as a sentence with its remedy.
 * It takes no simulation. Any other circuit gets no hints.
 */
export function chemistryHints({ circuit, hamiltonian }: EnergyModel): string[] {
  const occupied = occupiedQubits(circuit);
  if (!occupied) return [];
  const { qubits } = circuit;
  const terms = pauliSum(hamiltonian);
  if (!keepsCount(terms, range(qubits))) {
    return [
      'the circuit keeps the number of electrons, but the Hamiltonian does not. The circuit is ' +
        'for the Jordan–Wigner mapping; for a parity, Bravyi–Kitaev or tapered one, choose another',
    ];
  }
  const generators = gateSequence(circuit).filter(isTrained).map(generatorOf);
  const own = ORDERS.filter((spins) =>
    generators.every((generator) => ordersOf(generator, qubits).includes(spins)),
  );
  const fitting = ordersOf(terms, qubits);
  const spins = fitting.find((order) => own.includes(order)) ?? fitting[0] ?? own[0];
  if (!spins) return [];
  const hints: string[] = [];
  if (own.length > 0 && !own.includes(spins)) {
    const layout = spins === 'blocks' ? 'all up spins first' : 'up and down spins in turn';
    hints.push(
      `the Hamiltonian seems to have ${layout}, and the circuit does not; ` +
        `give uccsd the setting spins=${spins}`,
    );
  }
  const energyOf = (ones: readonly number[]): number => basisEnergy(terms, ones);
  const electrons = occupied.length;
  const start = filling(electrons, qubits, spins);
  const [energy, mirrored] = [start, start.map((qubit) => qubits - 1 - qubit)].map(energyOf);
  const rounding = 1e-9 * Math.abs(energy);
  if (mirrored < energy - rounding) {
    return [
      ...hints,
      `the Hartree–Fock energy is ${shown(energy)}, but ${shown(mirrored)} with the qubits ` +
        'reversed, so the Hamiltonian seems to count them from the other end; see option `qubitOrder`',
    ];
  }
  const energies = range(qubits).map((count) => energyOf(filling(count, qubits, spins)));
  const best = energies.indexOf(Math.min(...energies));
  if (best > 0 && energies[best] < energy - rounding) {
    hints.push(
      `the circuit has ${electrons} electrons, with a Hartree–Fock energy of ${shown(energy)}, ` +
        `and ${best} would have ${shown(energies[best])}. That can be right for an ion; otherwise ` +
        `give uccsd the setting electrons=${best}`,
    );
  }
  return hints;
}
