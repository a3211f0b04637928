/* Braket's OpenQASM has its own gate names, and its machines take no modifiers or formulas. */
import { linearForm } from '@qnscd/circuits/internal';
import { parseQasm } from '@qnscd/circuits/qasm';
import {
  decompose,
  gates,
  InputError,
  inverse,
  isGate,
  splitFinalMeasurements,
  type Angle,
  type Gate,
  type Rotation,
} from '@qnscd/simulator';
import type { Dialect } from './dialect';

/** Braket's names of each gate with 0, 1 and 2 controls. */
// prettier-ignore
const NAMES: Readonly<Partial<Record<string, readonly string[]>>> = {
  x: ['x', 'cnot', 'ccnot'], y: ['y', 'cy'], z: ['z', 'cz'], h: ['h'], swap: ['swap', 'cswap'],
  s: ['s'], sdg: ['si'], t: ['t'], tdg: ['ti'], sx: ['v'], sxdg: ['vi'],
  rx: ['rx'], ry: ['ry'], rz: ['rz'], p: ['phaseshift', 'cphaseshift'],
};

/** What every other gate is rewritten in. */
const BASIC = ['rx', 'ry', 'rz', 'cnot'];

/** Each control doubles the number of rotations. */
const MAX_CONTROLS = 10;

interface Statement {
  readonly name: string;
  readonly angle?: Angle;
  readonly qubits: readonly number[];
}

const times = (angle: Angle, factor: number): Angle =>
  typeof angle === 'number'
    ? factor * angle
    : { ...angle, scale: factor * angle.scale, offset: factor * angle.offset };

function simplerRotation(gate: Rotation): Gate[] {
  const { paulis, qubits, angle, controls } = gate;
  if (controls.length > MAX_CONTROLS)
    throw new InputError(`Braket cannot take a gate with more than ${MAX_CONTROLS} controls`);
  if (controls.length > 0) {
    // A control is the projector (I − Z)/2.
    const half = { ...gate, controls: controls.slice(1), angle: times(angle, 0.5) };
    const string = { paulis: `Z${paulis}`, qubits: [controls[0], ...qubits] };
    return [half, { ...half, ...string, angle: times(angle, -0.5) }];
  }
  if (paulis === '') return [];
  const before = [
    ...qubits.flatMap((qubit, k) =>
      paulis[k] === 'Z' ? [] : paulis[k] === 'X' ? gates.h(qubit) : gates.rx(qubit, Math.PI / 2),
    ),
    ...qubits.slice(1).map((qubit, k) => gates.cx(qubits[k], qubit)),
  ];
  return [...before, gates.rz(qubits[qubits.length - 1], angle), ...(inverse(before) as Gate[])];
}

/** Statements in the device's gates whose product is the gate, up to a global phase. */
function spell(gate: Gate, known: readonly string[]): Statement[] {
  if (gate.kind === 'unitary') throw new InputError('Braket cannot take a gate given as a matrix');
  const { controls, qubits } = gate;
  const [key, angle] =
    gate.kind === 'gate'
      ? [gate.name, gate.angles[0]]
      : [`r${gate.paulis.toLowerCase()}`, gate.angle];
  const name = NAMES[key]?.[controls.length];
  if (name && known.includes(name)) return [{ name, angle, qubits: [...controls, ...qubits] }];
  const turn = gates.h(qubits[0] ?? 0);
  const parts =
    gate.kind === 'rotation'
      ? simplerRotation(gate)
      : key === 'x'
        ? [turn, gates.controlled(controls, gates.p(qubits[0], Math.PI)), turn]
        : key === 'z' && controls.length === 1
          ? [turn, gates.cx(controls[0], qubits[0]), turn]
          : decompose(gate);
  return parts.flatMap((part) => spell(part, known));
}

/**
 * Every angle that varies becomes an input of its own. The qubits in use are numbered without gaps,
 * each gets a gate, and all are measured, since some machines demand each of these.
 */
export const braketDialect: Dialect = ({ qasm }, known) => {
  const lacking = BASIC.filter((name) => !known.includes(name));
  if (lacking.length > 0) throw new InputError(`the device has no gate ${lacking.join(', ')}`);
  const form = linearForm(parseQasm(qasm));
  const { body, final } = splitFinalMeasurements(form.circuit.operations);
  const statements = body.flatMap((operation) => {
    if (isGate(operation)) return spell(operation, known);
    if (operation.kind === 'barrier') return [];
    throw new InputError(`Braket cannot take an operation "${operation.kind}" in mid-circuit`);
  });
  const busy = new Set(statements.flatMap(({ qubits }) => qubits));
  const used = [...new Set([...busy, ...final.map(({ qubits }) => qubits[0])])];
  used.sort((a, b) => a - b);
  for (const qubit of used)
    if (!busy.has(qubit)) statements.push({ name: 'rz', angle: 0, qubits: [qubit] });

  const inputs = new Map<string, { name: string; angle: Exclude<Angle, number> }>();
  const inputFor = (angle: Exclude<Angle, number>): string => {
    const key = JSON.stringify(angle);
    if (!inputs.has(key)) inputs.set(key, { name: `angle_${inputs.size}`, angle });
    return inputs.get(key)?.name as string;
  };
  // A program runs once for each value of its inputs, so it needs one input to run more than once.
  if (statements.every(({ angle }) => typeof angle !== 'object'))
    statements.unshift({
      name: 'rz',
      angle: { parameter: 0, scale: 0, offset: 0 },
      qubits: [used[0]],
    });
  const lines = statements.map(({ name, angle, qubits }) => {
    const text = typeof angle === 'object' ? inputFor(angle) : angle?.toFixed(15);
    const targets = qubits.map((qubit) => `q[${used.indexOf(qubit)}]`).join(', ');
    return `${name}${text ? `(${text})` : ''} ${targets};`;
  });
  const names = [...inputs.values()].map(({ name }) => name);
  const columns = Array.from({ length: form.circuit.bits }, (_, bit) =>
    used.indexOf(final.findLast((measurement) => measurement.bit === bit)?.qubits[0] ?? -1),
  );
  return {
    source: [
      'OPENQASM 3.0;',
      ...names.map((name) => `input float ${name};`),
      `bit[${used.length}] b;`,
      `qubit[${used.length}] q;`,
      ...lines,
      ...used.map((_, k) => `b[${k}] = measure q[${k}];`),
    ].join('\n'),
    inputs: names,
    valuesOf(row) {
      const values = form.values(row);
      return [...inputs.values()].map(
        ({ angle }) => angle.scale * (values[angle.parameter] ?? 0) + angle.offset,
      );
    },
    // A string of the wrong width stays wrong, so that the check of the answer refuses it.
    bitsOf: (measured) =>
      measured.length === used.length
        ? columns.map((column) => measured[column] ?? '0').join('')
        : `${measured} for ${used.length} qubits`,
  };
};
