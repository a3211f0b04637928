/* The matrix gates and the noise that Braket writes as pragmas. */
import {
  channels,
  gates,
  InputError,
  requirementsOf,
  type Channel,
  type Operation,
} from '@qnscd/simulator';
import { complexOf, single } from '../classical/convert';
import type { ComplexNumber } from '../classical/diagram';
import { counted, quoted } from '../syntax/tokens';
import type { Expression, Pragma } from '../syntax/tree';
import type { Evaluator } from './evaluate';
import { addGates, qubitsIn } from './instructions';

type Matrix = ComplexNumber[][];

const real = (rows: number[][], factor: number): Matrix =>
  rows.map((row) => row.map((entry) => ({ re: Math.sqrt(factor) * entry, im: 0 })));

/** Each Pauli string with its probability, and otherwise nothing. Y stands without its phase. */
function pauliChannel(name: string, chances: Readonly<Record<string, number>>): Channel {
  const strings = Object.keys(chances);
  const rest = Math.max(0, 1 - Object.values(chances).reduce((a, b) => a + b));
  const all = { ['I'.repeat(strings[0].length)]: rest, ...chances };
  const operators = Object.entries(all).map(([letters, chance]) => {
    const mask = (pattern: RegExp): number =>
      parseInt(
        letters.replace(/./g, (l) => `${+pattern.test(l)}`),
        2,
      );
    const indices = [...Array(2 ** letters.length).keys()];
    const sign = (column: number): number =>
      (-1) ** (column & mask(/[YZ]/)).toString(2).replaceAll('0', '').length;
    return real(
      indices.map((row) => indices.map((k) => ((row ^ k) === mask(/[XY]/) ? sign(k) : 0))),
      chance,
    );
  });
  return channels.kraus(operators, name);
}

function onPairs(name: string, letters: string, chance: number): Channel {
  const strings = [...letters].flatMap((a) => [...letters].map((b) => a + b)).slice(1);
  return pauliChannel(
    name,
    Object.fromEntries(strings.map((text) => [text, chance / strings.length])),
  );
}

// prettier-ignore
const CHANNELS: Readonly<Record<string, (...chances: number[]) => Channel>> = {
  bit_flip: (p) => channels.bitFlip(p),
  phase_flip: (p) => channels.phaseFlip(p),
  depolarizing: (p) => channels.depolarizing(p),
  amplitude_damping: (gamma) => channels.amplitudeDamping(gamma),
  phase_damping: (gamma) => channels.phaseDamping(gamma),
  pauli_channel: (X, Y, Z) => pauliChannel('pauli', { X, Y, Z }),
  two_qubit_depolarizing: (p) => onPairs('depolarizing', 'IXYZ', p),
  two_qubit_dephasing: (p) => onPairs('dephasing', 'IZ', p),
  generalized_amplitude_damping: (gamma, p) => channels.kraus([
    real([[1, 0], [0, Math.sqrt(1 - gamma)]], p), real([[0, 1], [0, 0]], p * gamma),
    real([[Math.sqrt(1 - gamma), 0], [0, 1]], 1 - p), real([[0, 0], [1, 0]], (1 - p) * gamma),
  ], 'amplitude-damping'),
};

function matrixOf(evaluator: Evaluator, node: Expression): Matrix {
  const { machine } = evaluator;
  const { token } = node;
  const value = evaluator.value(node, 'real');
  if (!('items' in value) || !value.items.every((row) => 'items' in row))
    throw machine.tokens.error('expected a matrix, as in [[0, 1], [1, 0]]', token);
  return value.items.map(({ items }) =>
    items.map((entry) => {
      const data = complexOf(machine, single(machine, entry, token), token);
      return machine.flow.known(data) as ComplexNumber;
    }),
  );
}

/** What builds the operation, and may find that its numbers are wrong. */
function builderOf(
  evaluator: Evaluator,
  { token, items }: Pragma,
  qubits: number[],
): () => Operation {
  const { tokens, budget } = evaluator.machine;
  const { text } = token;
  const hasMatrices = text === 'unitary' || text === 'kraus';
  if (!hasMatrices && !Object.hasOwn(CHANNELS, text)) {
    const known = [...Object.keys(CHANNELS), 'kraus'].join(', ');
    throw tokens.error(`unknown noise ${quoted(token)}; Braket has ${known}`, token);
  }
  const count = text === 'kraus' ? items.length : hasMatrices ? 1 : CHANNELS[text].length;
  if (items.length !== count)
    throw tokens.error(
      `${quoted(token)} takes ${counted(count, 'argument')}, got ${items.length}`,
      token,
    );
  budget.spend(200);
  if (!hasMatrices) {
    const chances = items.map((node) => evaluator.number(node, 'a probability', 'real'));
    return () => gates.noise(qubits, CHANNELS[text](...chances));
  }
  const matrices = items.map((node) => matrixOf(evaluator, node));
  for (const { length } of matrices) budget.spend(length ** 3 / 4);
  if (text === 'unitary') return () => gates.unitary(qubits, matrices[0]);
  return () => gates.noise(qubits, channels.kraus(matrices));
}

export function runPragma(evaluator: Evaluator, pragma: Pragma): void {
  const { machine } = evaluator;
  machine.flow.byCases(() => {
    const build = builderOf(evaluator, pragma, qubitsIn(evaluator, pragma.operands));
    let operation: Operation;
    try {
      requirementsOf([(operation = build())]);
    } catch (error) {
      throw error instanceof InputError ? machine.tokens.error(error.message, pragma.token) : error;
    }
    addGates(machine, pragma.token, { size: 1, work: 0 }, () => [operation]);
  });
}
