import { createCircuit, parseReadout } from '@qnscd/circuits';
import { hasAmplitudes, type ClassName, type Ensemble } from '@qnscd/datasets';
import {
  MAX_PREPARED_QUBITS,
  preparationCost,
  type PreparationCost,
} from '@qnscd/datasets/internal';
import { optimalAccuracy, type Optimum } from '@qnscd/metrics';
import type { Flags } from '../../config/flags';
import { preparationRows } from '../../output/preparation';
import { note as say } from '../../terminal/notes';
import { count, percent } from '../../terminal/text';

/** This many amplitudes are read in a second or two. */
const QUICK_AMPLITUDES = 2 ** 26;
const REPORT_MILLISECONDS = 5000;

export interface Description {
  readonly qubits: number;
  readonly states: number;
  readonly mixedStates: number;
  /** In the order of the readout's outcomes. Empty without labels. */
  readonly classes: readonly ClassName[];
  /** The number of states in each class. */
  readonly counts: readonly number[];
  /** The Helstrom accuracy. */
  readonly optimalAccuracy: number | null;
  /** Why it is left out, if it is. */
  readonly note?: string;
  /** What a device must run to make a state. Left out for amplitudes that are too many to prepare. */
  readonly preparation?: PreparationCost;
}

function helstrom(ensemble: Ensemble): Optimum {
  const { qubits, classes } = ensemble;
  if (classes.length > 2)
    return { value: null, reason: 'with more than two classes, the optimum has no closed form' };
  if (!hasAmplitudes(ensemble))
    return { value: null, reason: 'the states are too wide to simulate' };
  // The bound is over all measurements, so any circuit will do.
  const model = {
    circuit: createCircuit({ qubits, operations: [] }),
    readout: parseReadout('first-qubit', qubits),
  };
  return optimalAccuracy({ model, ensemble });
}

/** Says every few seconds how far the work on wide states has come. */
function reporting(ensemble: Ensemble, work: string, { quiet }: Flags): Ensemble {
  if (quiet || ensemble.size * 2 ** ensemble.qubits <= QUICK_AMPLITUDES) return ensemble;
  let next = 0;
  const read: Ensemble['read'] = (index, amplitudes, component) => {
    if (Date.now() >= next) {
      say(`${work}: state ${count(index + 1)} of ${count(ensemble.size)}`);
      next = Date.now() + REPORT_MILLISECONDS;
    }
    return ensemble.read(index, amplitudes, component);
  };
  return { ...ensemble, read };
}

export function describe(given: Ensemble, hasLabels: boolean, flags: Flags): Description {
  const ensemble = reporting(given, 'counting the classes', flags);
  const { qubits, size } = ensemble;
  const classes = hasLabels ? ensemble.classes : [];
  const counts = classes.map(() => 0);
  const amplitudes = new Float64Array(ensemble.recipe ? 0 : 2 << qubits);
  let mixedStates = 0;
  for (let index = 0; index < size; index++) {
    if (hasLabels) counts[ensemble.recipe?.(index).label ?? ensemble.read(index, amplitudes)]++;
    if (ensemble.weights(index).length > 1) mixedStates++;
  }
  const { value, reason } = hasLabels
    ? helstrom(reporting(given, 'finding the Helstrom optimum', flags))
    : { value: null, reason: 'the states have no labels' };
  return {
    qubits,
    states: size,
    mixedStates,
    classes,
    counts,
    optimalAccuracy: value,
    ...(reason && { note: reason }),
    ...((ensemble.recipe || qubits <= MAX_PREPARED_QUBITS) && {
      preparation: preparationCost(ensemble),
    }),
  };
}

export function descriptionRows(description: Description): string[][] {
  const { qubits, states, mixedStates, classes, counts, note } = description;
  const kind =
    mixedStates === 0
      ? 'pure'
      : mixedStates === states
        ? 'mixed'
        : `${count(mixedStates)} of them mixed`;
  return [
    ['Qubits', String(qubits)],
    ['States', `${count(states)} (${kind})`],
    ...preparationRows(description.preparation),
    ...classes.map((name, k) => [
      `Class ${name}`,
      `${count(counts[k])} (${percent(counts[k] / states)}), outcome ${k}`,
    ]),
    ['Helstrom optimum', note ? `left out: ${note}` : percent(description.optimalAccuracy)],
  ];
}
