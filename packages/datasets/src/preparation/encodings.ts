/* Circuits that turn a row of plain numbers into a state. */
import { createCircuit, type Circuit, type Formula } from '@qnscd/circuits';
import { nameSettings, unknownName } from '@qnscd/circuits/internal';
import { checkInteger, gates, parameter, type Operation } from '@qnscd/simulator';

/** A circuit with one input for each qubit. */
export interface Encoding {
  readonly circuit: Circuit;
  /** Where the inputs are meant to lie. */
  readonly interval: readonly [number, number];
}

const MAX_ENCODED_QUBITS = 256;

const range = (length: number): number[] => [...Array(length).keys()];

const inputNames = (qubits: number): string[] => range(qubits).map((k) => `x_${k}`);

function angles({ qubits }: { qubits: number }): Encoding {
  const operations = range(qubits).map((k) => gates.ry(k, parameter(k)));
  const circuit = createCircuit({ qubits, operations, parameterNames: inputNames(qubits) });
  return { circuit, interval: [0, Math.PI] };
}

/**
 * The second-order map of Havlíček and others (2019). Each repeat is H and a phase 2·xᵢ on every
 * qubit, and then a phase 2·(π − xᵢ)(π − xⱼ) on the parity of every pair.
 */
function zz({ qubits, repeats = 2 }: { qubits: number; repeats?: number }): Encoding {
  checkInteger('encoding zz, repeats', repeats, 1, 8);
  const pairs = range(qubits).flatMap((j) => range(j).map((i) => [i, j]));
  const formulas = pairs.map((pair): Formula => ({
    operator: '*',
    operands: pair.map((k) => parameter(k, { scale: -1, offset: Math.PI })),
  }));
  const block: Operation[] = [
    ...range(qubits).flatMap((k) => [gates.h(k), gates.p(k, parameter(k, { scale: 2 }))]),
    ...pairs.flatMap(([i, j], pair) => [
      gates.cx(i, j),
      gates.p(j, parameter(qubits + pair, { scale: 2 })),
      gates.cx(i, j),
    ]),
  ];
  const operations = range(repeats).flatMap(() => block);
  const parameterNames = inputNames(qubits);
  // Here each qubit's phase makes half a turn, and those of the pairs change slowest. Elsewhere, as
  // on [0, 1], they change several times as fast, and near rows get unrelated states.
  const interval = [0.75 * Math.PI, 1.25 * Math.PI] as const;
  return { circuit: createCircuit({ qubits, operations, formulas, parameterNames }), interval };
}

interface Entry {
  readonly description: string;
  /** The settings besides the number of qubits. */
  readonly kinds?: Parameters<typeof nameSettings>[1];
  readonly build: (options: { qubits: number }) => Encoding;
}

const BUILT_IN: Readonly<Record<string, Entry>> = {
  angles: { description: 'One RY rotation for each column, as angles or angles:4', build: angles },
  zz: {
    description: "Qiskit's ZZ feature map, as zz or zz:4,repeats=2",
    kinds: { repeats: 'number' },
    build: zz,
  },
};

/** What {@link namedEncoding} takes. */
export const ENCODINGS: readonly { name: string; description: string }[] = Object.entries(
  BUILT_IN,
).map(([name, { description }]) => ({ name, description }));

/** A built-in encoding with its settings: `zz:4,repeats=1`. One without a size takes `qubits`. */
export function namedEncoding(text: string, options: { qubits?: number } = {}): Encoding {
  const [name] = text.split(':');
  if (!Object.hasOwn(BUILT_IN, name)) throw unknownName('encoding', name, Object.keys(BUILT_IN));
  const { kinds, build } = BUILT_IN[name];
  const { qubits = options.qubits, ...settings } = nameSettings(text, {
    qubits: 'number',
    ...kinds,
  });
  checkInteger(`encoding ${name}, number of qubits`, qubits as number, 1, MAX_ENCODED_QUBITS);
  return build({ ...settings, qubits: qubits as number });
}
