/*
 * What measurements in product bases have shown of each Pauli string's correlation γ with the label.
 * A priori the strings are independent: each either does not matter (γ = 0), or γ is normal.
 */
import type { Random } from '@qnscd/simulator';
import { countBits } from './pauli-basis';

/** The prior variance of γ for a string that matters. */
const VARIANCE = 0.1;

/** The prior odds that a string on this many qubits matters. */
const priorOdds = (weight: number): number => 6 / 4 ** weight;

/** Choosing a basis takes time, so a round has no more than this many. */
const MAX_PLANNED = 200;

/** Each table has one entry for each term of the loss and each string, as the replica's have. */
export interface Survey {
  readonly qubits: number;
  /** The prior odds, and 0 for a string that the circuit cannot read at any parameters. */
  readonly odds: Float64Array;
  readonly counts: Float64Array;
  readonly sums: Float64Array;
  /** The posterior mean of γ. */
  readonly correlations: Float64Array;
  /** What one more outcome is worth: the doubt whether the string matters, plus that about its size. */
  readonly worths: Float64Array;
}

/** An outcome is at most 1 in size, and is taken as γ plus normal noise of variance 1. */
function update({ odds, counts, sums, correlations, worths }: Survey, string: number): void {
  if (odds[string] === 0) return;
  const variance = 1 / (counts[string] + 1 / VARIANCE);
  const mean = variance * sums[string];
  const evidence = Math.exp((mean * sums[string]) / 2) * Math.sqrt(variance / VARIANCE);
  const chance = 1 / (1 + 1 / (odds[string] * evidence));
  correlations[string] = chance * mean;
  worths[string] = chance * ((1 - chance) * (mean * mean + variance) + variance * variance);
}

/** `coefficients` are those of the observable at random parameters, so only the unreadable are 0. */
export function createSurvey(qubits: number, coefficients: Float64Array): Survey {
  const table = (): Float64Array => new Float64Array(coefficients.length);
  const odds = coefficients.map((coefficient, entry) => {
    const string = entry % 4 ** qubits;
    const support = (string >> qubits) | (string % 2 ** qubits);
    return Math.abs(coefficient) > 1e-12 ? priorOdds(countBits(support)) : 0;
  });
  const survey = {
    qubits,
    odds,
    counts: table(),
    sums: table(),
    correlations: table(),
    worths: table(),
  };
  odds.forEach((_, string) => update(survey, string));
  return survey;
}

/**
 * The basis to measure in, as the string on all qubits whose substrings are worth the most. Ties
 * are broken at random, so that no axis is favoured.
 */
export function nextBasis(survey: Pick<Survey, 'qubits' | 'worths'>, random: Random): number {
  const { qubits, worths } = survey;
  const totals = worths.slice(0, 4 ** qubits);
  for (let entry = totals.length; entry < worths.length; entry++)
    totals[entry & (totals.length - 1)] += worths[entry];
  const all = (1 << qubits) - 1;
  for (let z = 1; z <= all; z *= 2) {
    const x = z << qubits;
    // Each string without this qubit adds to the three with a letter on it.
    for (let string = 0; string < totals.length; string = ((string | x | z) + 1) & ~(x | z)) {
      totals[string | x] += totals[string];
      totals[string | z] += totals[string];
      totals[string | x | z] += totals[string];
    }
  }
  let best = all;
  let most = -1;
  for (let string = all; string < totals.length; string++) {
    if ((((string >> qubits) | string) & all) !== all) continue;
    const total = totals[string] * (1 + 1e-6 * random.uniform());
    if (total > most) [best, most] = [string, total];
  }
  return best;
}

/**
 * Bases for `copies` copies that are all chosen before any is measured, each for an equal share. An
 * outcome lowers a string's variance by the square of that variance, so that is how a string's worth
 * falls with the outcomes that it has been promised.
 */
export function planBases(survey: Survey, copies: number, random: Random): number[] {
  const { qubits } = survey;
  const worths = survey.worths.slice();
  const precisions = survey.counts.map((count) => count + 1 / VARIANCE);
  const length = Math.min(copies, MAX_PLANNED);
  return Array.from({ length }, () => {
    const basis = nextBasis({ qubits, worths }, random);
    for (let first = 0; first < worths.length; first += 4 ** qubits) {
      for (let subset = 1; subset < 1 << qubits; subset++) {
        const entry = first + (basis & (subset | (subset << qubits)));
        const before = precisions[entry];
        precisions[entry] += copies / length;
        worths[entry] *= (before / precisions[entry]) ** 2;
      }
    }
    return basis;
  });
}

/**
 * Takes in one copy: its basis, the qubits that gave −1 as bits, and its label's weight in [−1, 1] on
 * each term of the loss.
 */
export function record(
  survey: Survey,
  basis: number,
  outcome: number,
  weights: readonly number[],
): void {
  const { qubits, counts, sums } = survey;
  weights.forEach((weight, term) => {
    const first = term << (2 * qubits);
    for (let subset = 1; subset < 1 << qubits; subset++) {
      const entry = first + (basis & (subset | (subset << qubits)));
      counts[entry]++;
      sums[entry] += countBits(outcome & subset) % 2 === 0 ? weight : -weight;
      update(survey, entry);
    }
  });
}
