import { checkInteger, type Gate, type PauliString } from '@qnscd/simulator';
import { createCircuit, type Circuit } from './circuit';
import { memoize } from './memoize';
import { toBits } from './pauli-bits';
import { commute, isFree, toRotations, type FreeRotation } from './rotation-form';
import { commonBasis } from './common-basis';

/** Commuting rotations in a row that follow one parameter, such as those of an excitation. */
export interface TrainedGate {
  readonly parameter: number;
  readonly rotations: readonly FreeRotation[];
}

/** The circuit as fixed gates and trained ones, in order. */
export const gateSequence: (circuit: Circuit) => readonly (Gate | TrainedGate)[] =
  /* @__PURE__ */ memoize((circuit) => {
    const sequence: (Gate | { parameter: number; rotations: FreeRotation[] })[] = [];
    for (const gate of circuit.operations.flatMap(toRotations)) {
      const last = sequence.at(-1);
      if (!isFree(gate)) {
        sequence.push(gate);
        continue;
      }
      const { parameter } = gate.angle;
      const joins = last && isTrained(last) && last.parameter === parameter;
      if (joins && last.rotations.every((other: PauliString) => commute(other, gate)))
        last.rotations.push(gate);
      else sequence.push({ parameter, rotations: [gate] });
    }
    return sequence;
  });

export const isTrained = <Trained extends TrainedGate>(gate: Gate | Trained): gate is Trained =>
  'rotations' in gate;

/** A gate's part of a derivative is `Σ weight · (L(+shift) − L(−shift))`, with only that gate shifted. */
export interface ShiftRule {
  /** The gate's own parameter in {@link ShiftForm.circuit}. */
  readonly slot: number;
  /** The highest frequency of the loss as a function of the gate's angle. */
  readonly frequency: number;
  /** The smallest shift comes first. The second derivative is `Σ bend · (L(+shift) + L(−shift) − 2L)`. */
  readonly terms: readonly {
    readonly shift: number;
    readonly weight: number;
    readonly bend: number;
  }[];
}

export interface ShiftForm {
  /** The same gates, each trained one with a parameter of its own. */
  readonly circuit: Circuit;
  /** For each of those, the parameter that it stands for. */
  readonly owners: readonly number[];
  /** For each parameter, the rules of its gates. */
  readonly rules: readonly (readonly ShiftRule[])[];
}

const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-9;

/** The spectrum of a gate is listed if it depends on no more bits than this. */
const MAX_BITS = 12;

/** The eigenvalues of `Σ scale · P / 2`, in ascending order and perhaps repeated. */
function spectrumOf(rotations: readonly FreeRotation[]): number[] | undefined {
  const { products } = commonBasis(rotations.map(toBits));
  // Qubits that enter the same products have the same effect, so one of each kind will do.
  const kinds = new Map<string, number>();
  for (const qubit of products.flatMap(({ qubits }) => qubits))
    kinds.set(products.map(({ qubits }) => Number(qubits.includes(qubit))).join(''), qubit);
  if (kinds.size > MAX_BITS) return undefined;
  let patterns = [products.map(({ sign }, k) => (sign * rotations[k].angle.scale) / 2)];
  for (const kind of kinds.keys()) {
    const flipped = patterns.map((row) => row.map((part, k) => (kind[k] === '1' ? -part : part)));
    patterns = [...patterns, ...flipped];
  }
  return patterns.map((row) => row.reduce((a, b) => a + b)).sort((a, b) => a - b);
}

/**
 * The rule of Wierichs, Izaac, Wang and Lin (2022) for the frequencies ω, 2ω, …, Rω, which takes 2R
 * circuits: two for a rotation, and four for an excitation. There is none if shifting each rotation
 * by itself takes fewer.
 */
function ruleFor(rotations: readonly FreeRotation[]): Omit<ShiftRule, 'slot'> | undefined {
  const spectrum = spectrumOf(rotations);
  if (!spectrum) return undefined;
  const frequency = spectrum[spectrum.length - 1] - spectrum[0];
  for (let count = 1; count <= rotations.length && frequency > 0; count++) {
    const levels = spectrum.map((value) => (count * (value - spectrum[0])) / frequency);
    if (!levels.every(isWhole)) continue;
    const terms = Array.from({ length: count }, (_, k) => {
      const phase = ((2 * k + 1) * Math.PI) / (2 * count);
      const weight = ((-1) ** k * frequency) / (2 * count * Math.sin(phase / 2)) ** 2;
      const bend = (weight * frequency) / (count * Math.tan(phase / 2));
      return { shift: (phase * count) / frequency, weight, bend };
    });
    return { frequency, terms };
  }
  return undefined;
}

/** Gives each trained gate a parameter and a shift rule of its own, so one circuit serves all shifts. */
export const shiftForm: (circuit: Circuit) => ShiftForm = /* @__PURE__ */ memoize((circuit) => {
  const owners: number[] = [];
  const rules = Array.from({ length: circuit.parameters }, (): ShiftRule[] => []);
  const untie = ({ parameter, rotations }: TrainedGate): Gate[] => {
    const rule = ruleFor(rotations);
    if (!rule) return rotations.flatMap((rotation) => untie({ parameter, rotations: [rotation] }));
    const slot = owners.push(parameter) - 1;
    rules[parameter].push({ ...rule, slot });
    return rotations.map((gate) => ({ ...gate, angle: { ...gate.angle, parameter: slot } }));
  };
  const operations = gateSequence(circuit).flatMap((gate) =>
    isTrained(gate) ? untie(gate) : gate,
  );
  return { circuit: createCircuit({ qubits: circuit.qubits, operations }), owners, rules };
});

/** The loss is a sum of waves in a parameter, with the frequencies `base`, `2·base`, …, `count·base`. */
export interface Frequencies {
  readonly base: number;
  /** 1 for a rotation, 2 for an excitation, and 0 for a parameter that no gate follows. */
  readonly count: number;
}

/** The most frequencies of one parameter. */
const MAX_FREQUENCIES = 1000;

/** The frequencies of a parameter, or `null` if those of its gates have no common base. */
export function frequenciesOf(circuit: Circuit, parameter: number): Frequencies | null {
  checkInteger('parameter', parameter, 0, circuit.parameters - 1);
  const rules = shiftForm(circuit).rules[parameter];
  if (rules.length === 0) return { base: 1, count: 0 };
  const highest = rules.reduce((sum, { frequency }) => sum + frequency, 0);
  for (let count = 1; count <= MAX_FREQUENCIES; count++) {
    const multiples = rules.map((rule) => (count * rule.frequency) / rule.terms.length / highest);
    if (multiples.every(isWhole)) return { base: highest / count, count };
  }
  return null;
}
