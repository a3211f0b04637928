// Circuits whose shots differ before the end, as OpenQASM 2, which both simulators read.
import { Random } from '@qnscd/simulator';
import { range, workload } from '../speed/workloads.js';

const program = (qubits, registers, lines) =>
  [
    'OPENQASM 2.0;\ninclude "qelib1.inc"',
    `qreg q[${qubits}]`,
    ...Object.entries(registers).map(([name, size]) => `creg ${name}[${size}]`),
    ...lines.flat(Infinity),
    '',
  ].join(';\n');

const gate = (name, ...qubits) => `${name} ${qubits.map((q) => `q[${q}]`).join(', ')}`;
const read = (qubits, register) => qubits.map((q, k) => `measure q[${q}] -> ${register}[${k}]`);

function layers(qubits) {
  const lines = workload('layers', qubits).gates.map(({ name, qubits: on, angles: [angle] = [] }) =>
    gate(angle === undefined ? name : `${name}(${angle})`, ...on),
  );
  return program(qubits, { c: qubits }, [lines, read(range(qubits), 'c')]);
}

/** Finds the counterfeit among 11 coins. One measurement of their parity decides what follows. */
function counterfeitCoin() {
  const coins = range(11);
  const ifEven = (line) => `if (odd == 0) ${line}`;
  return program(12, { odd: 1, c: 11 }, [
    coins.map((q) => [gate('h', q), gate('cx', q, 11)]),
    read([11], 'odd'),
    [gate('x', 11), gate('h', 11), gate('cx', 6, 11)].map(ifEven),
    coins.map((q) => ifEven(gate('h', q))),
    read(coins, 'c'),
  ]);
}

/** Teleports one qubit five times along a chain, with ten measurements and their corrections. */
function teleportChain() {
  const hops = range(5).map((k) => 2 * k);
  const registers = Object.fromEntries(range(10).map((q) => [`m${q}`, 1]));
  return program(11, { ...registers, c: 1 }, [
    gate('ry(1)', 0),
    hops.map((q) => [
      [gate('h', q + 1), gate('cx', q + 1, q + 2), gate('cx', q, q + 1), gate('h', q)],
      [read([q], `m${q}`), read([q + 1], `m${q + 1}`)],
      [`if (m${q + 1} == 1) ${gate('x', q + 2)}`, `if (m${q} == 1) ${gate('z', q + 2)}`],
    ]),
    read([10], 'c'),
  ]);
}

/** Four rounds of Grover's search on 9 qubits, with 8 ancillas that are reset after each use. */
function groverWithResets() {
  const data = range(9);
  const ladder = range(8).map((k) => gate('ccx', k ? 8 + k : 0, k + 1, 9 + k));
  const resets = range(8).map((k) => gate('reset', 9 + k));
  const flipAllOnes = [ladder, gate('z', 16), ladder.toReversed(), resets];
  const all = (name) => data.map((q) => gate(name, q));
  const round = [flipAllOnes, all('h'), all('x'), flipAllOnes, all('x'), all('h')];
  return program(17, { c: 9 }, [all('h'), range(4).map(() => round), read(data, 'c')]);
}

/** Random layers with a measurement after each, so that nearly every shot soon goes its own way. */
function monitored() {
  const random = new Random(1);
  const layer = (k) => [
    range(10).map((q) => gate(`ry(${2 * Math.PI * random.uniform()})`, q)),
    range(9).flatMap((q) => ((q + k) % 2 ? [] : [gate('cz', q, q + 1)])),
    `measure q[${random.integer(10)}] -> c[${k}]`,
  ];
  return program(10, { c: 20 }, range(20).map(layer));
}

/** `noise` is the probability of a depolarizing error on each qubit after each gate. */
export const SHOT_TASKS = [
  { name: 'layers, 6 qubits, noisy', text: layers(6), shots: 100_000, noise: 0.01 },
  { name: 'layers, 14 qubits, noisy', text: layers(14), shots: 1000, noise: 0.001 },
  { name: 'Counterfeit coin, 12 qubits', text: counterfeitCoin(), shots: 10_000 },
  { name: 'A chain of teleportations, 11 qubits', text: teleportChain(), shots: 10_000 },
  { name: "Grover's search with resets, 17 qubits", text: groverWithResets(), shots: 200 },
  { name: '20 measurements among layers, 10 qubits', text: monitored(), shots: 2000 },
];
