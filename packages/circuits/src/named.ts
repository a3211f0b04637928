import { InputError, type PauliTerm } from '@qnscd/simulator';
import { withoutForbidden } from './chemistry';
import type { Circuit } from './circuit';
import type { Classifier } from './model';
import { nameSettings, unknownName } from './names';
import { PAPER_CIRCUITS, paperModel } from './paper-circuits';
import { qaoa } from './qaoa';
import { qcnn } from './qcnn';
import { parseReadout } from './readout';
import { brickwork, checkShape, hardwareEfficient, range, type TemplateShape } from './templates';
import { trotterCircuit } from './trotter';
import { uccsd, type SpinOrder } from './uccsd';

/** What the name `uccsd` takes after its size. */
interface MoleculeSettings {
  readonly electrons?: number;
  readonly spins?: SpinOrder;
  readonly excitations?: string;
}

interface Template {
  readonly description: string;
  readonly depth: number;
  readonly build: (
    shape: TemplateShape & MoleculeSettings,
    hamiltonian?: readonly PauliTerm[],
  ) => Circuit;
}

/** The generators are X, Y and Z on each qubit, and ZZ on each pair of neighbours. */
function trotterTemplate(order: 1 | 2): Template {
  return {
    description: `exp(iΣθσ) over X, Y, Z and neighbouring ZZ, in DEPTH steps of order ${order}`,
    depth: 2,
    build(shape) {
      checkShape(shape, 4 * order);
      const { qubits, depth: steps } = shape;
      const fields = [...'XYZ'].flatMap((axis) => range(qubits).map((qubit) => axis + qubit));
      const bonds = range(qubits - 1).map((qubit) => `Z${qubit} Z${qubit + 1}`);
      return trotterCircuit({ generators: [...fields, ...bonds], steps, order });
    },
  };
}

const TEMPLATES: Readonly<Record<string, Template>> = {
  brickwork: { description: 'RY layers between bricks of CNOTs', depth: 8, build: brickwork },
  'hardware-efficient': {
    description: 'RY, RZ and a line of CNOTs',
    depth: 2,
    build: hardwareEfficient,
  },
  'real-amplitudes': {
    description: 'RY and a line of CNOTs',
    depth: 3,
    build: (shape) => hardwareEfficient({ ...shape, axes: ['Y'] }),
  },
  ring: {
    description: 'RY, RZ and a ring of CNOTs',
    depth: 2,
    build: (shape) => hardwareEfficient({ ...shape, entanglement: 'ring' }),
  },
  qcnn: { description: 'Convolutions and poolings with shared parameters', depth: 1, build: qcnn },
  trotter: trotterTemplate(1),
  trotter2: trotterTemplate(2),
  uccsd: {
    description:
      'Coupled cluster for molecules. The name may end in ,electrons=N (by default half the qubits), ' +
      ',spins=blocks and ,excitations=allowed',
    depth: 1,
    build({ depth, excitations = 'all', ...shape }, hamiltonian) {
      const circuit = uccsd({ ...shape, steps: depth });
      if (excitations === 'all') return circuit;
      if (excitations !== 'allowed')
        throw unknownName('choice of excitations', excitations, ['all', 'allowed']);
      if (hamiltonian) return withoutForbidden(circuit, hamiltonian).circuit;
      throw new InputError(
        'the allowed excitations depend on the Hamiltonian; set option `hamiltonian`',
      );
    },
  },
  qaoa: {
    description: 'Evolution under the Hamiltonian and under ΣX, in turn',
    depth: 1,
    build(shape, hamiltonian) {
      if (hamiltonian) return qaoa({ ...shape, hamiltonian });
      throw new InputError(
        'the circuit qaoa is built from a Hamiltonian; set option `hamiltonian`',
      );
    },
  },
};

/** What {@link namedModel} takes. */
export const CIRCUITS: readonly { name: string; description: string }[] = [
  ...PAPER_CIRCUITS.map((name) => ({ name, description: `The paper's circuit ${name}` })),
  ...Object.entries(TEMPLATES).map(([name, { description, depth }]) => ({
    name,
    description: `${description}. Size it as ${name}:QUBITSxDEPTH; the default depth is ${depth}`,
  })),
];

function sizeError(name: string): InputError {
  return new InputError(
    `give the circuit's size as ${name}:QUBITS or ${name}:QUBITSxDEPTH, ` +
      `such as ${name}:4x${TEMPLATES[name].depth}`,
  );
}

/** The size in a template's name, whose qubits may be left open. Nothing if it names no template. */
export function templateSize(
  text: string,
): ({ qubits?: number; depth: number } & MoleculeSettings) | undefined {
  const [name, size = ''] = text.split(/:(.*)/s);
  if (!Object.hasOwn(TEMPLATES, name)) return undefined;
  const match = /^(\d+)?(?:x(\d+))?(?:,?([a-z]+=.*))?$/.exec(size);
  if (!match || (match[3] && name !== 'uccsd')) throw sizeError(name);
  const [, qubits, depth = TEMPLATES[name].depth, settings = ''] = match;
  const kinds = { electrons: 'number', spins: 'text', excitations: 'text' } as const;
  return {
    qubits: qubits ? Number(qubits) : undefined,
    depth: Number(depth),
    ...nameSettings(`${name}:${settings}`, kinds),
  };
}

/**
 * One of the paper's circuits, or a template with its size: `brickwork:5x8`, or `brickwork:5` for
 * the default depth. `brickwork` and `brickwork:x8` take `qubits`, and `qaoa` is built from
 * `hamiltonian`. Templates read the last qubit.
 */
export function namedModel(
  text: string,
  options: { qubits?: number; hamiltonian?: readonly PauliTerm[] } = {},
): Classifier {
  if (PAPER_CIRCUITS.includes(text)) return paperModel(text);
  const size = templateSize(text);
  if (!size)
    throw unknownName(
      'circuit',
      text,
      CIRCUITS.map((entry) => entry.name),
    );
  const [name] = text.split(':');
  const { qubits = options.qubits } = size;
  if (qubits === undefined) throw sizeError(name);
  const circuit = TEMPLATES[name].build({ ...size, qubits }, options.hamiltonian);
  return { circuit, readout: parseReadout('last-qubit', circuit.qubits) };
}
