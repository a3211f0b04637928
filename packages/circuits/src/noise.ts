import {
  channels,
  gates,
  InputError,
  withNoise,
  type Channel,
  type Measurement,
  type NoiseModel,
} from '@qnscd/simulator';
import { decimal, unknownName } from './names';

/** The Kraus operators are the products of two one-qubit Pauli matrices. */
function pairDepolarizing(p: number): Channel {
  if (!(p >= 0 && p <= 1)) {
    throw new InputError(`depolarizing2: expected a probability from 0 to 1, got ${p}`);
  }
  // At 3/4, the one-qubit channel holds I, X, Y and Z, each halved.
  const halves = channels.depolarizing(0.75).kraus;
  const product = (a: readonly number[], b: readonly number[], factor: number): number[] =>
    Array.from({ length: 16 }, (_, entry) => {
      const [row, column] = [entry >> 2, entry & 3];
      const [i, j] = [4 * (row >> 1) + 2 * (column >> 1), 4 * (row & 1) + 2 * (column & 1)];
      return [a[i] * b[j] - a[i + 1] * b[j + 1], a[i] * b[j + 1] + a[i + 1] * b[j]];
    })
      .flat()
      .map((value) => 4 * factor * value);
  const kraus = halves.flatMap((a, i) =>
    halves.map((b, j) => product(a, b, Math.sqrt(i + j === 0 ? 1 - p : p / 15))),
  );
  return { name: 'depolarizing2', kraus };
}

const CHANNELS: Readonly<Record<string, [(strength: number) => Channel, string]>> = {
  depolarizing: [channels.depolarizing, 'X, Y or Z, each with probability P/3'],
  depolarizing2: [
    pairDepolarizing,
    'after two-qubit gates, each of the 15 Pauli errors of the pair with probability P/15',
  ],
  'bit-flip': [channels.bitFlip, 'X with probability P'],
  'phase-flip': [channels.phaseFlip, 'Z with probability P'],
  'amplitude-damping': [channels.amplitudeDamping, '|1⟩ decays to |0⟩ with probability P'],
  'phase-damping': [channels.phaseDamping, 'coherences shrink by the factor √(1 − P)'],
};

/** What {@link parseNoise} takes, each as `name:P`. */
export const NOISES: readonly { name: string; description: string }[] = [
  ...Object.entries(CHANNELS).map(([name, [, description]]) => ({ name, description })),
  {
    name: 'readout',
    description: 'a bit is misread with probability P; readout:P/Q has P for 0 → 1 and Q for 1 → 0',
  },
];

type LocalNoise = NonNullable<NoiseModel['local']>[number];

/** The gates and qubits that `@2q` and `@q0+q1` name. */
function parsePlaces(item: string, places: readonly string[]): LocalNoise {
  let gateSize: LocalNoise['gateSize'];
  let qubits: number[] | undefined;
  for (const place of places.map((text) => text.replace(/\s/g, '').toLowerCase())) {
    if (!gateSize && /^[12]q$/.test(place)) gateSize = place === '1q' ? 1 : 2;
    else if (!qubits && /^q\d{1,9}(\+q\d{1,9})*$/.test(place)) {
      qubits = place.split('+').map((qubit) => Number(qubit.slice(1)));
    } else {
      throw new InputError(
        'after "@", expected a size of gate (1q or 2q) or qubits (such as q0 or q0+q2), ' +
          `each at most once, got ${JSON.stringify(item)}`,
      );
    }
  }
  return { ...(gateSize && { gateSize }), ...(qubits && { qubits }) };
}

function parseItem(item: string): LocalNoise {
  const [effect, ...places] = item.trim().split('@');
  const [name, values = ''] = effect.split(/\s*[:=](.*)/s);
  const known = NOISES.map((noise) => noise.name);
  if (/^[a-z]/i.test(name) && !known.includes(name)) throw unknownName('noise', name, known);
  const strengths = values.split('/').map(decimal);
  const most = name === 'readout' ? 2 : 1;
  if (!known.includes(name) || strengths.length > most || strengths.some(Number.isNaN)) {
    throw new InputError(
      `expected noise as a name and a probability, such as depolarizing:0.01, got ${JSON.stringify(item)}`,
    );
  }
  const [first, second] = strengths;
  const place = parsePlaces(item, places);
  if (name === 'readout') {
    return { ...place, readoutError: second === undefined ? first : [first, second] };
  }
  const afterGates = [CHANNELS[name][0](first)];
  if (name !== 'depolarizing2') return { ...place, afterGates };
  if (place.gateSize === 1) throw new InputError('depolarizing2 follows two-qubit gates, not @1q');
  return { ...place, gateSize: 2, afterGates };
}

/**
 * A noise model from a list such as `depolarizing:0.01,readout:0.02`. The channels act in that
 * order on each qubit of every gate, after the gate. `@1q` or `@2q` after an item keeps it to gates
 * of that size, and `@q0+q2` to those qubits.
 */
export function parseNoise(text: string): NoiseModel {
  const afterGates: Channel[] = [];
  const local: LocalNoise[] = [];
  let readoutError: NoiseModel['readoutError'];
  const misread = new Set<number | string>();
  for (const item of text.split(',').map(parseItem)) {
    const isEverywhere = !item.qubits && !item.gateSize;
    for (const qubit of item.afterGates || item.gateSize ? [] : (item.qubits ?? ['all'])) {
      const which = qubit === 'all' ? '' : ` for qubit ${qubit}`;
      if (misread.has(qubit)) throw new InputError(`the noise names readout twice${which}`);
      misread.add(qubit);
    }
    if (isEverywhere && !item.afterGates) readoutError = item.readoutError;
    // Behind a local channel, one for all gates is listed as local too, which keeps their order.
    else if (isEverywhere && !hasGateNoise({ local })) afterGates.push(...(item.afterGates ?? []));
    else local.push(item);
  }
  const noise = { afterGates, readoutError, ...(local.length > 0 && { local }) };
  // Placing it on no operations checks the probabilities.
  withNoise([], noise);
  return noise;
}

/** Whether any gate is followed by a channel. */
export function hasGateNoise(noise: NoiseModel | undefined): boolean {
  return [noise, ...(noise?.local ?? [])].some((part) => part?.afterGates?.length);
}

/** Whether any qubit can be misread. */
export function hasReadoutError(noise: NoiseModel | undefined): boolean {
  return [noise, ...(noise?.local ?? [])].some((part) => part?.readoutError);
}

/** The probabilities that this qubit's 0 is read as 1, and its 1 as 0. */
export function readoutErrorOf(
  noise: NoiseModel | undefined,
  qubit: number,
): readonly [number, number] {
  const [measurement] = withNoise([gates.measure(qubit, 0)], noise ?? {}) as Measurement[];
  return measurement.readoutError ?? [0, 0];
}
